//! When one machine is idle, for decoders that put each operation into the earliest gap that holds it.

#[derive(Clone)]
pub(crate) struct Timeline {
    /// In time order, after a first that nothing fits. Only `gaps[..count]` are in use.
    gaps: Vec<(i64, i64)>,
    count: usize,
    /// The end of its last operation.
    free: i64,
    /// No gap below this could hold any of its operations.
    useful: i64,
}

impl Timeline {
    /// One for each machine. `operations` gives the machine and the least time of each that may be booked.
    pub(crate) fn of_machines(machines: usize, operations: impl Iterator<Item = (usize, i64)>) -> Vec<Self> {
        let mut all = vec![Self { gaps: vec![(-1, -1)], count: 1, free: 0, useful: i64::MAX }; machines];
        for (machine, shortest) in operations.filter(|(_, shortest)| *shortest > 0) {
            all[machine].gaps.push((0, 0));
            all[machine].useful = all[machine].useful.min(shortest);
        }
        all
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        (self.count, self.free) = (1, 0);
    }

    /// Makes it forget every gap, so that each operation queues behind the last.
    pub(crate) fn ignore_gaps(&mut self) {
        self.useful = i64::MAX;
    }

    /// Takes the earliest time from `ready` on that holds an operation, and gives its start and end. `shortest` is above 0.
    #[inline(always)]
    pub(crate) fn book(&mut self, ready: i64, shortest: i64, finish: impl Fn(i64) -> i64) -> (i64, i64) {
        let mut first = self.count;
        while self.gaps[first - 1].1 >= ready + shortest {
            first -= 1;
        }
        for place in first..self.count {
            let (opens, closes) = self.gaps[place];
            let start = opens.max(ready);
            let end = if start + shortest <= closes { finish(start) } else { continue };
            if end > closes {
                continue;
            }
            self.gaps[place].0 = end;
            if start - opens >= self.useful {
                self.gaps.copy_within(place..self.count, place + 1);
                self.gaps[place] = (opens, start);
                self.count += 1;
            }
            return (start, end);
        }
        let start = self.free.max(ready);
        // Writing the gap whether or not it counts saves a branch that could go either way.
        self.gaps[self.count] = (self.free, start);
        self.count += usize::from(start - self.free >= self.useful);
        self.free = finish(start);
        (start, self.free)
    }
}
