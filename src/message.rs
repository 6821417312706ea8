//! Words for people, kept as data so that the page can translate them.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::Serialize;
use tsify::Tsify;

use crate::sorting::gather;

/// A sentence for the user, in English, with the code and arguments that a translation needs.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Message {
    pub code: String,
    pub arguments: BTreeMap<String, String>,
    pub text: String,
    /// What to do about it. Empty when the text says it all.
    pub advice: String,
}

/// An argument may quote the user's file, which can be one line of any length.
const LONGEST_ARGUMENT: usize = 400;

impl Message {
    /// `declared` has the code, the text, the advice and each argument's name, with a NUL after each. One string in place of
    /// several keeps each of the many messages' functions small.
    pub(crate) fn new(declared: &str, values: &[&dyn Display]) -> Self {
        let mut parts = declared.split('\0');
        let [code, text, advice] = [(); 3].map(|()| parts.next().unwrap_or_default());
        let arguments =
            gather(parts.zip(values).map(|(name, value)| (name.to_owned(), shorten(value.to_string()))));
        Self {
            code: code.to_owned(),
            text: fill(text, &arguments),
            advice: fill(advice, &arguments),
            arguments,
        }
    }
}

fn shorten(mut value: String) -> String {
    if let Some((cut, _)) = value.char_indices().nth(LONGEST_ARGUMENT) {
        value.truncate(cut);
        value.push('…');
    }
    value
}

/// Replaces each `{name}` in one pass, so that braces in an argument stay as typed. A `(s)` after it agrees with it.
fn fill(template: &str, arguments: &BTreeMap<String, String>) -> String {
    let mut pieces = template.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = piece.split_once('}').and_then(|(name, rest)| Some((arguments.get(name)?, rest)));
        let (value, rest) = known.map_or(("{", piece), |(value, rest)| (value.as_str(), rest));
        filled.push_str(value);
        filled.push_str(&rest.replace("(s)", if value == "1" { "" } else { "s" }));
    }
    filled
}

impl Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)?;
        if !self.advice.is_empty() {
            write!(out, " {}", self.advice)?;
        }
        Ok(())
    }
}

/// Declares one function a message: `name(arguments) = "What is wrong.", "What to do.";`.
/// Its code is `prefix.name`.
macro_rules! messages {
    ($prefix:literal: $($name:ident($($argument:ident),*) = $text:literal $(, $advice:literal)?;)*) => {$(
        #[cold]
        #[inline(never)]
        pub(crate) fn $name($($argument: impl std::fmt::Display),*) -> crate::Message {
            crate::Message::new(
                concat!($prefix, ".", stringify!($name), "\0", $text, "\0", $($advice,)? "\0", $(stringify!($argument), "\0"),*),
                &[$(&$argument),*],
            )
        }
    )*};
}

/// Names for a sentence: `a, b, c`.
pub(crate) fn listed<T: Display>(names: impl IntoIterator<Item = T>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.to_string()).collect();
    names.join(", ")
}

#[cfg(test)]
mod tests {
    messages! { "test": twice(first, second) = "{first} and {second}", "Write { name = 1 }."; }

    #[test]
    fn braces_in_an_argument_stay_as_typed() {
        let message = twice("{second}", 2);
        assert_eq!(message.code, "test.twice");
        assert_eq!(message.to_string(), "{second} and 2 Write { name = 1 }.");
    }
}
