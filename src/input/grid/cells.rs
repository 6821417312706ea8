//! Text → rows of cells, each with its place in the text.

use crate::input::words::narrow;
use crate::input::{Node, Span};

/// Far more than any table has. It keeps a file of one endless line cheap.
const MOST_COLUMNS: usize = 5_000;

pub(crate) struct Cell {
    /// Without its quotes or the space around it.
    pub text: String,
    pub span: Span,
}

/// A row with something in it.
pub(super) struct Cells {
    pub cells: Vec<Cell>,
    /// Where the next row may begin.
    pub end: usize,
    /// A quote that is never closed, and so has swallowed the rest of the text.
    pub open_quote: Option<usize>,
}

pub(super) fn rows(text: &str, from: usize, separator: u8) -> impl Iterator<Item = Cells> {
    let bytes = text.as_bytes();
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(separator).has_headers(false).flexible(true).from_reader(&bytes[from..]);
    let (mut record, mut end) = (csv::ByteRecord::new(), from);
    let next = move || {
        reader.read_byte_record(&mut record).ok().filter(|more| *more)?;
        let mut at = end + bytes[end..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        end = from + reader.position().byte() as usize;
        let mut row = Cells { cells: Vec::new(), end, open_quote: None };
        for field in record.iter().take(MOST_COLUMNS) {
            let length = raw_length(bytes.get(at..end).unwrap_or_default(), separator);
            row.open_quote = row.open_quote.or(length.is_none().then_some(at));
            let stop = length.map_or(end, |length| at + length);
            let text = String::from_utf8_lossy(field).trim_matches(is_padding).to_owned();
            row.cells.push(Cell { text, span: at.min(stop)..stop });
            at = stop + 1;
        }
        Some(row)
    };
    std::iter::from_fn(next).filter(|row| !row.cells.iter().all(Cell::is_blank))
}

/// How many bytes the first field of `raw` takes, which `csv` does not tell. `None` if its quote
/// is never closed.
fn raw_length(raw: &[u8], separator: u8) -> Option<usize> {
    let mut at = 0;
    // A doubled quote closes one quoted stretch and opens the next.
    while raw.get(at) == Some(&b'"') {
        at += 2 + raw[at + 1..].iter().position(|byte| *byte == b'"')?;
    }
    Some(at + raw[at..].iter().take_while(|byte| ![separator, b'\r', b'\n'].contains(byte)).count())
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// A heading without its case, width, spacing and punctuation. One of signs alone, such as `#`, stays.
pub(super) fn fold(text: &str) -> String {
    let folded: String = text.chars().map(narrow).filter(|c| c.is_alphanumeric()).collect();
    if folded.is_empty() { text.trim().to_owned() } else { folded.to_lowercase() }
}

impl Cell {
    pub(super) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// `Weight (kg)` as `Weight` and `kg)`.
    pub(super) fn without_remark(&self) -> (&str, &str) {
        self.text.split_once(['(', '（', '[', '［', '【']).unwrap_or((&self.text, ""))
    }

    /// The text as written.
    pub(crate) fn node(&self) -> Node {
        Node::new(self.text.as_str(), self.span.clone())
    }

    /// The same for cells that name one thing, whatever their case, width and spacing. A
    /// spreadsheet may also turn `4` into `04` or `4.0`.
    pub(crate) fn key(&self) -> String {
        let narrowed: String = self.text.chars().map(narrow).collect();
        let whole = narrowed.strip_suffix(".0").unwrap_or(&narrowed).parse::<u64>();
        let words = || narrowed.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        whole.map_or_else(|_| words(), |whole| whole.to_string())
    }

    /// Whether it is a dash or the like, which people write for "none".
    pub(crate) fn is_none(&self) -> bool {
        ["-", "–", "—", "−", "ー", "none", "n/a", "なし", "無し"].contains(&&*self.key())
    }

    /// The pieces between any of `separators`, in either width. Each has the span of the whole.
    pub(crate) fn split(&self, separators: &[char]) -> Vec<Cell> {
        let pieces = self.text.split(|c| separators.contains(&narrow(c))).map(str::trim);
        let cell = |text: &str| Cell { text: text.to_owned(), span: self.span.clone() };
        pieces.filter(|piece| !piece.is_empty()).map(cell).collect()
    }
}
