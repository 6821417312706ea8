//! Dynamic programming with labels, for idle time; the paper has no method for it. It builds plans from the
//! last batch backwards: a batch ends at the earlier of its first unit's due time and the next batch's start.
//! For each number of units left to make, it keeps the endings that no other beats in both start time and earliness.

use crate::models::batch::bakery::Bakery;

/// About 100 MB.
const MOST_ENDINGS: usize = 4_000_000;
const TRIALS_A_STEP: usize = 50_000;

/// The last batches of a plan.
#[derive(Clone, Copy)]
struct Ending {
    /// The batch before it must end by this time.
    start: i64,
    /// The sum of its units' completions, which is to be greatest.
    score: i64,
    batches: u16,
    /// The ending that follows its first batch: the units left before that, and its place.
    next: (u16, u32),
}

impl Ending {
    fn merit(&self) -> (i64, std::cmp::Reverse<u16>) {
        (self.score, std::cmp::Reverse(self.batches))
    }
}

pub(super) enum Progress {
    Unfinished,
    /// The units made after each batch of the best plan.
    Done(Vec<usize>),
    OutOfRoom,
}

pub(super) struct Waiting {
    /// The earliest time at which each number of units can be done.
    earliest: Vec<i64>,
    /// For each number of units left, its endings by rising start, and so by falling merit.
    fronts: Vec<Vec<Ending>>,
    /// The front that is being built, and the size of the next first batch to try.
    left: usize,
    size: usize,
    kept: usize,
}

impl Waiting {
    /// `fewest` gives the fewest batches for each number of units, in a feasible bakery.
    pub(super) fn new(bakery: &Bakery, fewest: &[usize]) -> Self {
        let units = bakery.units();
        let mut fronts = vec![Vec::new(); units + 1];
        fronts[units].push(Ending { start: i64::MAX, score: 0, batches: 0, next: (0, 0) });
        let earliest =
            fewest.iter().enumerate().map(|(units, batches)| bakery.time(units, *batches)).collect();
        Self { earliest, fronts, left: units - 1, size: 1, kept: 0 }
    }

    pub(super) fn fraction(&self) -> f64 {
        let share = 1.0 - (self.left + 1) as f64 / self.fronts.len() as f64;
        share * share
    }

    pub(super) fn step(&mut self, bakery: &Bakery) -> Progress {
        let (left, due) = (self.left, bakery.dues[self.left]);
        // A start after the due time of the unit before is worth no more than one at that time.
        let latest_useful = left.checked_sub(1).map_or(0, |before| bakery.dues[before]);
        let (front, later) = self.fronts[left..].split_first_mut().expect("there is a front for each count");
        let mut trials = 0;
        while self.size <= bakery.max_batch.min(later.len()) {
            let (size, length) = (self.size, bakery.time(self.size, 1));
            // What is left must have time to be made before this batch starts.
            let soonest = self.earliest[left] + length;
            if soonest > due {
                break;
            }
            if trials > TRIALS_A_STEP {
                return Progress::Unfinished;
            }
            let followers = &later[size - 1];
            let first = followers.partition_point(|ending| ending.start < soonest);
            let mut rival = 0;
            for (place, next) in followers.iter().enumerate().skip(first) {
                let end = next.start.min(due);
                let new = Ending {
                    start: latest_useful.min(end - length),
                    score: next.score + end * size as i64,
                    batches: next.batches + 1,
                    next: ((left + size) as u16, place as u32),
                };
                rival = keep(front, new, rival);
                trials += 1;
                // Those that start later still leave this batch where it is, and score less.
                if end == due {
                    break;
                }
            }
            trials += 1;
            self.size += 1;
        }
        front.shrink_to_fit();
        self.kept += front.len();
        if left == 0 {
            return Progress::Done(self.cuts());
        }
        (self.left, self.size) = (left - 1, 1);
        if self.kept > MOST_ENDINGS { Progress::OutOfRoom } else { Progress::Unfinished }
    }

    fn cuts(&self) -> Vec<usize> {
        let mut ending = self.fronts[0][0];
        let follow = |_| {
            let (made, place) = (usize::from(ending.next.0), ending.next.1 as usize);
            ending = self.fronts[made][place];
            made
        };
        (0..self.fronts[0][0].batches).map(follow).collect()
    }
}

/// Adds `new` unless it is beaten, and drops what it beats. All before `from` start earlier than
/// it. Gives the same hint for an ending that starts no earlier.
#[inline]
fn keep(front: &mut Vec<Ending>, new: Ending, from: usize) -> usize {
    let is_earlier = |ending: &Ending| ending.start < new.start;
    let place = match from {
        0 => front.partition_point(is_earlier),
        _ => from + front[from..].iter().take_while(|ending| is_earlier(ending)).count(),
    };
    if front.get(place).is_some_and(|rival| rival.merit() >= new.merit()) {
        return place;
    }
    let beaten =
        place - front[..place].iter().rev().take_while(|ending| ending.merit() <= new.merit()).count();
    let end = place + usize::from(front.get(place).is_some_and(|rival| rival.start == new.start));
    front.splice(beaten..end, [new]);
    beaten
}
