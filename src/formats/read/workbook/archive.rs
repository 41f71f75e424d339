//! The files inside a workbook, which together may unpack to no more than the limit.

use crate::Error;
use crate::formats::messages::file_error;
use crate::formats::read::limits::check_bytes;
use flate2::bufread::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive, ZipFileHeaderRecord, ZipSliceArchive};
use std::io::{self, Read};

pub struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    unpacked: u64,
}

fn damaged<T>(_: T) -> Error {
    file_error("This workbook or ZIP archive is damaged or cut off. Save it again, or save the sheet as CSV.")
}

fn find<'a>(zip: &'a ZipSliceArchive<&[u8]>, path: &str) -> Result<Option<ZipFileHeaderRecord<'a>>, Error> {
    let mut entries = zip.entries();
    while let Some(entry) = entries.next_entry().map_err(damaged)? {
        if entry.file_path().as_bytes().eq_ignore_ascii_case(path.as_bytes()) {
            return Ok(Some(entry));
        }
    }
    Ok(None)
}

impl<'a> Archive<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self, Error> {
        Ok(Self { zip: ZipArchive::from_slice(bytes).map_err(damaged)?, unpacked: 0 })
    }

    pub fn text(&mut self, path: &str) -> Result<Option<String>, Error> {
        let Some(entry) = find(&self.zip, path)? else { return Ok(None) };
        // The stated size may be false, so no more than that is ever unpacked.
        let size = entry.uncompressed_size_hint();
        self.unpacked = self.unpacked.saturating_add(size);
        check_bytes(self.unpacked, "This workbook unpacks to")?;
        let packed = self.zip.get_entry(entry.wayfinder()).map_err(damaged)?;
        let reader: Box<dyn Read> = match entry.compression_method() {
            CompressionMethod::STORE => Box::new(packed.data()),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(packed.data())),
            _ => return Err(damaged(())),
        };
        io::read_to_string(packed.verifying_reader(reader.take(size + 1))).map(Some).map_err(damaged)
    }

    /// For an archive that is no .xlsx workbook.
    pub fn other_kind(&self) -> Error {
        let has = |path| find(&self.zip, path).is_ok_and(|entry| entry.is_some());
        file_error(match () {
            _ if has("xl/workbook.bin") => "This file is a binary Excel workbook. Save it as .xlsx or CSV.",
            _ if has("content.xml") => "This file is an OpenDocument. Save the sheet as .xlsx or CSV.",
            _ => {
                "This file is a ZIP archive, and no Excel workbook. Unpack it, and open a file such as CSV inside."
            }
        })
    }
}
