//! Asking which column is which. The answer is written into the table's own headings, so the
//! text stays the one truth.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::header::{Line, Top};
use super::lexicon::Lexicon;
use super::rows::Separator;
use super::unit::Unit;
use super::{Cell, Column, Kind};
use crate::input::{tables, tidy};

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

pub(crate) fn kinds() -> Vec<TableKind> {
    let described = tables().map(|(model, layout, kind)| TableKind {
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
        settings: names(kind.settings),
        template: kind.template,
    });
    described.collect()
}

/// The table's first row, and whether it holds headings and not data.
fn first_row(top: &Top) -> Option<(&Line, bool)> {
    match top.guess() {
        Some(guess) => Some((guess.header.line, true)),
        None => Some((top.first_row()?, top.shape()?.1)),
    }
}

pub(crate) fn outline(text: &str) -> Option<Outline> {
    let top = Top::of(&tidy(text));
    let (line, is_headed) = first_row(&top)?;
    let guesses: Vec<_> = tables().map(|(.., kind)| Lexicon::of(kind).columns(&line.row)).collect();
    let column = |(place, cell): (usize, &Cell)| {
        let rows = (!is_headed).then_some(&line.row).into_iter().chain(top.below(line));
        let cells = rows.filter_map(|row| row.cells.get(place)).filter(|cell| !cell.is_blank());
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
    let settings = Lexicon::new(&tables().map(|(.., kind)| kind.settings).collect::<Vec<_>>());
    let labels = top.beside(line).flat_map(|line| line.row.filled()).flat_map(|cell| cell.split(&[':']));
    let settings = labels.filter_map(|label| settings.find(&label)).map(Column::name).collect();
    Some(Outline { layout: top.guess().map(|guess| guess.layout.name), columns, settings })
}

/// The text with headings that say what `said` does. A known heading that is not to be used goes in brackets.
pub(crate) fn head(text: &str, said: &Headings) -> Option<String> {
    let (.., kind) = tables().find(|(_, layout, _)| layout.name == said.layout)?;
    let every_kind: Vec<&Kind> = tables().map(|(.., kind)| kind).collect();
    let is_taken =
        |text: &String| Top::of(&tidy(text)).guess().is_some_and(|guess| guess.layout.name == said.layout);
    rewrite(text, said, &[kind]).filter(is_taken).or_else(|| rewrite(text, said, &every_kind))
}

fn rewrite(text: &str, said: &Headings, rivals: &[&Kind]) -> Option<String> {
    let top = Top::of(&tidy(text));
    let (line, is_headed) = first_row(&top)?;
    let rivals: Vec<Lexicon> =
        rivals.iter().map(|kind| Lexicon::new(&[kind.columns, kind.refused])).collect();
    let (separator, quote) = match line.separator {
        Separator::Sign(sign) => (char::from(sign).to_string(), "\""),
        Separator::Spaces(_) => ("  ".to_owned(), ""),
    };
    let heading = |(place, cell): (usize, &Cell)| {
        let chosen = said.columns.iter().find(|(at, _)| *at == place).map(|(_, name)| name);
        let unit = Unit::of_heading(cell).filter(|_| is_headed).map(|unit| unit.name.to_owned());
        let remark =
            cell.bracketed().filter(|(name, _)| is_headed && !name.is_blank()).map(|(_, inside)| inside.text);
        let text = match (chosen, unit.or(remark)) {
            (Some(name), Some(remark)) => format!("{name} ({remark})"),
            (Some(name), None) => name.clone(),
            _ if !is_headed && !cell.is_blank() => format!("({})", place + 1),
            _ if rivals.iter().any(|rival| rival.find(cell).is_some()) => format!("({})", cell.text),
            _ => cell.text.clone(),
        };
        match text.contains(&*separator) || text.contains(['"', '\n']) {
            true => format!("{quote}{}{quote}", text.replace('"', "\"\"")),
            false => text,
        }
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
                let text = format!("{0}\n{0}", vec!["1"; names.len()].join(","));
                let headed = headed(&text, kind.layout, &names, &[]).unwrap();
                assert_eq!(outline(&headed).unwrap().layout, Some(kind.layout), "{headed}");
            }
        }
    }
}
