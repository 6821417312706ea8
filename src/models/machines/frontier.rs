//! A partial schedule that grows by one task at a time, each as early as it can go after those before it:
//! list scheduling (Graham, 1966). With preemption, a job fills the gaps that earlier ones have left.

use super::shop::{FOREVER, Kind, Shop};
use super::timetable::{Piece, Timetable};

#[derive(Clone)]
pub(super) struct Frontier {
    /// When each machine is next free, and the job that it had last.
    pub free: Vec<i64>,
    pub last: Vec<Option<usize>>,
    /// When each job's latest piece ends, or else its release.
    pub ends: Vec<i64>,
    /// For each task.
    pub placed: Vec<bool>,
    /// Of the finished jobs.
    pub cost: i64,
    /// Each job's tasks that are not placed.
    left: Vec<usize>,
    /// Each machine's idle stretches. Empty without preemption.
    gaps: Vec<Vec<(i64, i64)>>,
}

impl Frontier {
    pub(super) fn new(shop: &Shop) -> Self {
        let machines = shop.machines.len();
        Self {
            free: vec![0; machines],
            last: vec![None; machines],
            ends: shop.jobs.iter().map(|job| job.release).collect(),
            placed: vec![false; shop.tasks()],
            cost: shop.objective.nothing(),
            left: vec![shop.tasks() / shop.jobs.len(); shop.jobs.len()],
            gaps: vec![vec![(0, FOREVER)]; if shop.preempt { machines } else { 0 }],
        }
    }

    /// One that runs each job in one piece, even where preemption is allowed.
    pub(super) fn unbroken(shop: &Shop) -> Self {
        Self { gaps: Vec::new(), ..Self::new(shop) }
    }

    /// As `clone_from` would, but keeping the memory.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.free.clone_from(&other.free);
        self.last.clone_from(&other.last);
        self.ends.clone_from(&other.ends);
        self.placed.clone_from(&other.placed);
        self.left.clone_from(&other.left);
        self.gaps.clone_from(&other.gaps);
        self.cost = other.cost;
    }

    pub(super) fn is_finished(&self, job: usize) -> bool {
        self.left[job] == 0
    }

    /// Whether a task is still to be placed, and all that it follows has been.
    pub(super) fn is_eligible(&self, shop: &Shop, task: usize) -> bool {
        !self.placed[task]
            && shop.jobs[shop.job_of(task)].predecessors.iter().all(|before| self.placed[*before])
    }

    pub(super) fn ready(&self, shop: &Shop, job: usize) -> i64 {
        shop.jobs[job].predecessors.iter().map(|before| self.ends[*before]).fold(self.ends[job], i64::max)
    }

    /// Where a job that is ready at `ready` would run, if it came next on a machine.
    pub(super) fn next_on(&self, shop: &Shop, job: usize, machine: usize, ready: i64) -> Piece {
        let start = ready.max(self.free[machine] + shop.setup(self.last[machine], job));
        Piece { job, machine, start, end: start + shop.jobs[job].time(machine) }
    }

    /// Of parallel machines, it takes `machine`, or else the lowest on which the job ends first.
    pub(super) fn place(
        &mut self,
        shop: &Shop,
        task: usize,
        machine: Option<usize>,
        mut record: impl FnMut(Piece),
    ) {
        let (job, machines) = (shop.job_of(task), self.free.len());
        let ready = self.ready(shop, job);
        match (shop.kind, machine) {
            _ if !self.gaps.is_empty() => self.fill_gaps(job, ready, shop.jobs[job].work, record),
            (Kind::Flow, _) => (0..machines)
                .for_each(|machine| record(self.run(self.next_on(shop, job, machine, self.ends[job])))),
            (Kind::Open, _) if shop.jobs[job].time(task % machines) == 0 => {
                let release = shop.jobs[job].release;
                record(Piece { job, machine: task % machines, start: release, end: release });
            }
            (Kind::Open, _) => record(self.run(self.next_on(shop, job, task % machines, ready))),
            (_, Some(machine)) => record(self.run(self.next_on(shop, job, machine, ready))),
            (_, None) => {
                let choices = (0..machines).map(|machine| self.next_on(shop, job, machine, ready));
                record(self.run(choices.min_by_key(|piece| piece.end).expect("there is a machine")));
            }
        }
        self.placed[task] = true;
        self.left[job] -= 1;
        if self.is_finished(job) {
            self.cost = shop.objective.join(self.cost, shop.cost(job, self.ends[job]));
        }
    }

    fn run(&mut self, piece: Piece) -> Piece {
        (self.free[piece.machine], self.last[piece.machine], self.ends[piece.job]) =
            (piece.end, Some(piece.job), piece.end);
        piece
    }

    fn fill_gaps(&mut self, job: usize, mut now: i64, mut work: i64, mut record: impl FnMut(Piece)) {
        while work > 0 {
            let next_gap = |(machine, gaps): (usize, &Vec<(i64, i64)>)| {
                let place = gaps.partition_point(|gap| gap.1 <= now);
                (gaps[place].0.max(now), machine, place)
            };
            let (start, machine, place) =
                self.gaps.iter().enumerate().map(next_gap).min().expect("there is a machine");
            let (from, to) = self.gaps[machine][place];
            now = to.min(start + work);
            work -= now - start;
            self.gaps[machine]
                .splice(place..=place, [(from, start), (now, to)].into_iter().filter(|gap| gap.0 < gap.1));
            self.free[machine] = self.gaps[machine][0].0;
            record(Piece { job, machine, start, end: now });
        }
        self.ends[job] = now;
    }
}

/// The schedule of some tasks in this order.
pub(super) fn timetable(shop: &Shop, sequence: &[usize]) -> Timetable {
    let (mut frontier, mut pieces) = (Frontier::new(shop), Vec::new());
    sequence.iter().for_each(|task| frontier.place(shop, *task, None, |piece| pieces.push(piece)));
    pieces
}

/// That schedule without its pieces, or `None` if the order breaks a precedence.
pub(super) fn outcome(shop: &Shop, sequence: &[usize]) -> Option<Frontier> {
    let mut frontier = Frontier::new(shop);
    for task in sequence {
        frontier.is_eligible(shop, *task).then(|| frontier.place(shop, *task, None, drop))?;
    }
    Some(frontier)
}

/// About how many steps either takes.
pub(super) fn effort(shop: &Shop) -> usize {
    let links: usize = shop.jobs.iter().map(|job| job.predecessors.len()).sum();
    50 + links + 4 * shop.jobs.len() * shop.machines.len()
}
