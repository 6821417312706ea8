//! Results as CSV tables.

use super::{GanttLayout, Row};
use crate::input::unknown;
use crate::{Answer, Error, Instance};

/// A table whose first row is its header.
pub(crate) struct Sheet {
    pub name: &'static str,
    pub rows: Vec<Vec<String>>,
}

impl Instance {
    /// The table called `name` as CSV. Every model has `schedule` and `metrics`.
    pub fn csv(&self, answer: &Answer, name: &str) -> Result<String, Error> {
        if let Some(table) = self.analysis(name) {
            return Ok(table?.csv);
        }
        let layout = answer.need_layout()?;
        let outcome = &answer.outcome;
        let metrics = outcome.metrics.iter().map(|(key, value)| vec![key.clone(), value.to_string()]);
        let mut sheets = vec![
            schedule(&outcome.solution.schedule, layout),
            Sheet {
                name: "metrics",
                rows: std::iter::once(Sheet::header("metric value")).chain(metrics).collect(),
            },
        ];
        if let Some(reason) = self.problem.sheet_refusal(name) {
            return Err(reason.into());
        }
        sheets.extend(self.problem.sheets(&outcome.solution));
        match sheets.iter().find(|sheet| sheet.name == name) {
            Some(sheet) => Ok(to_csv(&sheet.rows)),
            None => {
                let analyses = self.problem.analyses().into_iter().map(|(name, _)| name);
                let names: Vec<&str> = sheets.iter().map(|sheet| sheet.name).chain(analyses).collect();
                Err(unknown("table", name, &names).into())
            }
        }
    }
}

/// A column for each key of a row that some row has.
fn schedule(rows: &[Row], layout: &GanttLayout) -> Sheet {
    type Cell<'a> = &'a dyn Fn(&Row) -> Option<String>;
    let crew = |row: &Row| {
        let skills = row.crew.as_ref()?.iter().map(|(skill, names)| format!("{skill}: {}", names.join(", ")));
        Some(skills.collect::<Vec<_>>().join("; "))
    };
    let columns: [(&str, Cell); 8] = [
        ("item", &|row| Some(row.item.clone())),
        ("step", &|row| Some(row.step.clone())),
        ("start", &|row| Some(layout.show(row.start))),
        ("end", &|row| Some(layout.show(row.end))),
        ("resources", &|row| Some(row.resources.join("; "))),
        ("mode", &|row| row.mode.clone()),
        ("crew", &crew),
        ("size", &|row| row.size.map(|size| size.to_string())),
    ];
    let used: Vec<_> =
        columns.iter().filter(|(_, cell)| rows.iter().any(|row| cell(row).is_some())).collect();
    let header = used.iter().map(|(name, _)| (*name).to_owned()).collect();
    let body = rows.iter().map(|row| used.iter().map(|(_, cell)| cell(row).unwrap_or_default()).collect());
    Sheet { name: "schedule", rows: std::iter::once(header).chain(body).collect() }
}

impl Sheet {
    /// A row from headings with spaces between them.
    pub(crate) fn header(headings: &str) -> Vec<String> {
        headings.split(' ').map(str::to_owned).collect()
    }
}

pub(crate) fn to_csv(rows: &[Vec<String>]) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(|cell| defuse(cell))).expect("writing to memory");
    }
    String::from_utf8_lossy(&writer.into_inner().expect("writing to memory")).into_owned()
}

/// An apostrophe stops a spreadsheet from running a name as a formula.
fn defuse(cell: &str) -> String {
    let formula = cell.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    let negative_number = cell
        .strip_prefix('-')
        .is_some_and(|rest| !rest.is_empty() && rest.chars().all(|c| c.is_ascii_digit() || c == '.'));
    if (formula && !negative_number) || cell.starts_with(['\t', '\r']) {
        format!("'{cell}")
    } else {
        cell.to_owned()
    }
}
