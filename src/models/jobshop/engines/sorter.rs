//! Sorting operations by time, which would otherwise be half the cost of an evaluation.

/// Past this many in one bucket, an insertion sort is no longer the quick way to finish.
const CROWDED: u32 = 24;

/// Scratch space, so that a sort allocates nothing.
#[derive(Clone)]
pub(super) struct Sorter {
    keyed: Vec<(i64, usize)>,
    sorted: Vec<(i64, usize)>,
    buckets: Vec<u32>,
}

impl Sorter {
    pub(super) fn new(most: usize) -> Self {
        Self {
            keyed: Vec::with_capacity(most),
            sorted: vec![(0, 0); most],
            buckets: vec![0; (2 * most).next_power_of_two()],
        }
    }

    /// Sorts by `time`, then by number, which keeps each route in order. Times spread fairly
    /// evenly, so dealing them into buckets leaves little to compare.
    pub(super) fn sort(&mut self, operations: &mut [usize], time: impl Fn(usize) -> i64) {
        self.keyed.clear();
        self.keyed.extend(operations.iter().map(|index| (time(*index), *index)));
        self.sort_keyed(operations);
    }

    fn sort_keyed(&mut self, operations: &mut [usize]) {
        let Some(&(first, _)) = self.keyed.first() else { return };
        let (least, most) = self
            .keyed
            .iter()
            .fold((first, first), |(least, most), (time, _)| (least.min(*time), most.max(*time)));
        let shift = (i64::BITS - (most - least).leading_zeros()).saturating_sub(self.buckets.len().ilog2());
        let bucket = |time: i64| ((time - least) >> shift) as usize;
        let buckets = &mut self.buckets[..=bucket(most)];
        buckets.fill(0);
        self.keyed.iter().for_each(|(time, _)| buckets[bucket(*time)] += 1);
        let (mut before, mut fullest) = (0, 0);
        for count in buckets.iter_mut() {
            fullest = fullest.max(*count);
            before += std::mem::replace(count, before);
        }
        let sorted = &mut self.sorted[..operations.len()];
        for entry in &self.keyed {
            let place = &mut buckets[bucket(entry.0)];
            sorted[*place as usize] = *entry;
            *place += 1;
        }
        if fullest > CROWDED {
            sorted.sort_unstable();
        }
        let wide = |(time, index): (i64, usize)| i128::from(time) << 64 | index as i128;
        for mut place in 1..sorted.len() {
            let entry = sorted[place];
            while place > 0 && wide(entry) < wide(sorted[place - 1]) {
                sorted[place] = sorted[place - 1];
                place -= 1;
            }
            sorted[place] = entry;
        }
        operations.iter_mut().zip(sorted).for_each(|(operation, (_, index))| *operation = *index);
    }
}

#[cfg(test)]
mod tests {
    use super::Sorter;
    use crate::search::Random;

    #[test]
    fn agrees_with_the_standard_sort_however_the_times_spread() {
        let (mut random, mut sorter) = (Random::new(1), Sorter::new(200));
        for case in 0..300 {
            let mut times: Vec<i64> = (0..case % 200).map(|_| random.between(-3, 1 << (case % 31))).collect();
            times.iter_mut().take(case % 2).for_each(|outlier| *outlier = 1 << 52);
            let mut expected: Vec<usize> = (0..times.len()).collect();
            let mut sorted = expected.clone();
            random.shuffle(&mut sorted);
            sorter.sort(&mut sorted, |index| times[index]);
            expected.sort_by_key(|index| times[*index]);
            assert_eq!(sorted, expected);
        }
    }
}
