//! Columns and their headings, and those that several kinds of table have.

/// A column that a model knows. Each list of headings is separated by commas. Case, spacing,
/// punctuation, a remark in brackets and an "ID" at the end make no difference to a heading.
pub(crate) struct Column {
    /// The plainest comes first, and is the column's name.
    pub(super) headings: &'static str,
    /// Headings that count only where no better one does, since they may mean something else.
    pub(super) loose: &'static str,
    /// Headings that count where they are numbered or repeated, such as `Machine 1` and `Machine 2`.
    pub(super) numbered: &'static str,
    /// Whether it holds a list, which may run on under empty headings.
    pub(super) spills: bool,
    /// Spellings of the one unit that its numbers are in, if it matters. A cell may end in one, and
    /// a heading with anything else in brackets is refused.
    pub(super) units: &'static [&'static str],
}

impl Column {
    pub(crate) const fn new(headings: &'static str) -> Self {
        Self { headings, loose: "", numbered: "", spills: false, units: &[] }
    }

    pub(crate) const fn or(self, loose: &'static str) -> Self {
        Self { loose, ..self }
    }

    pub(crate) const fn numbered(self, numbered: &'static str) -> Self {
        Self { numbered, ..self }
    }

    pub(crate) const fn spilling(self) -> Self {
        Self { spills: true, ..self }
    }

    pub(crate) const fn measured_in(self, units: &'static [&'static str]) -> Self {
        Self { units, ..self }
    }

    pub(crate) fn name(&self) -> &'static str {
        self.headings.split(',').next().unwrap_or_default()
    }
}

pub(crate) const DURATION: Column = Column::new(
    "duration, time, processing time, process time, proc time, processing, operation time, op time, run time, \
     standard time, task time, activity time, dur, durations, times, processing times, \
     処理時間, 加工時間, 作業時間, 所要時間, 標準時間, 所要日数, 期間, 工期",
)
.or("length, estimate, pt, p, seconds, minutes, mins, hours, days, weeks, 時間, 日数, 分");

pub(crate) const DUE: Column = Column::new(
    "due, due date, due time, due by, due at, delivery date, delivery time, 納期, 納期時刻, 期日",
)
.or("deadline, dd, 期限, 締切, 締め切り");

pub(crate) const RELEASE: Column = Column::new(
    "release, release date, release time, ready, ready time, arrival, arrival time, earliest start, available from, \
     リリース, リリース時刻, 開始可能時刻, 開始可能日, 着手可能時刻, 着手可能日, 到着時刻, 投入時刻",
);

/// "Priority" is left out, since 1 may be the highest or the lowest.
pub(crate) const WEIGHT: Column =
    Column::new("weight, tardiness weight, penalty, importance, 重み, 重要度, ウェイト");

pub(crate) const QUANTITY: Column =
    Column::new("quantity, qty, units, demand, amount, count, 数量, 個数, 需要量, 出荷量, 出荷数")
        .or("number of units, pieces, pcs, size, portions, 需要, 必要数, 数, 量");

pub(crate) const AFTER: Column = Column::new(
    "predecessors, predecessor, immediate predecessors, immediate predecessor, preceding tasks, preceding activities, \
     preceded by, pred, preds, after, depends on, depends, dependencies, dependency, prerequisites, precedence, \
     先行作業, 先行タスク, 先行工程, 先行, 前作業, 前工程, 直前作業, 直前の作業",
)
.numbered("predecessor, pred, 先行作業")
.spilling();

/// Time between two steps, which no table takes.
pub(crate) const BETWEEN: Column = Column::new(
    "setup, setup time, setup times, changeover, changeover time, changeover times, transport, transport time, \
     transport times, transportation time, travel time, travel times, transfer time, move time, lag, \
     段取り, 段取り時間, 段取時間, 搬送時間, 運搬時間, 輸送時間, 移動時間",
);
