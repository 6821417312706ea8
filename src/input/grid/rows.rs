//! Text → rows of cells, each with its place in the text.

use super::Cell;
use crate::input::Span;

/// Far more than any table has. It keeps a file of one endless line cheap.
pub(super) const MOST_COLUMNS: usize = 5_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Sign(u8),
    /// At least this many spaces, as in a table that is printed or copied from a PDF.
    Spaces(usize),
}

impl Separator {
    /// Where two read a table equally well, the earlier is taken.
    pub(super) const ALL: [Self; 6] = [
        Self::Sign(b','),
        Self::Sign(b';'),
        Self::Sign(b'\t'),
        Self::Sign(b'|'),
        Self::Spaces(2),
        Self::Spaces(1),
    ];
}

/// A row with something in it.
#[derive(Clone, Default)]
pub(super) struct Row {
    pub cells: Vec<Cell>,
    /// A quote that is never closed, and so has swallowed the rest of the text.
    pub open_quote: Option<usize>,
    /// Whether there was more beyond [`MOST_COLUMNS`].
    pub is_cut: bool,
}

impl Row {
    pub(super) fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    /// The cell, unless it is blank.
    pub(super) fn get(&self, place: usize) -> Option<&Cell> {
        self.cells.get(place).filter(|cell| !cell.is_blank())
    }

    /// The place of its first cell that is not blank.
    pub(super) fn start(&self) -> Option<usize> {
        self.cells.iter().position(|cell| !cell.is_blank())
    }

    pub(super) fn has_several(&self) -> bool {
        self.filled().nth(1).is_some()
    }

    pub(super) fn span(&self) -> Span {
        let spans = || self.cells.iter().map(|cell| &cell.span);
        spans().map(|span| span.start).min().unwrap_or(0)..spans().map(|span| span.end).max().unwrap_or(0)
    }

    /// Whether it is a remark that may hold separators. Among the data, `#A1` and `# 1` are names.
    pub(super) fn is_remark(&self, is_among_data: bool) -> bool {
        let rest = self.filled().next().and_then(|cell| cell.text.strip_prefix('#'));
        let is_worded =
            |rest: &str| rest.starts_with(' ') && rest.trim_start().starts_with(char::is_alphabetic);
        rest.is_some_and(|rest| !is_among_data || is_worded(rest))
    }

    /// Whether it is empty, a line that is drawn across the table, or a `#` remark.
    fn is_idle(&self, separator: Separator) -> bool {
        let is_drawn = |cell: &Cell| cell.text.chars().all(|c| "-=+:|─━".contains(c));
        let is_remark = |cell: &Cell| match separator {
            // `#1` is a name.
            Separator::Spaces(_) => {
                cell.text.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric))
            }
            Separator::Sign(_) => cell.text.starts_with('#') && !self.has_several(),
        };
        let is_remark = self.filled().next().is_some_and(is_remark);
        self.open_quote.is_none() && !self.is_cut && (is_remark || self.filled().all(is_drawn))
    }
}

/// The first `most` rows.
pub(super) fn rows(text: &str, separator: Separator, most: usize) -> Vec<Row> {
    let matters = |row: &Row| !row.is_idle(separator);
    match separator {
        Separator::Sign(sign) => {
            delimited(&plain_quotes(text, sign), sign).filter(matters).take(most).collect()
        }
        Separator::Spaces(gap) => spaced(text, gap).filter(matters).take(most).collect(),
    }
}

fn delimited(bytes: &[u8], separator: u8) -> impl Iterator<Item = Row> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder.delimiter(separator).has_headers(false).flexible(true).from_reader(bytes);
    let (mut record, mut end) = (csv::ByteRecord::new(), 0);
    std::iter::from_fn(move || {
        reader.read_byte_record(&mut record).ok().filter(|more| *more)?;
        let mut at = end + bytes[end..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
        end = reader.position().byte() as usize;
        let is_cut = record.iter().skip(MOST_COLUMNS).any(|field| !field.is_empty());
        let mut row = Row { is_cut, ..Row::default() };
        for field in record.iter().take(MOST_COLUMNS) {
            let length = raw_length(bytes.get(at..end).unwrap_or_default(), separator);
            row.open_quote = row.open_quote.or(length.is_none().then_some(at));
            let stop = length.map_or(end, |length| at + length);
            row.cells.push(Cell::new(&String::from_utf8_lossy(field), at.min(stop)..stop));
            at = stop + 1;
        }
        Some(row)
    })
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

/// Makes the quotes around a field plain, if they are curly or follow a space. No other byte moves.
fn plain_quotes(text: &str, separator: u8) -> Vec<u8> {
    // A Japanese keyboard types full-width commas.
    let text = if text.contains(',') || separator != b',' { text } else { &text.replace('，', "  ,") };
    let mut bytes = text.as_bytes().to_vec();
    let mut at = 0;
    while let Some(field) = text.get(at..).filter(|field| !field.is_empty()) {
        if let Some((open, close)) = loose_quotes(field, separator.into()) {
            bytes[at..at + open].fill(b' ');
            bytes[at + close.start..at + close.end].fill(b' ');
            (bytes[at], bytes[at + close.end - 1]) = (b'"', b'"');
        }
        let Some(length) = raw_length(&bytes[at..], separator) else { break };
        at += length + 1;
    }
    bytes
}

/// Where the text inside the quotes begins, and where the closing quote is.
fn loose_quotes(field: &str, separator: char) -> Option<(usize, Span)> {
    let inside = field
        .trim_start_matches(' ')
        .strip_prefix(['"', '“', '„', '”'])
        .filter(|_| !field.starts_with('"'))?;
    let (length, quote) = inside.char_indices().find(|(_, c)| "\"“”„\n".contains(*c))?;
    let after = inside[length + quote.len_utf8()..].trim_start_matches(' ');
    let open = field.len() - inside.len();
    (quote != '\n' && (after.is_empty() || after.starts_with([separator, '\r', '\n'])))
        .then_some((open, open + length..open + length + quote.len_utf8()))
}

fn spaced(text: &str, gap: usize) -> impl Iterator<Item = Row> {
    let mut start = 0;
    text.split_inclusive('\n').map(move |line| {
        let (mut spans, mut spaces): (Vec<Span>, _) = (Vec::new(), gap);
        for (at, c) in line.char_indices() {
            match spans.last_mut() {
                _ if c.is_whitespace() => spaces += if matches!(c, ' ' | '\u{a0}') { 1 } else { gap },
                // `Job ID` is one heading.
                Some(span) if spaces < gap || ["id ", "ID "].iter().any(|id| line[at..].starts_with(id)) => {
                    (span.end, spaces) = (at + c.len_utf8(), 0);
                }
                _ => {
                    spans.push(at..at + c.len_utf8());
                    spaces = 0;
                }
            }
        }
        let cell = |span: &Span| Cell::new(&line[span.clone()], start + span.start..start + span.end);
        let cells = spans.iter().take(MOST_COLUMNS).map(cell).collect();
        start += line.len();
        Row { cells, open_quote: None, is_cut: spans.len() > MOST_COLUMNS }
    })
}
