//! The makespan of a flow shop for every place at which one job could be inserted, all in O(nm) (Taillard, 1990).

use super::shop::Shop;

/// An order of some jobs, with the heads and tails of its operations. They are worked out when next needed,
/// and only as far as a change has spoilt them.
#[derive(Clone)]
pub(super) struct Insertions {
    machines: usize,
    /// Job by job.
    times: Vec<i64>,
    releases: Vec<i64>,
    sequence: Vec<usize>,
    /// Row i: when each machine is done with the first i jobs.
    heads: Vec<i64>,
    /// Row i: how long the last i jobs take, from when the first of them starts on each machine.
    tails: Vec<i64>,
    /// Entry i: the makespan that the releases of the last i jobs force.
    floors: Vec<i64>,
    /// How many jobs at the front, and at the back, have their rows.
    sound: [usize; 2],
}

impl Insertions {
    pub(super) fn new(shop: &Shop) -> Self {
        let (jobs, machines) = (shop.jobs.len(), shop.machines.len());
        Self {
            machines,
            times: shop.jobs.iter().flat_map(|job| (0..machines).map(|machine| job.time(machine))).collect(),
            releases: shop.jobs.iter().map(|job| job.release).collect(),
            sequence: Vec::new(),
            heads: vec![0; (jobs + 1) * machines],
            tails: vec![0; (jobs + 1) * machines],
            floors: vec![0; jobs + 1],
            sound: [0; 2],
        }
    }

    pub(super) fn sequence(&self) -> &[usize] {
        &self.sequence
    }

    pub(super) fn set(&mut self, sequence: &[usize]) {
        sequence.clone_into(&mut self.sequence);
        self.sound = [0; 2];
    }

    pub(super) fn insert(&mut self, place: usize, job: usize) {
        self.spoil(place);
        self.sequence.insert(place, job);
    }

    pub(super) fn remove(&mut self, place: usize) -> usize {
        let job = self.sequence.remove(place);
        self.spoil(place);
        job
    }

    fn spoil(&mut self, place: usize) {
        self.sound = [self.sound[0].min(place), self.sound[1].min(self.sequence.len() - place)];
    }

    /// Makes ready the places from `first` to `last`.
    pub(super) fn prepare(&mut self, first: usize, last: usize) {
        let (width, count) = (self.machines, self.sequence.len());
        for row in self.sound[0]..last {
            let job = self.sequence[row];
            let (before, after) = self.heads[row * width..][..2 * width].split_at_mut(width);
            let mut end = self.releases[job];
            for ((head, free), time) in
                after.iter_mut().zip(&*before).zip(&self.times[job * width..][..width])
            {
                end = end.max(*free) + time;
                *head = end;
            }
        }
        for row in self.sound[1]..count - first {
            let job = self.sequence[count - 1 - row];
            let (later, own) = self.tails[row * width..][..2 * width].split_at_mut(width);
            let mut length = 0;
            for ((tail, rest), time) in
                own.iter_mut().zip(&*later).zip(&self.times[job * width..][..width]).rev()
            {
                length = length.max(*rest) + time;
                *tail = length;
            }
            self.floors[row + 1] = self.floors[row].max(self.releases[job] + length);
        }
        self.sound = [self.sound[0].max(last), self.sound[1].max(count - first)];
    }

    /// With `job` at a prepared place. Once it is known to be above `limit`, any value above that is given.
    pub(super) fn makespan_with(&self, job: usize, place: usize, limit: i64) -> i64 {
        let (width, behind) = (self.machines, self.sequence.len() - place);
        let (mut end, mut makespan) = (self.releases[job], self.floors[behind]);
        let around = self.heads[place * width..][..width].iter().zip(&self.tails[behind * width..][..width]);
        for ((free, tail), time) in around.zip(&self.times[job * width..][..width]) {
            end = end.max(*free) + time;
            makespan = makespan.max(end + tail);
            if makespan > limit {
                break;
            }
        }
        makespan
    }
}
