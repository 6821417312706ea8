//! How long an operation takes under a roster.

use super::{Roster, Shop};

/// The skill on each machine in each period of a roster.
#[derive(Clone)]
pub(crate) struct Pace {
    period: u64,
    periods: usize,
    machines: usize,
    /// In the order of the roster's places.
    skills: Vec<u32>,
}

impl Pace {
    pub(crate) fn new(shop: &Shop, roster: &Roster) -> Self {
        let period = shop.workforce.as_ref().map_or(1, |workforce| workforce.period as u64);
        let skills = vec![0; roster.places.len()];
        let mut pace = Self { period, periods: roster.periods(), machines: roster.machines, skills };
        pace.follow(shop, roster);
        pace
    }

    /// Changes to another roster of the same length.
    pub(crate) fn follow(&mut self, shop: &Shop, roster: &Roster) {
        let Some(workforce) = &shop.workforce else { return };
        for (skills, team) in self.skills.chunks_mut(self.machines).zip(roster.places.chunks(self.machines)) {
            for (machine, (skill, worker)) in skills.iter_mut().zip(team).enumerate() {
                *skill = workforce.workers[*worker].skill[machine] as u32;
            }
        }
    }

    /// Follows a change at one place of the roster.
    pub(crate) fn follow_place(&mut self, shop: &Shop, roster: &Roster, place: usize) {
        if let Some(workforce) = &shop.workforce {
            self.skills[place] = workforce.workers[roster.places[place]].skill[place % self.machines] as u32;
        }
    }

    /// The period of the roster that covers `time`.
    pub(crate) fn period_at(&self, time: i64) -> usize {
        self.wrap(time as u64 / self.period)
    }

    /// Starts at which an operation takes `length`, given that it does at `start`.
    #[inline]
    pub(crate) fn same_length(&self, start: i64, length: i64) -> std::ops::Range<i64> {
        if self.periods == 0 {
            return 0..i64::MAX;
        }
        let opens = start - (start as u64 % self.period) as i64;
        let last = opens + self.period as i64 - length;
        if start <= last { opens..last + 1 } else { start..start + 1 }
    }

    #[inline]
    fn wrap(&self, count: u64) -> usize {
        if count < self.periods as u64 { count as usize } else { (count % self.periods as u64) as usize }
    }

    /// When an operation of standard time `time` ends. A later start never ends sooner.
    #[inline(always)]
    pub(crate) fn finish(&self, machine: usize, start: i64, time: i64) -> i64 {
        if self.periods == 0 {
            return start + time;
        }
        let (mut now, mut work) = (start as u64, time as u64 * 100);
        let count = now / self.period;
        let (mut period, mut change) = (self.wrap(count), (count + 1) * self.period);
        loop {
            let skill = u64::from(self.skills[period * self.machines + machine]);
            let room = (change - now) * skill;
            if work <= room {
                return (now + work.div_ceil(skill)) as i64;
            }
            (now, work, change) = (change, work - room, change + self.period);
            period = if period + 1 == self.periods { 0 } else { period + 1 };
            if period == 0 && work > 100 * self.period * self.periods as u64 {
                let (skipped, done) = self.whole_rounds(machine, work);
                (now, work, change) = (now + skipped, work - done, change + skipped);
            }
        }
    }

    /// The last start at which an operation ends by `limit`. Some start from 0 on must.
    pub(crate) fn latest_start(&self, machine: usize, limit: i64, time: i64) -> i64 {
        if self.periods == 0 || time == 0 {
            return limit - time;
        }
        let (mut now, mut work) = (limit as u64, time as u64 * 100);
        loop {
            let count = (now - 1) / self.period;
            let skill = u64::from(self.skills[self.wrap(count) * self.machines + machine]);
            let room = (now - count * self.period) * skill;
            if work <= room {
                return (now - work.div_ceil(skill)) as i64;
            }
            (now, work) = (count * self.period, work - room);
            if work > 100 * self.period * self.periods as u64 {
                let (skipped, done) = self.whole_rounds(machine, work);
                (now, work) = (now - skipped, work - done);
            }
        }
    }

    /// The time and the work of the rounds of the roster that leave some of `work` to do.
    #[cold]
    fn whole_rounds(&self, machine: usize, work: u64) -> (u64, u64) {
        let skills = self.skills[machine..].iter().step_by(self.machines);
        let round = self.period * skills.map(|skill| u64::from(*skill)).sum::<u64>();
        let rounds = (work - 1).checked_div(round).unwrap_or(0);
        (rounds * self.period * self.periods as u64, rounds * round)
    }
}
