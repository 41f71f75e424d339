//! Unpacks a gzipped file, unless it would grow beyond the limit.

use super::limits::{MOST_BYTES, check_bytes};
use crate::Error;
use crate::formats::messages::file_error;
use flate2::bufread::MultiGzDecoder;
use std::borrow::Cow;
use std::io::{self, Read};

/// The most that DEFLATE can expand.
const HIGHEST_RATIO: u64 = 1032;

pub fn unpacked(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Error> {
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(Cow::Borrowed(bytes));
    }
    // The last four bytes state the size. In a file that is cut off they are noise.
    let stated = bytes.last_chunk().map_or(0, |&size| u64::from(u32::from_le_bytes(size)));
    if stated <= bytes.len() as u64 * HIGHEST_RATIO {
        check_bytes(stated, "This gzip file is cut off, or unpacks to")?;
    }
    let damaged = |_| file_error("This gzip file is damaged or cut off. Download or pack it again.");
    // The stated size may be false, so a first pass measures without keeping anything.
    let mut measured = MultiGzDecoder::new(bytes).take(MOST_BYTES as u64 + 1);
    let size = io::copy(&mut measured, &mut io::sink()).map_err(damaged)?;
    check_bytes(size, "This gzip file unpacks to")?;
    let mut content = vec![0; size as usize];
    MultiGzDecoder::new(bytes).read_exact(&mut content).map_err(damaged)?;
    Ok(Cow::Owned(content))
}
