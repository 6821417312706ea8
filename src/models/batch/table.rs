//! A table of shipments, with the oven's times on rows above it or in columns of their own.

use crate::input::grid::column::{DUE, QUANTITY};
use crate::input::grid::{Column, Grid, Kind, Record, Value, messages, template};
use crate::input::{Layout, Node, Reader};

pub(super) const LAYOUT: Layout = Layout {
    name: "shipment_table",
    title: "table of shipments",
    reader: Reader::Table(Kind {
        columns: &[&TIME, &QUANTITY, &LABEL],
        needed: &[&[&TIME], &[&QUANTITY]],
        settings: &[&SETUP, &UNIT_TIME, &MAX_BATCH, &IDLE],
        template: template!("batch/shipment_table"),
        read,
        has_first_edition: true,
        ..Kind::PLAIN
    }),
};

const TIME: Column = DUE.or("deadline, time, ship time, shipping time, ship at, leaves, departure, 期限, 締切, 出荷時刻, 出荷時間, 時刻");
/// It helps to tell the table by. Results number the shipments by their due times.
const LABEL: Column = Column::new("shipment, name, order, customer, 出荷, 出荷先, 便, 名前, 注文")
    .or("delivery, number, no, id, #, 番号");
const SETUP: Column = Column::new(
    "setup, setup time, batch setup, 段取り, 段取り時間, 段取時間, セットアップ, セットアップ時間, 準備時間",
);
const UNIT_TIME: Column = Column::new(
    "unit_time, time per unit, per unit, unit processing time, processing time, 単位時間, 単位処理時間, 単位加工時間, 処理時間, 加工時間",
);
const MAX_BATCH: Column =
    Column::new("max_batch, max batch size, largest batch, capacity, 最大バッチ, 最大バッチサイズ, 容量");

const IDLE: Column =
    Column::later("idle, allow idle, idle allowed, idle time allowed, 遊休, 待機, アイドル").worded();

fn read(grid: &Grid) -> Option<Node> {
    let needed = |column: &Column| {
        grid.setting(column)
            .map(Value::time)
            .or_else(|| grid.report.fail(grid.span(), messages::missing_setting(column.name())))
    };
    let (setup, unit_time) = (needed(&SETUP), needed(&UNIT_TIME));
    let shipment = |row: Record| {
        let entries =
            [("due", row.need(&TIME).map(Value::time)), ("quantity", row.need(&QUANTITY).map(Value::number))];
        Node::sparse(entries, row.span())
    };
    let shipments = Node::list(grid.records().map(shipment), grid.span());
    let entries = [
        ("time_unit", grid.time_unit()),
        ("setup", setup),
        ("unit_time", unit_time),
        ("max_batch", grid.setting(&MAX_BATCH).map(Value::number)),
        ("idle", grid.setting(&IDLE).map(Value::flag)),
        ("shipments", Some(shipments)),
    ];
    grid.instance("batch", entries)
}
