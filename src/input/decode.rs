//! Which encoding a file is in. The decoders are the caller's, since a browser has its own
//! and their tables would double the size of the wasm file.

use super::{Error, messages};
use crate::Message;

/// A result or a class's links can be much longer than an instance.
const MAX_FILE_BYTES: usize = 64 << 20;

/// The text of a file, and a note if its encoding had to be guessed. `decode` takes a WHATWG
/// encoding label, and gives `None` if the bytes are not valid in it.
pub fn decode_text(
    bytes: &[u8],
    decode: &dyn Fn(&str, &[u8]) -> Option<String>,
) -> Result<(String, Option<Message>), Error> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(messages::large_file(MAX_FILE_BYTES >> 20).into());
    }
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(messages::workbook().into());
    }
    let marked = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => Some(("UTF-8", rest)),
        [0xFF, 0xFE, rest @ ..] => Some(("UTF-16LE", rest)),
        [0xFE, 0xFF, rest @ ..] => Some(("UTF-16BE", rest)),
        _ => unmarked_utf16(bytes).map(|label| (label, bytes)),
    };
    let (text, note) = if let Some((label, rest)) = marked {
        (decode(label, rest).ok_or_else(|| messages::broken_encoding(label))?, None)
    } else if let Ok(text) = std::str::from_utf8(bytes) {
        (text.to_owned(), None)
    } else if let Some(text) = decode("Shift_JIS", bytes).filter(|text| is_japanese(text)) {
        (text, Some(messages::guessed_encoding("Shift_JIS")))
    } else if is_mostly_utf8(bytes) {
        let piece = |chunk: std::str::Utf8Chunk| {
            Some(chunk.valid().to_owned() + &decode("Windows-1252", chunk.invalid())?)
        };
        let text: Option<String> = bytes.utf8_chunks().map(piece).collect();
        (text.ok_or_else(messages::not_text)?, Some(messages::guessed_encoding("UTF-8 + Windows-1252")))
    } else {
        let text = decode("Windows-1252", bytes).ok_or_else(messages::not_text)?;
        (text, Some(messages::guessed_encoding("Windows-1252")))
    };
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_end_matches('\u{1a}');
    if text.contains(|c: char| c < ' ' && !c.is_whitespace()) {
        return Err(messages::not_text().into());
    }
    Ok((text.to_owned(), note))
}

/// As when a line from an old program is pasted into a UTF-8 file.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    wide >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

/// Instances are mostly ASCII, so in UTF-16 every other byte is mostly 0.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static str> {
    let zeros = |first| bytes.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    [(1, "UTF-16LE"), (0, "UTF-16BE")]
        .into_iter()
        .find_map(|(first, label)| (zeros(first) > bytes.len() / 4).then_some(label))
}

/// An accented letter and the next one are often valid Shift_JIS too, but make a lone kanji
/// inside a Latin word.
fn is_japanese(text: &str) -> bool {
    let wide = |c: char| matches!(c, '\u{3000}'..='\u{9fff}' | '！'..='～');
    let chars: Vec<char> = text.chars().take(super::MAX_BYTES).collect();
    chars
        .windows(3)
        .any(|near| wide(near[1]) && !near[0].is_ascii_alphabetic() && !near[2].is_ascii_alphabetic())
}
