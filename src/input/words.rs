//! Lines and words, for the layouts that are rows of numbers.

use super::{Node, Span};

/// A line that is neither blank nor a `#` comment.
pub(crate) struct Line<'a> {
    /// Without the space around it, or a comment at its end.
    pub text: &'a str,
    pub span: Span,
}

/// A run of characters between separators. Full-width letters and digits are narrowed.
pub(crate) struct Word {
    pub text: String,
    pub span: Span,
}

pub(crate) fn lines(text: &str) -> Vec<Line<'_>> {
    let mut start = 0;
    let mut found = Vec::new();
    for line in text.split_inclusive('\n') {
        let content = line.split('#').next().unwrap_or_default().trim_end();
        let trimmed = content.trim_start();
        if !trimmed.is_empty() {
            let end = start + content.len();
            found.push(Line { text: trimmed, span: end - trimmed.len()..end });
        }
        start += line.len();
    }
    found
}

/// How many lines and runs of letters or digits there are.
pub(super) fn count(text: &str) -> usize {
    text.lines().count() + text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).count()
}

impl Line<'_> {
    fn piece(&self, from: usize, to: usize) -> Self {
        Self { text: &self.text[from..to], span: self.span.start + from..self.span.start + to }
    }

    /// The stretches between each `mark`.
    pub(crate) fn split(&self, mark: char) -> Vec<Self> {
        let mut from = 0;
        let piece = |text: &str| {
            from += text.len() + mark.len_utf8();
            self.piece(from - mark.len_utf8() - text.len(), from - mark.len_utf8())
        };
        self.text.split(mark).map(piece).collect()
    }

    /// What follows the first `mark`, or all of it.
    pub(crate) fn after(&self, mark: char) -> Self {
        self.piece(self.text.find(mark).map_or(0, |at| at + mark.len_utf8()), self.text.len())
    }

    /// The words between white space and any of `separators`.
    pub(crate) fn words(&self, separators: &[char]) -> Vec<Word> {
        let mut found: Vec<Word> = Vec::new();
        for (offset, c) in self.text.char_indices() {
            if c.is_whitespace() || separators.contains(&narrow(c)) {
                continue;
            }
            let span = self.span.start + offset..self.span.start + offset + c.len_utf8();
            match found.last_mut() {
                Some(word) if word.span.end == span.start => {
                    word.text.push(narrow(c));
                    word.span.end = span.end;
                }
                _ => found.push(Word { text: narrow(c).to_string(), span }),
            }
        }
        found
    }
}

impl Word {
    pub(crate) fn number(&self) -> Option<f64> {
        // With three digits after it, a comma may mark thousands.
        let decimal = self.text.split_once(',').filter(|(_, decimals)| matches!(decimals.len(), 1 | 2));
        let number = decimal
            .map_or_else(|| self.text.parse(), |(whole, decimals)| format!("{whole}.{decimals}").parse());
        number.ok().filter(|number: &f64| number.is_finite())
    }

    /// A count, which a spreadsheet may have written as `4.0`.
    pub(crate) fn whole(&self) -> Option<usize> {
        let number =
            self.number().filter(|number| number.fract() == 0.0 && (0.0..=u32::MAX.into()).contains(number));
        number.map(|number| number as usize)
    }

    /// The word as a number if it is one, and otherwise as text for a reader to complain of.
    pub(crate) fn node(&self) -> Node {
        let span = self.span.clone();
        match (self.text.parse::<i64>(), self.number()) {
            (Ok(whole), _) => Node::new(whole, span),
            (_, Some(number)) if self.whole().is_some() => Node::new(number as i64, span),
            (_, Some(number)) => Node::new(number, span),
            _ => Node::new(self.text.as_str(), span),
        }
    }
}

/// The ASCII character that a full-width one stands for.
pub(super) fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - 0xFEE0).unwrap_or(c),
        _ => c,
    }
}
