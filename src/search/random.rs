//! Random numbers that are the same on every platform: only `u32`s are drawn.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use crate::Parameter;

#[derive(Clone)]
pub(crate) struct Random(Pcg32);

impl Random {
    pub(crate) fn new(seed: u32) -> Self {
        Self(Pcg32::new(u64::from(seed).wrapping_mul(0x9E37_79B9_7F4A_7C15), 0xDA4D_0121))
    }

    pub(crate) fn next(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// From 0 up to but not including `count`, which is below 2³².
    pub(crate) fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.next()) * count as u64) >> 32) as usize
    }

    /// From `least` to `most`, both included.
    pub(crate) fn between(&mut self, least: i64, most: i64) -> i64 {
        least + self.below((most - least + 1) as usize) as i64
    }

    /// Above 0 and below 1.
    pub(crate) fn unit(&mut self) -> f64 {
        (f64::from(self.next()) + 0.5) / 4_294_967_296.0
    }

    pub(crate) fn percent(&mut self, chance: i64) -> bool {
        (self.below(100) as i64) < chance
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// A stretch of `0..length` between two cuts. It is never empty unless `length` is 0.
    pub(crate) fn stretch(&mut self, length: usize) -> std::ops::Range<usize> {
        let (a, b) = (self.below(length), self.below(length));
        a.min(b)..(a.max(b) + 1).min(length)
    }
}

/// The generator of Taillard's benchmarks (1993), so that his seeds give his instances.
pub(crate) struct Lehmer(i64);

impl Lehmer {
    pub(crate) const MODULUS: i64 = (1 << 31) - 1;
    pub(crate) const TIME_SEED: Parameter = Parameter::whole(
        "time_seed",
        "Taillard's seed for the times; 0 derives it from the seed",
        [0, 0, Self::MODULUS - 1],
    );

    /// A seed of 0 is drawn from `random`, which moves on either way.
    pub(crate) fn new(seed: i64, random: &mut Random) -> Self {
        let derived = random.between(1, Self::MODULUS - 1);
        Self(if seed > 0 { seed } else { derived })
    }

    /// From `least` to `most`, both included.
    pub(crate) fn between(&mut self, least: i64, most: i64) -> i64 {
        self.0 = self.0 * 16_807 % Self::MODULUS;
        least + self.0 * (most - least + 1) / Self::MODULUS
    }
}
