//! Streams the cells, so that a stray one in a far corner of a sheet costs no more than its commas.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx};

use crate::marks::{self, Marks};
use crate::vet::vet;
use crate::{LINE_BREAK, MAX_UNPACKED_BYTES, Refusal, Sheet, UNCALCULATED};

/// Of the hidden rows or columns.
const MOST_NAMED: usize = 200;
/// A time on a later day than this keeps its date.
const MOST_DAYS: f64 = 7.0;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// The text of the cells, by row and then by column.
type Cells = BTreeMap<u32, BTreeMap<u32, String>>;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Refusal> {
    let files = vet(bytes)?;
    let (sources, waits) = marks::sheets(&files);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (mut sheets, mut room) = (Vec::new(), Room(MAX_UNPACKED_BYTES));
    for (index, sheet) in workbook
        .sheets_metadata()
        .to_vec()
        .into_iter()
        .enumerate()
        .filter(|(_, sheet)| sheet.typ == SheetType::WorkSheet)
    {
        let source = sources.get(index).copied().flatten().ok_or(Refusal::Unreadable);
        let read = source
            .and_then(|xml| Ok((cells(&mut workbook, &sheet.name, waits, &mut room)?, marks::marks(xml))));
        let blank =
            Sheet { name: sheet.name, is_hidden: sheet.visible != SheetVisible::Visible, ..Sheet::default() };
        match read {
            Err(Refusal::Unreadable) => sheets.push(Sheet { is_unreadable: true, ..blank }),
            Err(refusal) => return Err(refusal),
            Ok((cells, _)) if cells.is_empty() => {}
            Ok((cells, marks)) => sheets.push(filled(blank, cells, &marks, &mut room)?),
        }
    }
    Ok(sheets)
}

fn filled(sheet: Sheet, mut cells: Cells, marks: &Marks, room: &mut Room) -> Result<Sheet, Refusal> {
    // A merged cell holds for each row that it spans and that has anything else in it.
    for (column, rows) in marks.merged.iter().filter(|(_, rows)| !rows.is_empty()) {
        let Some(text) = cells.get(rows.start()).and_then(|row| row.get(column)).cloned() else { continue };
        for (_, row) in cells.range_mut(rows.clone()) {
            room.spend(text.len() + 1)?;
            row.entry(*column).or_insert_with(|| text.clone());
        }
    }
    let columns: BTreeSet<u32> = cells.values().flat_map(BTreeMap::keys).copied().collect();
    let hidden_columns = marks
        .hidden_columns
        .iter()
        .filter(|range| !range.is_empty())
        .flat_map(|range| columns.range(range.clone()));
    Ok(Sheet {
        is_table: cells.values().any(|row| row.len() > 1),
        hidden_rows: marks
            .hidden_rows
            .iter()
            .filter(|row| cells.contains_key(row))
            .take(MOST_NAMED)
            .map(|row| (row + 1).to_string())
            .collect(),
        hidden_columns: hidden_columns.take(MOST_NAMED).map(|column| marks::letters(*column)).collect(),
        csv: csv(&cells, room)?,
        ..sheet
    })
}

pub(crate) fn unreadable<Cause>(_: Cause) -> Refusal {
    Refusal::Unreadable
}

/// The bytes that may still be spent.
pub(crate) struct Room(pub usize);

impl Room {
    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Refusal> {
        self.0 = self.0.checked_sub(bytes).ok_or(Refusal::TooLarge)?;
        Ok(())
    }
}

/// `waits` is whether the workbook asks to be calculated, in which case a script may have saved 0 for every formula.
fn cells(workbook: &mut Workbook, sheet: &str, waits: bool, room: &mut Room) -> Result<Cells, Refusal> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let (mut cells, mut formulas, mut dated) = (Cells::new(), Vec::new(), Vec::new());
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        if let DataRef::DateTime(time) = &cell.value
            && !time.is_duration()
            && (2.0..3_000_000.0).contains(&time.as_f64())
        {
            dated.push((cell.pos, time.as_f64()));
        }
        let text = if cell.formula.is_some() && cell.value == DataRef::Empty {
            UNCALCULATED.to_owned()
        } else {
            shown(cell.value)
        };
        formulas.extend(cell.formula.map(|_| (cell.pos, text == "0" || text == UNCALCULATED)));
        room.spend(text.len() + 1)?;
        if !text.trim().is_empty() {
            cells.entry(cell.pos.0).or_default().insert(cell.pos.1, text);
        }
    }
    let mut put =
        |(row, column): (u32, u32), text: String| cells.entry(row).or_default().insert(column, text);
    if waits && formulas.iter().all(|(_, is_blank)| *is_blank) {
        formulas.into_iter().for_each(|(position, _)| _ = put(position, UNCALCULATED.to_owned()));
    }
    // A column of times that carry a date becomes clock times, counted from the first such day.
    let timed: BTreeSet<u32> =
        dated.iter().filter(|(_, days)| days.fract() != 0.0).map(|((_, column), _)| *column).collect();
    dated.retain(|((_, column), _)| timed.contains(column));
    let first_day = dated.iter().map(|(_, days)| days.floor()).fold(f64::INFINITY, f64::min);
    dated
        .into_iter()
        .filter(|(_, days)| days - first_day < MOST_DAYS)
        .for_each(|(position, days)| _ = put(position, clock(days - first_day)));
    Ok(cells)
}

fn clock(days: f64) -> String {
    let seconds = (days * 86_400.0).round() as u32;
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

fn shown(value: DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // Excel shows 15 digits, which hides what its arithmetic leaves behind.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(number).to_string(),
        DataRef::Bool(flag) => flag.to_string(),
        DataRef::SharedString(text) => text.to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        DataRef::DateTime(time) => clock_or_date(time),
        DataRef::Error(error) => error.to_string(),
    }
}

/// A time is held as days, so 25:30 is just over 1.
fn clock_or_date(time: ExcelDateTime) -> String {
    if !(0.0..3_000_000.0).contains(&time.as_f64()) {
        time.as_f64().to_string()
    } else if time.is_duration() || time.as_f64() < 2.0 {
        clock(time.as_f64())
    } else {
        let (year, month, day, hour, minute, ..) = time.to_ymd_hms_milli();
        format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}")
    }
}

fn csv(cells: &Cells, room: &mut Room) -> Result<String, Refusal> {
    let mut text = Vec::new();
    let mut next = 0;
    for (&number, row) in cells {
        let last = row.last_key_value().map_or(0, |(column, _)| *column);
        room.spend((number - next) as usize)?;
        room.spend(last as usize)?;
        text.resize(text.len() + (number - next) as usize, b'\n');
        let mut writer = csv::WriterBuilder::new().buffer_capacity(256).from_writer(&mut text);
        let line = |column| {
            row.get(&column)
                .map_or(String::new(), |cell| cell.replace("\r\n", "\n").replace(['\r', '\n'], LINE_BREAK))
        };
        writer.write_record((0..=last).map(line)).map_err(unreadable)?;
        next = number.saturating_add(1);
    }
    String::from_utf8(text).map_err(unreadable)
}
