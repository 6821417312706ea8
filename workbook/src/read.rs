//! Streams the cells, so that a stray one in a far corner of a sheet costs no more than its commas.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, Xlsx};

use crate::vet::vet;
use crate::{MAX_UNPACKED_BYTES, Refusal, Sheet};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;
/// The text of the cells, by row and then by column.
type Cells = BTreeMap<u32, BTreeMap<u32, String>>;

pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Refusal> {
    vet(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (mut sheets, mut room) = (Vec::new(), Room(MAX_UNPACKED_BYTES));
    for sheet in
        workbook.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        let cells = cells(&mut workbook, &sheet.name, &mut room)?;
        if !cells.is_empty() {
            let is_table = cells.values().any(|row| row.len() > 1);
            sheets.push(Sheet { name: sheet.name, csv: csv(&cells, &mut room)?, is_table });
        }
    }
    Ok(sheets)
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

fn cells(workbook: &mut Workbook, sheet: &str, room: &mut Room) -> Result<Cells, Refusal> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut cells = Cells::new();
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(unreadable)? {
        let text = match (cell.value, cell.formula) {
            // A program wrote the formula and nothing has worked it out. A blank would pass for "none".
            (DataRef::Empty, Some(_)) => "#FORMULA".to_owned(),
            (value, _) => shown(value),
        };
        room.spend(text.len() + 1)?;
        if !text.trim().is_empty() {
            cells.entry(cell.pos.0).or_default().insert(cell.pos.1, text);
        }
    }
    Ok(cells)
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
    let seconds = (time.as_f64() * 86_400.0).round() as u32;
    if !(0.0..3_000_000.0).contains(&time.as_f64()) {
        time.as_f64().to_string()
    } else if time.is_duration() || time.as_f64() < 2.0 {
        format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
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
        let line = |column| row.get(&column).map_or(String::new(), |cell| cell.replace(['\r', '\n'], " "));
        writer.write_record((0..=last).map(line)).map_err(unreadable)?;
        next = number.saturating_add(1);
    }
    String::from_utf8(text).map_err(unreadable)
}
