//! Asking which column is which. The answer is written into the table's own headings, so the
//! text stays the one truth.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::header::{Line, Top};
use super::lexicon::{Heading, Lexicon};
use super::rows::Separator;
use super::unit::Unit;
use super::unused::is_aside;
use super::{Cell, Column, Kind};
use crate::Message;
use crate::input::recognise::{layout_of, table_of};
use crate::input::{Edition, Layout, Wish, tables, tidy, unknown, with_layout};
use crate::message::listed;
use crate::sorting::gather;

const SAMPLES: usize = 3;

/// A kind of table, for the page's forms.
#[derive(Serialize, Tsify)]
pub(crate) struct TableKind {
    model: &'static str,
    layout: &'static str,
    columns: Vec<&'static str>,
    /// Those of the columns that several of a table's may be.
    repeating: Vec<&'static str>,
    /// A table must have one of each list.
    needed: Vec<Vec<&'static str>>,
    settings: Vec<&'static str>,
    template: &'static str,
}

/// The columns of a text that has the shape of a table.
#[derive(Serialize, Tsify)]
pub(crate) struct Outline {
    /// The kind that it is most like.
    layout: Option<&'static str>,
    columns: Vec<OutlineColumn>,
    /// Those that it already gives.
    settings: Vec<&'static str>,
}

#[derive(Serialize, Tsify)]
struct OutlineColumn {
    place: usize,
    /// Empty where the table has none.
    heading: String,
    samples: Vec<String>,
    /// What each kind of table takes it for, in the order of the kinds.
    guesses: Vec<Option<&'static str>>,
}

/// What the user says that the table is.
#[derive(Deserialize, Tsify)]
pub(crate) struct Headings {
    layout: String,
    /// Places, and the columns that they are. The rest are not used.
    columns: Vec<(usize, String)>,
    /// Rows to add above the headings.
    settings: Vec<(String, i64)>,
}

fn names(columns: &[&Column]) -> Vec<&'static str> {
    columns.iter().map(|column| column.name()).collect()
}

fn offered() -> impl Iterator<Item = (&'static str, &'static Layout, &'static Kind)> {
    tables().filter(|(.., kind)| !kind.template.is_empty())
}

pub(crate) fn kinds() -> Vec<TableKind> {
    let described = offered().map(|(model, layout, kind)| TableKind {
        model,
        layout: layout.name,
        columns: names(kind.columns),
        repeating: kind
            .columns
            .iter()
            .filter(|column| !column.numbered.is_empty())
            .map(|column| column.name())
            .collect(),
        needed: kind.needed.iter().map(|any| names(any)).collect(),
        settings: kind
            .settings
            .iter()
            .filter(|column| !column.is_worded)
            .map(|column| column.name())
            .collect(),
        template: kind.template,
    });
    described.collect()
}

/// The kind of table that a text names in its first line, or is most like.
fn likeliest(text: &str) -> Option<&'static Layout> {
    let text = tidy(text);
    Wish::stated(&text)
        .and_then(|wish| wish.layout)
        .or_else(|| table_of(&text))
        .filter(|layout| layout.kind().is_some())
}

/// The table's first row, and whether it holds headings and not data.
fn first_row<'a>(top: &'a Top, layout: Option<&Layout>) -> Option<(&'a Line, bool)> {
    match layout.and_then(|layout| top.header(layout.kind()?)) {
        Some(header) => Some((header.line, true)),
        None => Some((top.first_row()?, top.shape()?.1)),
    }
}

/// What a kind takes each column for. A matrix's last column is the one for headings of the user's own.
fn roles(kind: &Kind, line: &Line) -> Vec<Option<&'static Column>> {
    let mut columns = Lexicon::of(kind, Edition::Current).assign(&Heading::all(&line.row)).0;
    for (place, column) in columns.iter_mut().enumerate().filter(|_| kind.is_matrix) {
        *column =
            if place == 0 { kind.columns.first().copied() } else { column.or(kind.columns.last().copied()) };
    }
    columns
}

pub(crate) fn outline(text: &str) -> Option<Outline> {
    let (top, layout) = (Top::of(&tidy(text), Edition::Current, false), likeliest(text));
    let (line, is_headed) = first_row(&top, layout)?;
    let guesses: Vec<_> = offered().map(|(.., kind)| roles(kind, line)).collect();
    let column = |(place, cell): (usize, &Cell)| {
        let rows = (!is_headed).then_some(&line.row).into_iter().chain(top.below(line));
        let cells = rows.filter_map(|row| row.get(place));
        let samples: Vec<String> =
            cells.take(SAMPLES).map(|cell| cell.text.chars().take(40).collect()).collect();
        let guesses = guesses.iter().map(|columns| columns[place].filter(|_| is_headed).map(Column::name));
        let heading = if is_headed { cell.text.clone() } else { String::new() };
        (!cell.is_blank() || !samples.is_empty()).then(|| OutlineColumn {
            place,
            heading,
            samples,
            guesses: guesses.collect(),
        })
    };
    let columns = line.row.cells.iter().enumerate().filter_map(column).collect();
    let settings = Lexicon::of_all_settings(Edition::Current);
    let labels = top.beside(line).flat_map(|line| line.row.filled()).flat_map(|cell| cell.split(&[':']));
    let settings = labels.filter_map(|label| settings.find(&label)).map(Column::name).collect();
    Some(Outline { layout: layout.map(|layout| layout.name), columns, settings })
}

/// The text with headings that say what `said` does. A heading that is not to be used goes in brackets, and if
/// the headings do not show the kind of table, a first line names it.
pub(crate) fn head(text: &str, said: &Headings) -> Option<String> {
    let (.., kind) = tables().find(|(_, layout, _)| layout.name == said.layout)?;
    let headed = with_layout(&rewrite(text, said, kind)?, None);
    let is_taken =
        layout_of(&tidy(&headed), &Default::default()).is_some_and(|layout| layout.name == said.layout);
    Some(with_layout(&headed, (!is_taken).then_some(&said.layout)))
}

/// The text with some headings replaced, each given as written or by its number from 1, and its role.
pub(crate) fn assign(text: &str, roles: &[(String, String)]) -> Result<String, Message> {
    let layout = likeliest(text);
    let top = Top::of(
        &tidy(text),
        Edition::Current,
        layout.and_then(Layout::kind).is_some_and(|kind| kind.is_across),
    );
    let (line, is_headed) = first_row(&top, layout).ok_or_else(super::messages::no_header)?;
    let cells = &line.row.cells;
    let mut headings: Vec<Option<String>> =
        (1..=cells.len()).map(|number| (!is_headed).then(|| format!("({number})"))).collect();
    for (heading, role) in roles {
        let named = cells.iter().position(|cell| is_headed && cell.key() == cell.part(heading).key());
        let place = named
            .or_else(|| heading.parse::<usize>().ok()?.checked_sub(1).filter(|place| *place < cells.len()));
        let place = place.ok_or_else(|| {
            unknown("--column", heading, &Vec::from_iter(cells.iter().map(|cell| &cell.text)))
        })?;
        let cell = &cells[place];
        headings[place] = Some(match role.as_str() {
            "ignore" => format!("({})", cell.text),
            role => with_remark(role_named(&cell.part(role))?, cell, is_headed, place),
        });
    }
    if !is_headed {
        let row: Vec<String> =
            headings.iter().flatten().map(|heading| quoted(heading, line.separator)).collect();
        let at = line.row.span().start;
        return Ok(format!("{}{}\n{}", &text[..at], row.join(&sign(line.separator)), &text[at..]));
    }
    let mut text = text.to_owned();
    for (cell, heading) in cells.iter().zip(headings).rev() {
        heading.inspect(|heading| text.replace_range(cell.span.clone(), &quoted(heading, line.separator)));
    }
    Ok(text)
}

fn role_named(role: &Cell) -> Result<&'static Column, Message> {
    let columns: Vec<&Column> = tables().flat_map(|(.., kind)| kind.columns).copied().collect();
    let named = columns.iter().copied().find(|column| column.name() == role.key().replace('_', " "));
    named.or_else(|| Lexicon::new(&[&columns], Edition::Current).find_exactly(role)).ok_or_else(|| {
        let known: std::collections::BTreeSet<&str> = gather(names(&columns).into_iter().chain(["ignore"]));
        crate::input::messages::unknown_name("ROLE", &role.text, listed(known))
    })
}

/// The heading for a column, with the unit or the remark of the one that it replaces.
fn with_remark(column: &Column, cell: &Cell, is_headed: bool, place: usize) -> String {
    let is_own = tables().any(|(.., kind)| {
        kind.is_matrix && kind.columns.last().is_some_and(|last| last.name() == column.name())
    });
    let unit =
        Unit::of_heading(cell, Edition::Current).filter(|_| is_headed).map(|unit| unit.name.to_owned());
    let remark =
        cell.bracketed().filter(|(name, _)| is_headed && !name.is_blank()).map(|(_, inside)| inside.text);
    match unit.or(remark) {
        _ if is_own && is_headed => cell.text.clone(),
        _ if is_own => format!("M{place}"),
        Some(remark) => format!("{} ({remark})", column.name()),
        None => column.name().to_owned(),
    }
}

fn sign(separator: Separator) -> String {
    match separator {
        Separator::Sign(sign) => char::from(sign).to_string(),
        Separator::Spaces(count) => " ".repeat(count),
    }
}

fn quoted(text: &str, separator: Separator) -> String {
    match separator {
        Separator::Sign(sign) if text.contains([char::from(sign), '"', '\n']) => {
            format!("\"{}\"", text.replace('"', "\"\""))
        }
        Separator::Spaces(1) => text.replace(" (", "(").replace(' ', "_"),
        Separator::Sign(_) | Separator::Spaces(_) => text.to_owned(),
    }
}

fn rewrite(text: &str, said: &Headings, kind: &Kind) -> Option<String> {
    let (top, layout) = (Top::of(&tidy(text), Edition::Current, false), likeliest(text));
    let (line, is_headed) = first_row(&top, layout)?;
    let (known, separator) =
        (Lexicon::new(&[kind.columns, kind.refused], Edition::Current), sign(line.separator));
    let heading = |(place, cell): (usize, &Cell)| {
        let chosen = said
            .columns
            .iter()
            .find(|(at, _)| *at == place)
            .and_then(|(_, name)| kind.columns.iter().find(|column| column.name() == name));
        let text = match chosen {
            Some(column) => with_remark(column, cell, is_headed, place),
            None if !is_headed && !cell.is_blank() => format!("({})", place + 1),
            None if cell.is_blank() || (is_aside(cell) && known.find(cell).is_none()) => cell.text.clone(),
            None => format!("({})", cell.text),
        };
        quoted(&text, line.separator)
    };
    let headings: Vec<String> = line.row.cells.iter().enumerate().map(heading).collect();
    let settings: String =
        said.settings.iter().map(|(name, value)| format!("{name}{separator}{value}\n")).collect();
    let span = line.row.span();
    let (gap, rest) = if is_headed { ("", span.end) } else { ("\n", span.start) };
    Some(format!(
        "{}{settings}{}{gap}{}",
        text.get(..span.start)?,
        headings.join(&separator),
        text.get(rest..)?
    ))
}

#[cfg(test)]
mod tests {
    use super::{Headings, head, kinds, outline};

    fn headed(text: &str, layout: &str, names: &[&str], settings: &[(&str, i64)]) -> Option<String> {
        let places = outline(text)?.columns.into_iter().map(|column| column.place);
        let columns = places
            .zip(names)
            .filter(|(_, name)| !name.is_empty())
            .map(|(place, name)| (place, (*name).to_owned()));
        let settings = settings.iter().map(|(name, value)| ((*name).to_owned(), *value)).collect();
        head(text, &Headings { layout: layout.to_owned(), columns: columns.collect(), settings })
    }

    #[test]
    fn the_answer_becomes_the_headings() {
        let shop = |text| headed(text, "operation_table", &["job", "machine", "duration", ""], &[]).unwrap();
        assert_eq!(
            shop("Plan\nWas;Wo;Dauer (min);Time\nA;S;1;2"),
            "Plan\njob;machine;duration (min);(Time)\nA;S;1;2"
        );
        assert_eq!(shop("A\tS\t1\tx\nB\tS\t2\ty"), "job\tmachine\tduration\t(4)\nA\tS\t1\tx\nB\tS\t2\ty");
        let bakery = headed("When,Many\n9,1", "shipment_table", &["due", "quantity"], &[("setup", 3)]);
        assert_eq!(bakery.unwrap(), "setup,3\ndue,quantity\n9,1");
    }

    #[test]
    fn each_kind_is_recognised_by_the_names_that_the_page_writes() {
        for kind in kinds() {
            let needed: Vec<&str> = kind.needed.iter().map(|any| any[0]).collect();
            for names in [needed, kind.columns] {
                // A matrix needs a second machine.
                let names: Vec<&str> = names
                    .iter()
                    .chain(names.last().filter(|name| **name == "machine time"))
                    .copied()
                    .collect();
                let row = |name: &str| format!("{name}{}\n", ",1".repeat(names.len().max(2) - 1));
                let text = row("A") + &row("B");
                let headed = headed(&text, kind.layout, &names, &[]).unwrap();
                assert_eq!(outline(&headed).unwrap().layout, Some(kind.layout), "{headed}");
            }
        }
    }
}
