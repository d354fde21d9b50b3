//! Text out of a file, however it was saved.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// The most that is looked at to tell the encoding.
const SAMPLE: usize = 4096;

/// Drops a byte-order mark and turns UTF-16 into UTF-8. Other bytes pass through.
pub(super) fn utf8(mut source: Box<dyn Read + Send>) -> io::Result<Box<dyn Read + Send>> {
    // Reading stops at the first line, since someone typing must not be kept waiting for its answer.
    let mut start = Vec::new();
    let mut chunk = [0; SAMPLE];
    let has_line = |start: &[u8]| {
        start.ends_with(b"\n") || start.len() >= 4 && start.iter().any(|byte| b"\n\r".contains(byte))
    };
    while start.len() < SAMPLE && !has_line(&start) {
        match read(&mut source, &mut chunk)? {
            0 => {
                // A terminal would wait for more if it were read again after Ctrl-D.
                source = Box::new(io::empty());
                break;
            }
            length => start.extend(&chunk[..length]),
        }
    }
    let encoding = match start[..] {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(io::Error::other("it is UTF-32, not UTF-8 or UTF-16"));
        }
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err(io::Error::other("it is a workbook or an archive, so save it as CSV"));
        }
        [0xff, 0xfe, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] => Some(UTF_16BE),
        _ => unmarked_utf16(&start),
    };
    let unmarked = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start).to_vec();
    let whole = Cursor::new(unmarked).chain(source);
    Ok(match encoding {
        Some(_) => Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).strip_bom(true).build(whole)),
        None => Box::new(whole),
    })
}

/// With no mark, UTF-16 shows itself by the zero half of each digit, Latin letter and line ending.
fn unmarked_utf16(sample: &[u8]) -> Option<&'static Encoding> {
    let count = |is_wanted: fn(&[u8]) -> bool| sample.chunks_exact(2).filter(|pair| is_wanted(pair)).count();
    let little = count(|pair| matches!(pair, [b'\t'..=b'~', 0]));
    let big = count(|pair| matches!(pair, [0, b'\t'..=b'~']));
    // Two digits side by side come only from an encoding of single bytes.
    let narrow = count(|pair| pair.iter().all(u8::is_ascii_digit));
    (little.max(big) > narrow).then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}

/// One read, made again if a signal cuts it short.
pub(super) fn read(source: &mut dyn Read, chunk: &mut [u8]) -> io::Result<usize> {
    loop {
        match source.read(chunk) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// A line that is not UTF-8 is taken as Windows-1252.
pub(super) fn text(line: &[u8]) -> Cow<'_, str> {
    str::from_utf8(line).map(Cow::Borrowed).unwrap_or_else(|_| {
        let (text, _has_errors) = WINDOWS_1252.decode_without_bom_handling(line);
        text
    })
}
