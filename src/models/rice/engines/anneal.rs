//! Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on the order of cooking.
//!
//! Every move swaps two stretches of the sequence, of which one may be empty. Stretches tend to be
//! whole runs of one kind, and to land beside their own kind, since most other moves only add
//! flushes. An engine cannot know its budget, so it cools again and again, each time more slowly.

use std::ops::Range;

use super::timing::{Best, Progress, Timing};
use crate::models::rice::line::Objective;
use crate::search::Random;

/// Temperatures in one cooling.
const LEVELS: u64 = 40;
/// In a long sequence, most moves stay within this many places.
const NEAR: usize = 24;
/// The last temperature, in mean flushes, when the makespan has its full weight.
const COLD: f64 = 0.2;

struct Cooling {
    /// The first temperature, in mean flushes.
    heat: f64,
    /// What a second of makespan weighs against a second of tardiness.
    haste: f64,
    from_best: bool,
}

/// These take turns. Even when only tardiness counts, a weight on the makespan steers the search
/// towards fewer flushes, but no one weight suits every day.
const COOLINGS: [Cooling; 4] = [
    Cooling { heat: 0.5, haste: 0.25, from_best: true },
    Cooling { heat: 3.0, haste: 0.5, from_best: false },
    Cooling { heat: 2.0, haste: 2.0, from_best: false },
    Cooling { heat: 10.0, haste: 0.06, from_best: false },
];

/// Puts `second` where `first` is, and `first` where `second` is. `first` is the earlier.
struct Swap {
    first: Range<usize>,
    second: Range<usize>,
}

pub(super) struct Annealer {
    random: Random,
    sequence: Vec<usize>,
    /// Where the line stands before each place, and after the last.
    before: Vec<Progress>,
    /// How many orders from each place on are late.
    late_from: Vec<i64>,
    /// The mean flush, which sets the scale of the temperatures.
    scale: f64,
    temperature: f64,
    haste: f64,
    /// Temperatures completed, over all coolings.
    pub levels: u64,
    moves_per_level: u64,
    moves_left: u64,
}

impl Annealer {
    pub(super) fn new(timing: &Timing, best: &Best, seed: u32) -> Self {
        let count = timing.count;
        let longest = |before| (0..count).map(|after| timing.plain_flush(before, after)).max().unwrap_or(0);
        let flush = (0..count).map(longest).sum::<i64>() as f64 / count as f64;
        let cooking = timing.cooking.iter().sum::<i64>() as f64 / count as f64;
        let mut annealer = Self {
            random: Random::new(seed),
            sequence: best.sequence.clone(),
            before: vec![Progress::default(); count + 1],
            late_from: vec![0; count + 1],
            scale: flush.max(cooking / 8.0),
            temperature: 0.0,
            haste: 0.0,
            levels: 0,
            moves_per_level: 3 * count as u64,
            moves_left: 0,
        };
        annealer.begin_level(timing, best);
        annealer
    }

    fn begin_level(&mut self, timing: &Timing, best: &Best) {
        match self.levels % LEVELS {
            0 => self.reheat(timing, best),
            level => {
                let cold = self.scale * COLD * (2.0 * self.haste).min(1.0);
                self.temperature *= libm::pow(cold / self.temperature, 1.0 / (LEVELS - level) as f64);
            }
        }
        self.moves_left = self.moves_per_level;
    }

    fn reheat(&mut self, timing: &Timing, best: &Best) {
        let cooling = &COOLINGS[(self.levels / LEVELS % COOLINGS.len() as u64) as usize];
        if cooling.from_best {
            self.sequence.clone_from(&best.sequence);
            self.retime(timing, 0);
        }
        self.haste = if timing.objective == Objective::Makespan { 1.0 } else { cooling.haste };
        // A flush delays every late order after it, so a late day has higher ridges to cross.
        self.temperature = self.scale * cooling.heat * (1.0 + self.late_from[0] as f64).sqrt();
        // Once a cooling is thorough, many of them do better than a few slower ones.
        let is_thorough = self.moves_per_level > 10 * (timing.count * timing.count) as u64;
        self.moves_per_level += self.moves_per_level / if is_thorough { 32 } else { 3 };
    }

    /// Tries one move.
    pub(super) fn step(&mut self, timing: &Timing, best: &mut Best) {
        if self.moves_left == 0 {
            self.levels += 1;
            self.begin_level(timing, best);
        }
        self.moves_left -= 1;
        let Some(swap) = self.propose(timing) else { return };
        // Drawing the worst acceptable energy first lets most moves be dropped part of the way.
        let allowance = -self.temperature * f64::from(libm::logf(self.random.unit() as f32));
        let limit = self.energy(self.before[timing.count]) + allowance;
        let record = if timing.objective == Objective::Makespan { 0 } else { best.cost.0 };
        if self.accepts(timing, &swap, limit, record) {
            let (from, to) = (swap.first.start, swap.second.end);
            self.sequence[from..to].rotate_left(swap.first.len());
            self.sequence[from..to - swap.first.len()].rotate_right(swap.second.len());
            self.retime(timing, from);
            let cost = timing.cost(self.before[timing.count]);
            if cost < best.cost {
                best.cost = cost;
                best.sequence.clone_from(&self.sequence);
            }
        }
    }

    fn energy(&self, end: Progress) -> f64 {
        end.tardiness as f64 + self.haste * end.time as f64
    }

    fn order_before(&self, timing: &Timing, place: usize) -> usize {
        if place == 0 { timing.nothing() } else { self.sequence[place - 1] }
    }

    fn retime(&mut self, timing: &Timing, from: usize) {
        for place in from..timing.count {
            let before = self.order_before(timing, place);
            self.before[place + 1] = timing.step(self.before[place], before, self.sequence[place]);
        }
        for place in (0..timing.count).rev() {
            let is_late = self.before[place + 1].tardiness > self.before[place].tardiness;
            self.late_from[place] = self.late_from[place + 1] + i64::from(is_late);
        }
    }

    /// Whether the energy after `swap` would be at most `limit`. A tardiness below the `record` is
    /// taken whatever its makespan, since that is the true goal.
    fn accepts(&self, timing: &Timing, Swap { first, second }: &Swap, limit: f64, record: i64) -> bool {
        let will_do = |end: Progress| end.tardiness < record || self.energy(end) <= limit;
        let end = self.before[timing.count];
        let (mut at, mut last) = (self.before[first.start], self.order_before(timing, first.start));
        // A move that saves more than a few flushes is too rare to wait for.
        let most_tardiness = record.max((limit - self.haste * (end.time as f64 - 4.0 * self.scale)) as i64);
        for stretch in [second.clone(), first.end..second.start, first.clone()] {
            for order in &self.sequence[stretch] {
                (at, last) = (timing.step(at, last, *order), *order);
                if at.tardiness > most_tardiness {
                    return false;
                }
            }
        }
        for place in second.end..timing.count {
            (at, last) = (timing.step(at, last, self.sequence[place]), self.sequence[place]);
            // From here on the sequence is the old one, shifted. Once no receiver can change the
            // shift, each late order gains or loses at most that, which bounds the result.
            let old = self.before[place + 1];
            let shift = at.time - old.time;
            let tardiness = at.tardiness + end.tardiness - old.tardiness;
            let least = match at.time.min(old.time) > timing.last_opening {
                true => Progress {
                    time: end.time + shift,
                    tardiness: tardiness + shift * self.late_from[place + 1],
                },
                false if shift >= 0 => Progress { time: end.time, tardiness },
                false => continue,
            };
            if shift == 0 || !will_do(least) {
                return will_do(least);
            }
        }
        will_do(at)
    }

    /// The run of one kind around `place`.
    fn run(&self, timing: &Timing, place: usize) -> Range<usize> {
        let kind = timing.kind[self.sequence[place]];
        let same = |order: &&usize| timing.kind[**order] == kind;
        let earlier = self.sequence[..place].iter().rev().take_while(same).count();
        place - earlier..place + self.sequence[place..].iter().take_while(same).count()
    }

    /// One order, its run, the head or tail of its run, or a few runs.
    fn stretch(&mut self, timing: &Timing, place: usize) -> Range<usize> {
        let shape = self.random.below(10);
        if shape < 3 {
            return place..place + 1;
        }
        let run = self.run(timing, place);
        match shape {
            3 => run.start..place + 1,
            4 => place..run.end,
            5..=7 => run,
            _ => {
                let further = (run.end + self.random.below(6)).min(timing.count - 1);
                run.start..self.run(timing, further).end
            }
        }
    }

    fn propose(&mut self, timing: &Timing) -> Option<Swap> {
        let count = timing.count;
        let place = self.random.below(count);
        let moved = self.stretch(timing, place);
        let reach = [4, NEAR / 2, NEAR, count][self.random.below(4)];
        let (earlier, later) = (moved.start.min(reach), (count - moved.end).min(reach));
        let pick = self.random.below(earlier + later);
        let mut other = if pick < earlier { moved.start - 1 - pick } else { moved.end + pick - earlier };
        if other >= count {
            return None;
        }
        let manner = self.random.below(10);
        if manner < 3 {
            // On to the next order of its own kind, if there is one.
            let kind = timing.kind[self.sequence[place]];
            let same = |at: &usize| timing.kind[self.sequence[*at]] == kind;
            let found =
                if other < moved.start { (0..=other).rev().find(same) } else { (other..count).find(same) };
            other = found.unwrap_or(other);
        }
        let target = if manner < 7 {
            let beside = match timing.kind[self.sequence[other]] == timing.kind[self.sequence[place]] {
                true => other..other + 1,
                false => self.run(timing, other),
            };
            let gap = if self.random.below(2) == 0 { beside.start } else { beside.end };
            gap..gap
        } else {
            self.stretch(timing, other)
        };
        let (first, second) = if other < moved.start { (target, moved) } else { (moved, target) };
        let is_still = (first.is_empty() || second.is_empty()) && first.end == second.start;
        (first.end <= second.start && !is_still).then_some(Swap { first, second })
    }
}
