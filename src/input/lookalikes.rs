//! What word processors and Japanese keyboards put in TOML and JSON: curly quotes, full-width
//! digits and signs, and unusual spaces. Outside names they can mean only one thing.

use super::words::narrow;
use super::{Node, Report, Span, messages};

/// Parses the text as it is, or failing that with its lookalikes made plain. `parse` says where
/// it gave up, and why. `most_depth` is its own limit on nesting.
pub(super) fn read_with(
    text: &str,
    (layout, most_depth): (&str, usize),
    report: &Report,
    parse: fn(&str) -> Result<Node, (Span, String)>,
) -> Option<Node> {
    let complaint = match parse(text) {
        Ok(node) => return Some(node),
        Err(complaint) => complaint,
    };
    let mended = mend(text);
    let differs = text.bytes().zip(mended.bytes()).position(|(old, new)| old != new);
    let (span, detail) = match differs.and_then(|at| Some((at, text.get(at..)?.chars().next()?))) {
        None => complaint,
        Some((at, found)) => match parse(&mended) {
            Ok(node) => {
                report.note(at..at + found.len_utf8(), messages::mended(shown(found)));
                return Some(node);
            }
            Err(complaint) => complaint,
        },
    };
    let detail = detail.trim().trim_end_matches('.').replace('\n', "; ");
    if detail.contains("recursion") || detail.contains("depth") {
        return report.fail(span, messages::too_deep(most_depth));
    }
    // A name that opens with a plain quote and closes with a curly one runs to the end of its line.
    let before = mended.char_indices().take_while(|(at, _)| *at <= span.end);
    let line = before.fold(None, |last, (at, c)| if plain(c) == Some('"') { Some((at, c)) } else { last });
    match line.filter(|(at, _)| !mended.get(*at..span.start).unwrap_or_default().contains(['\n', '"'])) {
        Some((at, found)) => report.fail(at..at + found.len_utf8(), messages::lookalike(shown(found))),
        None => report.fail(span.start..span.end.max(1), messages::syntax(layout, detail)),
    }
}

fn plain(c: char) -> Option<char> {
    match c {
        '“' | '”' | '„' | '‘' | '’' => Some('"'),
        '\u{a0}' | '\u{3000}' | '\u{202f}' | '\u{200b}' | '\u{feff}' => Some(' '),
        '−' | '–' => Some('-'),
        '、' => Some(','),
        _ => Some(narrow(c)).filter(|plain| *plain != c),
    }
}

fn shown(c: char) -> String {
    format!("{c} (U+{:04X})", c as u32)
}

/// Makes the lookalikes outside names and comments plain. Spaces make up for the bytes that this
/// saves, before or after each word, so spans stay true.
pub(super) fn mend(text: &str) -> String {
    let mut mended = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let line = || rest.find('\n').unwrap_or(rest.len());
        let is_word =
            |c: char| plain(c).unwrap_or(c).is_ascii_alphanumeric() || "._-+".contains(plain(c).unwrap_or(c));
        let (length, piece) = match plain(first).unwrap_or(first) {
            '#' | '/' if first.is_ascii() => (line(), rest[..line()].to_owned()),
            '"' | '\'' => quoted(rest, first),
            _ => {
                let word = rest.find(|c| !is_word(c)).unwrap_or(rest.len()).max(first.len_utf8());
                (word, rest[..word].chars().map(|c| plain(c).unwrap_or(c)).collect())
            }
        };
        mended.push_str(&piece);
        mended.extend(std::iter::repeat_n(' ', length - piece.len()));
        rest = &rest[length..];
    }
    mended
}

/// The length of the name that `rest` starts with, and the name in plain quotes. One that is not
/// closed on its line stays as it is.
fn quoted(rest: &str, opening: char) -> (usize, String) {
    let closers = match opening {
        '"' => "\"",
        '\'' => "'",
        '‘' | '’' | '＇' => "’‘'＇",
        _ => "”“\"＂",
    };
    let mut escaped = false;
    let mut inside = rest.char_indices().skip(1);
    let end = inside.find(|(_, c)| {
        let ends = *c == '\n' || (!escaped && closers.contains(*c));
        escaped = !escaped && *c == '\\' && opening != '\'';
        ends
    });
    match end {
        Some((at, closing)) if closing != '\n' && !opening.is_ascii() => {
            (at + closing.len_utf8(), format!("\"{}\"", &rest[opening.len_utf8()..at]))
        }
        _ => {
            let length = end.map_or(rest.len(), |(at, closing)| at + closing.len_utf8());
            (length, rest[..length].to_owned())
        }
    }
}
