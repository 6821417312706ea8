//! One cell's text, and the lists and names that people write in it.

use std::borrow::Cow;

use crate::input::words::narrow;
use crate::input::{Node, Span};
use crate::sorting::Arrange;

const OPENING: [char; 5] = ['(', '（', '[', '［', '【'];
const CLOSING: [char; 5] = [')', '）', ']', '］', '】'];

#[derive(Clone)]
pub(crate) struct Cell {
    /// Without its quotes or the space around it.
    pub text: String,
    pub span: Span,
}

/// With each accent joined to its letter. A browser has the tables for this, so the wasm file need not.
fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    #[cfg(target_arch = "wasm32")]
    return crate::wasm::normalized(text, "NFC").into();
    #[cfg(not(target_arch = "wasm32"))]
    return unicode_normalization::UnicodeNormalization::nfc(text).collect();
}

/// A heading without its case, width, spacing and punctuation. One of signs alone, such as `#`, stays.
pub(super) fn fold(text: &str) -> String {
    let folded: String = composed(text).chars().map(narrow).filter(|c| c.is_alphanumeric()).collect();
    if folded.is_empty() { text.trim().to_owned() } else { folded.to_lowercase() }
}

impl Cell {
    pub(crate) fn new(text: &str, span: Span) -> Self {
        let is_padding = |c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}');
        Self { text: text.trim_matches(is_padding).replace(dandori_workbook::LINE_BREAK, "\n"), span }
    }

    /// A piece of this cell. It has the span of the whole.
    pub(crate) fn part(&self, text: &str) -> Self {
        Self::new(text, self.span.clone())
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    /// Whether it begins as a number, a clock time or a date does.
    pub(crate) fn is_figure(&self) -> bool {
        self.text.starts_with(|c| narrow(c).is_ascii_digit())
    }

    /// Whether it opens with a bracket, which is how a heading says that its column is to be left out.
    pub(super) fn is_set_aside(&self) -> bool {
        self.text.starts_with(['(', '（'])
    }

    /// Whether it is a dash or the like, which people write for "none".
    pub(crate) fn is_none(&self) -> bool {
        self.text.len() < 16
            && ["-", "--", "–", "—", "−", "ー", "none", "n/a", "なし", "無し"].contains(&&*self.key())
    }

    /// Whether it is one of the further words for "none" in a list of links, where nothing has that name.
    pub(crate) fn means_no_link(&self) -> bool {
        self.is_none()
            || self
                .is_one_of(&["0", "na", "nil", "null", "nan", "start", "nothing", "no", "無", "ない", "開始"])
            || !self.text.contains(|c: char| c.is_alphanumeric() || "?？".contains(c))
    }

    /// Such as `2026-03-01`, `Mon 3/1/26`, `3月1日`, or the `2-Jan` that a spreadsheet makes of `1-2`.
    pub(crate) fn is_date(&self) -> bool {
        const MONTHS: [&str; 12] =
            ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
        let key = self.key();
        let has_month = key
            .split(|c: char| !c.is_alphabetic())
            .any(|word| MONTHS.iter().any(|month| word.starts_with(month) && word.len() < 10));
        let numbers = key.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).count();
        (numbers > 0 && has_month && key.contains(['-', ' ']))
            || (numbers > 1 && key.contains('月'))
            || (numbers > 2 && key.matches(['/', '-', '.']).count() > 1)
    }

    /// What a spreadsheet shows for a formula that went wrong.
    pub(super) fn is_error(&self) -> bool {
        self.text.strip_prefix('#').is_some_and(|rest| {
            rest == "N/A" || (rest.ends_with(['!', '?']) && !rest.contains(char::is_lowercase))
        })
    }

    /// The machines of `M1, M2` or `M1 or M2`, any one of which would do. With `by_slash`, also those of `M1/M2`.
    pub(crate) fn alternatives(&self, by_slash: bool) -> Vec<Self> {
        let text = [" or ", " OR ", "または", "又は"]
            .iter()
            .fold(self.text.clone(), |text, word| text.replace(word, ","));
        let text =
            text.strip_prefix(['{', '[']).and_then(|rest| rest.strip_suffix(['}', ']'])).unwrap_or(&text);
        let found = self.part(text).split(&[',', ';', '|', '、', '\n']);
        // Names that are numbered alike are several, whatever stands between them.
        let loose: Vec<Self> = found.iter().flat_map(|entry| entry.split(&['/', '・', '･', ' '])).collect();
        let label = |entry: &Self| entry.numbered().map(|(words, _)| words);
        let is_alike = loose
            .first()
            .and_then(label)
            .is_some_and(|first| loose.iter().all(|entry| label(entry).as_ref() == Some(&first)));
        match (is_alike, by_slash) {
            (true, _) => loose,
            (false, true) => found.iter().flat_map(|entry| entry.split(&['/', '・', '･'])).collect(),
            (false, false) => found,
        }
    }

    /// Whether it names several machines at once, as `M1+M2` does, or `Saw & Drill` where one of those is `known`.
    pub(crate) fn is_joint(&self, known: &[Self]) -> bool {
        let parts = self.part(&self.text.replace(" and ", "&")).split(&['&', '+', 'と']);
        parts.len() > 1
            && (parts.iter().all(|part| part.numbered().is_some())
                || parts.iter().any(|part| known.iter().any(|name| name.key() == part.key())))
    }

    /// Whether, folded, it is one of `words`.
    pub(crate) fn is_one_of(&self, words: &[&str]) -> bool {
        words.contains(&&*fold(self.without_remark().0))
    }

    /// `Weight (kg)` as `Weight` and `kg)`.
    pub(super) fn without_remark(&self) -> (&str, &str) {
        self.text.split_once(OPENING).unwrap_or((&self.text, ""))
    }

    /// `Mill[4]` as `Mill` and `4`.
    pub(crate) fn bracketed(&self) -> Option<(Self, Self)> {
        let (name, inside) = self.text.strip_suffix(CLOSING)?.rsplit_once(OPENING)?;
        Some((self.part(name), self.part(inside)))
    }

    /// `Cook[2]`, `Cook x2` or `2 × Cook` as `Cook` and `2`.
    pub(crate) fn counted(&self) -> Option<(Self, Self)> {
        let is_count = |cell: &Self| cell.key().parse::<u32>().is_ok();
        let times = ["×", "*", " x", "x "].iter().filter_map(|sign| self.text.rsplit_once(sign));
        let either_way = times.flat_map(|(a, b)| [(a, b), (b, a)]).map(|(a, b)| (self.part(a), self.part(b)));
        self.bracketed()
            .into_iter()
            .chain(either_way)
            .find(|(name, count)| !name.is_blank() && is_count(count))
    }

    /// `Op 2.10` as `op.` and its numbers, which there must be. `1st` and `2nd` have the same words.
    pub(crate) fn numbered(&self) -> Option<(String, Vec<u64>)> {
        let key = self.key();
        let numbers = key.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        let numbers: Vec<u64> = numbers.map(|digits| digits.parse().ok()).collect::<Option<_>>()?;
        let words = key.replace(|c: char| c.is_ascii_digit() || c == ' ', "");
        let is_ordinal = ["st", "nd", "rd", "th"].contains(&&*words);
        (!numbers.is_empty()).then(|| (if is_ordinal { String::new() } else { words }, numbers))
    }

    /// The text as written.
    pub(crate) fn node(&self) -> Node {
        Node::new(self.text.as_str(), self.span.clone())
    }

    /// The same for cells that name one thing, whatever their case, width, spacing and way of writing
    /// accents. A spreadsheet may also turn `4` into `04`, `4.0` or `4E+00`.
    pub(crate) fn key(&self) -> String {
        let narrowed: String = composed(&self.text).chars().map(narrow).collect();
        let bare = [".0", ",0", ".00", ",00", ".00E+00", "E+00"]
            .iter()
            .find_map(|zeros| narrowed.strip_suffix(zeros));
        let whole = bare.unwrap_or(&narrowed).parse::<u64>();
        let words = || narrowed.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        whole.map_or_else(|_| words(), |whole| whole.to_string())
    }

    /// The pieces between any of `separators`, in either width, that stand outside brackets.
    pub(crate) fn split(&self, separators: &[char]) -> Vec<Self> {
        let mut depth = 0_usize;
        let pieces = self.text.split(|c| {
            depth = (depth + usize::from(OPENING.contains(&c))).saturating_sub(CLOSING.contains(&c).into());
            depth == 0 && separators.contains(&narrow(c))
        });
        pieces.map(|piece| self.part(piece)).filter(|piece| !piece.is_blank()).collect()
    }

    /// The entries of a list. An "and", a space or a slash separates two, unless the whole `is_known`.
    pub(crate) fn list(&self, is_known: impl Fn(&Self) -> bool) -> Vec<Self> {
        let pieces = self.split(&[',', ';', '、', '|', '\n']).into_iter();
        let words = |piece: Self| {
            if is_known(&piece) {
                return vec![piece];
            }
            let joined = piece.part(&piece.text.replace(" and ", "&")).split(&['&']);
            let spaced = |part: Self| {
                if is_known(&part) {
                    vec![part]
                } else {
                    part.split(&[' ', '\u{a0}', '\u{3000}', '/', '・'])
                }
            };
            joined.into_iter().flat_map(spaced).collect()
        };
        pieces.flat_map(words).collect()
    }
}

/// Sorts what is all numbered alike, such as `M2` and `M10`, and gives whether it was.
pub(crate) fn sort_by_number<T>(items: &mut [T], cell: impl Fn(&T) -> &Cell) -> bool {
    let label = |item: &T| cell(item).numbered().map(|(label, _)| label);
    let first = items.first().and_then(label);
    let is_numbered = first.is_some() && items.iter().all(|item| label(item) == first);
    if is_numbered {
        items.arrange_by_key(|item| cell(item).numbered());
    }
    is_numbered
}
