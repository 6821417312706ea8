//! The least makespan of a two-machine flow shop, and of three machines whose middle one is dominated
//! (Johnson, 1954).

use std::sync::Arc;

use super::show::fresh;
use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::Step;
use crate::models::machines::frontier;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::Timetable;

// The lines of the pseudocode.
const FIND: usize = 2;
const FRONT: usize = 3;
const BACK: usize = 4;

/// Each job's times a and b.
pub(crate) type Pairs = [[i64; 2]];

/// The sums over the first and over the last `width` machines.
pub(crate) fn pairs(shop: &Shop, width: usize) -> Vec<[i64; 2]> {
    let ends = [0, shop.machines.len() - width];
    shop.jobs
        .iter()
        .map(|job| ends.map(|from| (from..from + width).map(|machine| job.time(machine)).sum()))
        .collect()
}

/// The jobs by their least times. Of two that tie for the back, the one listed first must end up ahead, so
/// it is taken later.
fn picks(pairs: &Pairs) -> Vec<usize> {
    let mut jobs: Vec<usize> = (0..pairs.len()).collect();
    jobs.sort_unstable_by_key(|&job| match pairs[job] {
        [a, b] if a <= b => (a, job),
        [_, b] => (b, usize::MAX - job),
    });
    jobs
}

/// The front of the list and its back, once these are picked.
fn ends(pairs: &Pairs, picked: &[usize]) -> (Vec<usize>, Vec<usize>) {
    let (front, mut back): (_, Vec<usize>) =
        picked.iter().partition(|job| pairs[**job][0] <= pairs[**job][1]);
    back.reverse();
    (front, back)
}

pub(crate) fn sequence(pairs: &Pairs) -> Vec<usize> {
    let (front, back) = ends(pairs, &picks(pairs));
    [front, back].concat()
}

#[derive(Clone)]
pub(super) struct Johnson {
    shop: Arc<Shop>,
    pairs: Arc<Pairs>,
    picks: Arc<[usize]>,
    picked: usize,
}

impl Johnson {
    pub(super) fn new(shop: Arc<Shop>) -> Self {
        let pairs = pairs(&shop, shop.machines.len() - 1);
        Self { picks: picks(&pairs).into(), pairs: pairs.into(), picked: 0, shop }
    }

    /// The back has no times until the middle is filled, so only the front is drawn before that.
    fn shown(&self, step: Step, count: usize) -> Step {
        let ((front, back), gap) = (ends(&self.pairs, &self.picks[..count]), self.picks.len() - count);
        let moved = &self.picks[self.picked - 1..count];
        let draft =
            self.shop.draft_of(&[&front, &back[..if gap == 0 { back.len() } else { 0 }]].concat(), moved);
        let slots = front
            .into_iter()
            .map(Some)
            .chain(std::iter::repeat_n(None, gap))
            .chain(back.into_iter().map(Some));
        step.showing(draft, self.shop.strip(words::title_order(), slots, fresh(moved)))
    }
}

impl Procedure for Johnson {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let names = &self.shop.machines;
        let [a, b] = [&names[..names.len() - 1], &names[1..]].map(|part| part.join(" + "));
        vec![
            (0, words::line_pairs(a, b)),
            (0, words::line_while_left()),
            (1, words::line_least()),
            (1, words::line_front()),
            (1, words::line_back()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        (self.picked, *work) = (self.picked + 1, *work + 1);
        if self.picked > self.picks.len() { Turn::Done } else { Turn::chosen(self.picked < self.picks.len()) }
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, left) = (&*self.shop, &self.picks[self.picked - 1..]);
        let ranking =
            shop.ranking([words::heading_a(), words::heading_b()], left, |job| self.pairs[job].map(Some));
        let (name, [a, b]) = (&shop.names[left[0]], self.pairs[left[0]]);
        let answer = match a <= b {
            true => ranking.answer(FRONT, words::to_front(name, shop.time(a))),
            false => ranking.answer(BACK, words::to_back(name, shop.time(b))),
        };
        let question = (left.len() > 1)
            .then(|| self.shown(ranking.question(FIND, words::which_least(left.len())), self.picked - 1));
        question.into_iter().chain([self.shown(answer, self.picked)]).collect()
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, &sequence(&self.pairs))
    }
}
