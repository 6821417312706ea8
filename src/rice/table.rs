//! The paper's table of orders (section 4.4): number, name, kg, due time, pots of water, and the
//! orders that it may follow with the short flush. Its "name" is the kind of rice.

use super::say;
use crate::input::grid::{Cell, Column, Grid, Header, Record};
use crate::input::{Layout, Node, Report};

pub(super) const LAYOUT: Layout =
    Layout { name: "rice_table", title: "table of rice orders", recognise, read };

const NUMBER: Column = Column::new(&[
    "number",
    "no",
    "id",
    "#",
    "order",
    "order number",
    "order no",
    "task",
    "task number",
    "task no",
    "job",
    "job number",
    "job no",
    "作業番号",
    "番号",
    "注文番号",
    "作業no",
    "注文",
]);
const NAME: Column = Column::new(&[
    "name",
    "order name",
    "task name",
    "job name",
    "item",
    "product",
    "作業名",
    "名前",
    "名称",
    "品名",
    "商品名",
]);
const RICE: Column = Column::new(&[
    "rice",
    "kind",
    "type",
    "kind of rice",
    "type of rice",
    "rice kind",
    "rice type",
    "rice name",
    "種類",
    "ご飯",
    "ご飯の種類",
    "品種",
]);
const KG: Column = Column {
    headings: &[
        "kg",
        "weight",
        "demand",
        "quantity",
        "qty",
        "amount",
        "weight kg",
        "demand kg",
        "quantity kg",
        "amount kg",
        "kilograms",
        "需要量",
        "需要",
        "数量",
        "重量",
        "量",
        "需要量kg",
    ],
    units: &["kg", "kilograms", "キロ"],
};
const DUE: Column =
    Column::new(&["due", "due time", "due date", "due by", "deadline", "納期", "納期時刻", "期限", "締切"]);
const FLUSH: Column = Column {
    headings: &[
        "flush",
        "flush pots",
        "flushing pots",
        "water pots",
        "pots of water",
        "sanitation",
        "sanitation pots",
        "adjustment pots",
        "調整釜数",
        "調整釜",
        "調整釜の数",
        "調整釜の個数",
        "サニテーション",
        "サニテーションに必要な調整釜数",
    ],
    units: &["pots", "pot", "個", "釜"],
};
const BASE_AFTER: Column = Column::new(&[
    "base_after",
    "same base",
    "same base as",
    "same base orders",
    "same base tasks",
    "short flush after",
    "may follow",
    "follows",
    "after",
    "ベースが同じ作業",
    "ベースのご飯が同じ作業",
    "ベースが同じ",
    "先行作業",
    "先行作業とベースのご飯が同じ作業",
    "先行作業とベースのご飯が同じ作業の一覧",
]);
const BASE: Column = Column::new(&["base", "base rice", "base kind", "ベース", "ベースのご飯"]);
const COLUMNS: &[&Column] = &[&NUMBER, &NAME, &RICE, &KG, &DUE, &FLUSH, &BASE_AFTER, &BASE];

/// Other models' tables have names, quantities and due times too, but seldom all three.
fn recognise(text: &str) -> bool {
    Header::find(text, COLUMNS).is_some_and(|header| {
        header.has(&FLUSH)
            || (header.has(&KG) && (header.has(&RICE) || header.has(&NAME) && header.has(&DUE)))
    })
}

/// Names in the order of their first rows, each as it was first written.
#[derive(Default)]
struct Spellings<'a> {
    cells: Vec<&'a Cell>,
    numbers: std::collections::BTreeMap<String, usize>,
}

impl<'a> Spellings<'a> {
    fn add(&mut self, cell: &'a Cell) -> usize {
        *self.numbers.entry(cell.key()).or_insert_with(|| {
            self.cells.push(cell);
            self.cells.len() - 1
        })
    }

    fn knows(&self, cell: &Cell) -> bool {
        self.numbers.contains_key(&cell.key())
    }

    /// `cell` in its first spelling.
    fn node(&self, cell: &Cell) -> Node {
        let first = self.numbers.get(&cell.key()).map_or(cell, |number| self.cells[*number]);
        Node::new(first.text.as_str(), cell.span.clone())
    }
}

fn read(text: &str, report: &Report) -> Option<Node> {
    let grid = Grid::read(text, COLUMNS, report)?;
    let has = |column| grid.header.has(column);
    let rice = if has(&NAME) && !has(&RICE) { &NAME } else { &RICE };
    grid.need(&[rice, &KG, &FLUSH])?;
    let id = if has(&NUMBER) { Some(&NUMBER) } else { (has(&NAME) && has(&RICE)).then_some(&NAME) };
    if has(&NUMBER) && has(&RICE) {
        grid.ignore(&NAME);
    }

    let (mut ids, mut kinds) = (Spellings::default(), Spellings::default());
    let mut rows_of_kind: Vec<Vec<Record>> = Vec::new();
    for record in grid.records() {
        id.and_then(|id| record.need(id)).map(|cell| ids.add(cell));
        record.need(&KG);
        if let Some(kind) = record.need(rice).map(|cell| kinds.add(cell)) {
            rows_of_kind.resize(kinds.cells.len(), Vec::new());
            rows_of_kind[kind].push(record);
        }
    }
    // A base need not be cooked today.
    grid.records().filter_map(|record| given(record, &BASE)).for_each(|base| _ = kinds.add(base));
    rows_of_kind.resize(kinds.cells.len(), Vec::new());

    let order = |(index, record): (usize, Record)| {
        let name = id.and_then(|id| record.get(id)).map(|cell| ids.node(cell));
        let before = |cell| Node::list(references(cell, &ids), cell.span.clone());
        let entries = [
            ("name", name.or_else(|| Some(Node::new((index + 1).to_string(), record.span())))),
            ("rice", record.get(rice).map(|cell| kinds.node(cell))),
            ("kg", record.number(&KG)),
            ("due", given(record, &DUE).and_then(|_| record.clock(&DUE))),
            ("flush", record.number(&FLUSH)),
            ("base_after", given(record, &BASE_AFTER).map(before)),
        ];
        Node::table(entries.into_iter().filter_map(|(key, node)| Some((key, node?))), record.span())
    };
    let kind = |(name, rows): (&&Cell, &Vec<Record>)| {
        let mut bases = rows.iter().filter_map(|record| given(*record, &BASE));
        let base = bases.next();
        if let Some(other) = bases.find(|other| Some(other.key()) != base.map(Cell::key)) {
            report.error(other.span.clone(), say::two_bases(&name.text));
        }
        // The kind's flush serves the rows that leave theirs blank.
        let has_blank = rows.iter().any(|record| record.get(&FLUSH).is_none());
        let entries = [
            ("name", Some(name.node())),
            ("flush", rows.iter().filter(|_| has_blank).find_map(|record| record.number(&FLUSH))),
            ("base", base.filter(|base| base.key() != name.key()).map(|base| kinds.node(base))),
        ];
        Node::table(entries.into_iter().filter_map(|(key, node)| Some((key, node?))), name.span.clone())
    };
    let entries = [
        ("model", Node::new("rice", 0..0)),
        ("kinds", Node::list(kinds.cells.iter().zip(&rows_of_kind).map(kind), grid.span())),
        ("orders", Node::list(grid.records().enumerate().map(order), grid.span())),
    ];
    (!report.has_errors()).then(|| Node::table(entries, grid.span()))
}

fn given<'a>(record: Record<'a>, column: &Column) -> Option<&'a Cell> {
    record.get(column).filter(|cell| !cell.is_none())
}

/// The orders that a cell lists. A space or a slash separates two, unless it is part of a name.
fn references(cell: &Cell, ids: &Spellings) -> Vec<Node> {
    let pieces = cell.split(&[',', ';', '、', '|', '\n']).into_iter().flat_map(|piece| {
        if ids.knows(&piece) { vec![piece] } else { piece.split(&[' ', '\u{a0}', '\u{3000}', '/', '・']) }
    });
    pieces
        .map(|piece| if ids.knows(&piece) { ids.node(&piece) } else { Node::new(piece.key(), piece.span) })
        .collect()
}
