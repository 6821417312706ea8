//! The paper's table of orders (section 4.4): number, name, kg, due time, pots of water, and the
//! orders that it may follow with the short flush. Its "name" is the kind of rice.

use crate::input::grid::{Cell, Column, Grid, Kind, Record, Spellings, Value, template};
use crate::input::{Layout, Node, Reader};

pub(super) const LAYOUT: Layout = Layout {
    name: "rice_table",
    title: "table of rice orders",
    reader: Reader::Table(Kind {
        columns: &[&NUMBER, &NAME, &RICE, &KG, &DUE, &FLUSH, &BASE_AFTER, &BASE],
        needed: &[&[&RICE, &NAME], &[&KG], &[&FLUSH]],
        template: template!("rice/rice_table"),
        read,
        has_first_edition: true,
        ..Kind::PLAIN
    }),
};

const NUMBER: Column = Column::new(
    "number, no, id, #, order, order number, order no, task, task number, task no, job, job number, \
     job no, 作業番号, 番号, 注文番号, 作業no, 注文",
);
const NAME: Column =
    Column::new("name, order name, task name, job name, item, product, 作業名, 名前, 名称, 品名, 商品名");
const RICE: Column = Column::new(
    "rice, kind, type, kind of rice, type of rice, rice kind, rice type, rice name, 種類, ご飯, \
     ご飯の種類, 品種",
);
const KG: Column = Column::new(
    "kg, weight, demand, quantity, qty, amount, weight kg, demand kg, quantity kg, amount kg, \
     kilograms, 需要量, 需要, 数量, 重量, 量, 需要量kg",
)
.measured_in(&["kg", "kilograms", "キロ"]);
const DUE: Column = Column::new("due, due time, due date, due by, deadline, 納期, 納期時刻, 期限, 締切");
const FLUSH: Column = Column::new(
    "flush, flush pots, flushing pots, water pots, pots of water, sanitation, sanitation pots, \
     adjustment pots, 調整釜数, 調整釜, 調整釜の数, 調整釜の個数, サニテーション, \
     サニテーションに必要な調整釜数",
)
.measured_in(&["pots", "pot", "個", "釜"]);
const BASE_AFTER: Column = Column::new(
    "base_after, same base, same base as, same base orders, same base tasks, short flush after, \
     may follow, follows, after, ベースが同じ作業, ベースのご飯が同じ作業, ベースが同じ, 先行作業, \
     先行作業とベースのご飯が同じ作業, 先行作業とベースのご飯が同じ作業の一覧",
);
const BASE: Column = Column::new("base, base rice, base kind, ベース, ベースのご飯");

fn read(grid: &Grid) -> Option<Node> {
    let has = |column| grid.has(column);
    let rice = if has(&RICE) { &RICE } else { &NAME };
    let id = if has(&NUMBER) { Some(&NUMBER) } else { (has(&NAME) && has(&RICE)).then_some(&NAME) };

    let (mut ids, mut kinds) = (Spellings::default(), Spellings::default());
    let mut rows_of_kind: Vec<Vec<Record>> = Vec::new();
    for record in grid.records() {
        id.and_then(|id| record.need(id)).map(|cell| ids.add(&cell));
        record.need(&KG);
        if let Some(kind) = record.need(rice).map(|cell| kinds.add(&cell)) {
            rows_of_kind.resize(kinds.len(), Vec::new());
            rows_of_kind[kind].push(record);
        }
    }
    // A base need not be cooked today.
    grid.records().filter_map(|record| record.given(&BASE)).for_each(|base| _ = kinds.add(&base));
    rows_of_kind.resize(kinds.len(), Vec::new());

    let flush = |record: &Record| record.get(&FLUSH).map(|pots| pots.amount(&FLUSH));
    let order = |(index, record): (usize, Record)| {
        let name = id.and_then(|id| record.get(id)).map(|cell| ids.node(&cell));
        let before = |cell: Value| {
            let orders = cell.list(|order| ids.find(order).is_some());
            Node::list(orders.iter().map(|order| ids.node(order)), cell.span.clone())
        };
        let entries = [
            ("name", name.or_else(|| Some(Node::new((index + 1).to_string(), record.span())))),
            ("rice", record.get(rice).map(|cell| kinds.node(&cell))),
            ("kg", record.get(&KG).map(|kg| kg.amount(&KG))),
            ("due", record.given(&DUE).map(Value::clock)),
            ("flush", flush(&record)),
            ("base_after", record.given(&BASE_AFTER).map(before)),
        ];
        Node::sparse(entries, record.span())
    };
    let kind = |(name, rows): (&Cell, &Vec<Record>)| {
        let base = Value::once(rows, &BASE);
        // The kind's flush serves the rows that leave theirs blank.
        let has_blank = rows.iter().any(|record| record.get(&FLUSH).is_none());
        let entries = [
            ("name", Some(name.node())),
            ("flush", rows.iter().filter(|_| has_blank).find_map(flush)),
            ("base", base.filter(|base| base.key() != name.key()).map(|base| kinds.node(&base))),
        ];
        Node::sparse(entries, name.span.clone())
    };
    kinds.note_lookalikes(grid.report);
    let entries = [
        ("kinds", Some(Node::list(kinds.iter().zip(&rows_of_kind).map(kind), grid.span()))),
        ("orders", Some(Node::list(grid.records().enumerate().map(order), grid.span()))),
    ];
    grid.instance("rice", entries)
}
