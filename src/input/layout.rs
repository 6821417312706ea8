//! The ways to write an instance down, and how a link, a flag or a text's first line names one.

use serde_json::Value as Json;

use super::{Node, Report, grid, json, messages, tidy, toml, words};
use crate::Message;
use crate::message::listed;

/// The most words and lines in a table or a benchmark file, which may be read several times to be recognised.
const MAX_WORDS: usize = 500_000;
/// Before a layout's name, on a text's first line.
const STATEMENT: &str = "# layout:";
/// After the name of a table that has a first edition, where today's is meant.
const CURRENT: &str = "/2";

/// Each is read into the tree that its TOML would give, so that one reader for each model validates them all.
pub(crate) struct Layout {
    /// Stored in links, so it never changes. A table's ends in `_table`.
    pub name: &'static str,
    /// For people: "Read as …".
    pub title: &'static str,
    pub reader: Reader,
}

type ReadText = fn(&str, &Report) -> Option<Node>;

pub(crate) enum Reader {
    /// Of these, the first that recognises a text is the only one that is considered.
    Text {
        /// Whether the text is meant to be in this layout, even if it has faults.
        recognise: fn(&str) -> bool,
        read: ReadText,
    },
    /// Numbers that other layouts may fit too.
    Bare { claim: fn(&str) -> Claim, read: ReadText },
    /// It is recognised by its columns.
    Table(grid::Kind),
    /// The same data as another problem, from a document and the name of its layout. It is offered, and never assumed.
    Recast(fn(&Json, &str) -> Option<Json>),
}

/// How well a text suits a layout, by its cells and its shape.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Claim {
    No,
    /// It could be read so, but is not unless the user says.
    Offer,
    /// As likely as any other reading, so the user is asked.
    Maybe,
    /// It is read so unless another layout is sure.
    Fallback,
    Sure,
}

/// The first release left out the columns that it did not know, and knew fewer. Its links still open that way.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Edition {
    First,
    #[default]
    Current,
}

/// The layouts that any model can be written in.
pub(super) const DOCUMENTS: [&Layout; 2] = [&json::LAYOUT, &toml::LAYOUT];

pub(super) fn layouts() -> impl Iterator<Item = &'static Layout> {
    DOCUMENTS.into_iter().chain(crate::models::MODELS.iter().flat_map(|model| model.layouts))
}

/// Each kind of table, with its model's name.
pub(super) fn tables() -> impl Iterator<Item = (&'static str, &'static Layout, &'static grid::Kind)> {
    crate::models::MODELS.iter().flat_map(|model| {
        model.layouts.iter().filter_map(|layout| Some((model.description.name, layout, layout.kind()?)))
    })
}

pub(super) fn limit_words(text: &str, report: &Report) -> Option<()> {
    if words::count(text) > MAX_WORDS {
        report.fail(0..0, messages::too_many_words(MAX_WORDS))
    } else {
        Some(())
    }
}

impl Layout {
    pub(super) fn kind(&self) -> Option<&grid::Kind> {
        if let Reader::Table(kind) = &self.reader { Some(kind) } else { None }
    }

    pub(super) fn recognises(&self, text: &str) -> bool {
        matches!(self.reader, Reader::Text { recognise, .. } if recognise(text))
    }

    fn has_first_edition(&self) -> bool {
        self.kind().is_some_and(|kind| kind.has_first_edition)
    }

    pub(super) fn read(&self, text: &str, edition: Edition, report: &Report) -> Option<Node> {
        match &self.reader {
            Reader::Text { read, .. } | Reader::Bare { read, .. } => read(text, report),
            Reader::Table(kind) => kind.read_text(text, edition, report),
            Reader::Recast(_) => None,
        }
    }
}

/// What a name such as `route_table/2+flow_shop` asks for. Either part may be left out.
#[derive(Clone, Copy, Default)]
pub(crate) struct Wish {
    pub(super) layout: Option<&'static Layout>,
    pub(super) edition: Edition,
    pub(super) recast: Option<&'static Layout>,
}

impl Wish {
    /// As links and programs give it, where a plain name means its first edition.
    pub(super) fn stored(name: &str) -> Option<Self> {
        name.split('+').try_fold(Self::default(), |wish, part| {
            let layout =
                layouts().find(|layout| layout.name == part.strip_suffix(CURRENT).unwrap_or(part))?;
            let edition = if layout.has_first_edition() && !part.ends_with(CURRENT) {
                Edition::First
            } else {
                Edition::Current
            };
            Some(match layout.reader {
                Reader::Recast(_) => Self { recast: Some(layout), ..wish },
                _ => Self { layout: Some(layout), edition, ..wish },
            })
        })
    }

    /// As people give it.
    pub(crate) fn typed(name: &str) -> Result<Self, Message> {
        let unknown =
            || messages::unknown_name("--layout", name, listed(layouts().map(|layout| layout.name)));
        Ok(Self { edition: Edition::Current, ..Self::stored(name.trim()).ok_or_else(unknown)? })
    }

    /// From the first line of a tidy text. A spreadsheet may have added separators to it.
    pub(super) fn stated(text: &str) -> Option<Self> {
        Self::typed(
            text.trim_start()
                .lines()
                .next()?
                .strip_prefix(STATEMENT)?
                .trim_end_matches([',', ';', '\t', ' ']),
        )
        .ok()
    }

    /// As it is stored.
    pub(crate) fn name(self) -> String {
        let edition = |layout: &Layout| {
            if layout.has_first_edition() && self.edition == Edition::Current { CURRENT } else { "" }
        };
        let parts = self
            .layout
            .into_iter()
            .chain(self.recast)
            .map(|layout| format!("{}{}", layout.name, edition(layout)));
        parts.collect::<Vec<_>>().join("+")
    }
}

/// The text with a first line that names this layout, or with none, in place of any that it had.
pub(crate) fn with_layout(text: &str, name: Option<&str>) -> String {
    let tidied = tidy(text);
    let rest = match Wish::stated(&tidied).and_then(|_| tidied.split_once(STATEMENT)) {
        Some((_, line)) => &text[text.len() - line.split_once('\n').unwrap_or_default().1.len()..],
        None => text.trim_start_matches('\u{feff}'),
    };
    name.map_or_else(|| rest.to_owned(), |name| format!("{STATEMENT} {name}\n{rest}"))
}

/// How a text is read.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub(super) layout: &'static Layout,
    pub(super) edition: Edition,
    pub(super) recast: Option<&'static Layout>,
}

impl Choice {
    /// The layout that the instance is said to be in.
    pub(crate) fn shown(self) -> &'static Layout {
        self.recast.unwrap_or(self.layout)
    }

    /// Whether it is what a person gets by giving this layout's name.
    pub(crate) fn is_plainly(self, name: &str) -> bool {
        self.layout.name == name && self.edition == Edition::Current && self.recast.is_none()
    }

    pub(super) fn read(self, text: &str, report: &Report) -> Option<Node> {
        if !DOCUMENTS.iter().any(|document| document.name == self.layout.name) {
            limit_words(text, report)?;
        }
        let tree = self.layout.read(text, self.edition, report)?;
        let Some(Layout { reader: Reader::Recast(recast), title, .. }) = self.recast else {
            return Some(tree);
        };
        Some(Node::new(
            recast(&tree.to_json(), self.layout.name)
                .or_else(|| report.fail(0..0, messages::cannot_recast(title)))?,
            0..0,
        ))
    }

    /// The name that makes `text` read as `written` in every later release: the plain one, wherever that does.
    pub(crate) fn stored_name(self, text: &str, written: &Node) -> String {
        let (first, report) = (Self { edition: Edition::First, ..self }, Report::default());
        let is_same = |tree: Node| !report.has_errors() && tree.to_json() == written.to_json();
        let is_plain =
            !self.layout.has_first_edition() || first.read(&tidy(text), &report).is_some_and(is_same);
        Wish {
            layout: Some(self.layout),
            edition: if is_plain { Edition::First } else { self.edition },
            recast: self.recast,
        }
        .name()
    }

    /// The names of the problems that a document in this layout could also be.
    pub(crate) fn recasts(self, document: &Json) -> Vec<String> {
        let applies = |layout: &&Layout| matches!(layout.reader, Reader::Recast(recast) if recast(document, self.layout.name).is_some());
        layouts().filter(applies).map(|recast| format!("{}+{}", self.layout.name, recast.name)).collect()
    }
}
