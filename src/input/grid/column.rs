//! Columns and their headings, and those that several kinds of table have.

use super::Cell;

/// A column that a model knows. Each list of headings is separated by commas. Case, spacing,
/// punctuation, a remark in brackets and an "ID" at the end make no difference to a heading.
///
/// A table's [first edition](crate::input::Edition) is frozen, so a new heading goes in `also` or `or_also`.
pub(crate) struct Column {
    /// The plainest comes first, and is the column's name.
    pub(super) headings: &'static str,
    /// Headings that count only where no better one does, since they may mean something else.
    pub(super) loose: &'static str,
    /// Headings that count where they are numbered or repeated, such as `Machine 1` and `Machine 2`.
    pub(super) numbered: &'static str,
    /// More of the first two sorts, which the first edition lacks. It lacks the next three as well.
    pub(super) more: [&'static str; 2],
    /// Parts of a heading that show this column, where nothing else does.
    pub(super) parts: &'static str,
    /// Letters that count only together: the first of every column that has these, or the second of each, and so on.
    pub(super) letters: &'static str,
    /// Whether a cell is of a sort that only this column holds, so that any heading will do.
    pub(super) is_shown_by: Option<fn(&Cell) -> bool>,
    pub(super) is_in_first_edition: bool,
    /// Whether it holds a list, which may run on under empty headings.
    pub(super) spills: bool,
    /// Whether as a setting it has a word for its value, and not a number.
    pub(super) is_worded: bool,
    /// Spellings of the one unit that its numbers are in, if it matters. A cell may end in one, and
    /// a heading with anything else in brackets is refused.
    pub(super) units: &'static [&'static str],
}

impl Column {
    /// One that the first edition has.
    pub(crate) const fn new(headings: &'static str) -> Self {
        Self {
            headings,
            loose: "",
            numbered: "",
            more: [""; 2],
            parts: "",
            letters: "",
            is_shown_by: None,
            is_in_first_edition: true,
            spills: false,
            is_worded: false,
            units: &[],
        }
    }

    pub(crate) const fn later(headings: &'static str) -> Self {
        Self { is_in_first_edition: false, ..Self::new(headings) }
    }

    pub(crate) const fn also(self, headings: &'static str) -> Self {
        Self { more: [headings, self.more[1]], ..self }
    }

    pub(crate) const fn or_also(self, loose: &'static str) -> Self {
        Self { more: [self.more[0], loose], ..self }
    }

    pub(crate) const fn containing(self, parts: &'static str) -> Self {
        Self { parts, ..self }
    }

    pub(crate) const fn lettered(self, letters: &'static str) -> Self {
        Self { letters, ..self }
    }

    pub(crate) const fn shown_by(self, test: fn(&Cell) -> bool) -> Self {
        Self { is_shown_by: Some(test), ..self }
    }

    pub(crate) const fn worded(self) -> Self {
        Self { is_worded: true, ..self }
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
.or("length, estimate, pt, p, seconds, minutes, mins, hours, days, weeks, 時間, 日数, 分")
.also("normal time, normal duration, expected time, expected duration, estimated time, estimated duration, time required, \
     required time, job time, job work, work time, service time, burst time, execution time, activity duration, task duration, \
     time estimate, planned duration, original duration, 作業日数, 標準日数, 標準所要日数, 標準作業時間, 標準作業日数, 処理日数, 加工日数, \
     実行時間, 作業期間, 必要日数, 見積時間")
.or_also("burst, bt, pj, pi, t, tj, ti, te, months, 週数, 工数")
.containing("duration, duraci, duraç, durée, dauer, processing, 所要, 処理時間, 加工時間, 作業時間");

pub(crate) const DUE: Column = Column::new(
    "due, due date, due time, due by, due at, delivery date, delivery time, 納期, 納期時刻, 期日",
)
.or("deadline, dd, 期限, 締切, 締め切り")
.also("due dates, due day, due in, promised, promise date")
.containing("duedate, due in, until due, till due, 納期");

pub(crate) const RELEASE: Column = Column::new(
    "release, release date, release time, ready, ready time, arrival, arrival time, earliest start, available from, \
     リリース, リリース時刻, 開始可能時刻, 開始可能日, 着手可能時刻, 着手可能日, 到着時刻, 投入時刻").also("release dates, released, arrives, available at, 到着, 到着日, 到着時間, 開始可能").containing("release, arriv, 到着, 可能時");

/// "Priority" is left out, since 1 may be the highest or the lowest.
pub(crate) const WEIGHT: Column =
    Column::new("weight, tardiness weight, penalty, importance, 重み, 重要度, ウェイト")
        .also("weights, job weight, ウエイト, 重み係数");

pub(crate) const QUANTITY: Column =
    Column::new("quantity, qty, units, demand, amount, count, 数量, 個数, 需要量, 出荷量, 出荷数")
        .or("number of units, pieces, pcs, size, portions, 需要, 必要数, 数, 量");

pub(crate) const AFTER: Column = Column::new(
    "predecessors, predecessor, immediate predecessors, immediate predecessor, preceding tasks, preceding activities, \
     preceded by, pred, preds, after, depends on, depends, dependencies, dependency, prerequisites, precedence, \
     先行作業, 先行タスク, 先行工程, 先行, 前作業, 前工程, 直前作業, 直前の作業",
)
.containing("predec, preced, prereq, pre-req, depend, must follow, waits for, prédéc, antéc, anteces, vorgänger, 先行, 前提, 依存")
.numbered("predecessor, pred, 先行作業")
.spilling();

/// Time between two steps, which no table takes.
pub(crate) const BETWEEN: Column = Column::new(
    "setup, setup time, setup times, changeover, changeover time, changeover times, transport, transport time, \
     transport times, transportation time, travel time, travel times, transfer time, move time, lag, \
     段取り, 段取り時間, 段取時間, 搬送時間, 運搬時間, 輸送時間, 移動時間",
);

pub(crate) const JOB: Column = Column::new("job, ジョブ, 仕事").also("jobs").or("job name, job no, job nr, job number, work order, order, order no, order number, product, part, item, lot, name, task, \
     ジョブ名, ジョブ番号, 仕事名, 仕事番号, 製品, 製品名, 品名, 部品, 部品名, 注文, 注文番号, オーダー, ロット",
);

pub(crate) const STEP: Column = Column::new("step, seq, sequence, 工程番号, 工程順, 工順, 順序, 順番").or(
    "step no, step number, op no, operation no, operation number, operation, op, stage, position, order, task, \
     process, 工程, 作業, 作業番号, ステップ",
).also("op seq, op sequence, op order, operation seq, operation order, step order");

pub(crate) const MACHINE: Column = Column::new("machine, work center, work centre, workstation, 機械, 設備, マシン")
    .or("machine name, machine no, machine nr, machine number, resource, station, equipment, mc, m, 機械名, 機械番号, 設備名, 使用機械, 使用設備, 装置")
.or_also("使用可能な機械, 使用可能機械, 担当機械, 加工機械");

/// Every kind of table has this setting.
pub(crate) const OBJECTIVE: Column = Column::later(
    "objective, goal, minimise, minimize, criterion, objective function, 目的, 目的関数, 評価基準, 評価尺度",
)
.worded();

/// It matters only where there is something to weigh, and even then 1 may be the highest or the lowest.
pub(crate) const PRIORITY: Column = Column::later("priority, 優先度, 優先順位");
