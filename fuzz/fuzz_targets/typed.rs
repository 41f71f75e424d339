#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| cyclescope_fuzz::parse(bytes, Some("typed")));
