//! The wrap-around rule, for the makespan of identical machines with preemption (McNaughton, 1959).

use std::sync::Arc;

use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::Step;
use crate::models::machines::bound::divide_up;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::{Timetable, wrap_around};

// The lines of the pseudocode.
const LENGTH: usize = 0;
const LAY: usize = 2;
const WRAP: usize = 3;

#[derive(Clone)]
pub(crate) struct McNaughton {
    shop: Arc<Shop>,
    pub longest: i64,
    pub total: i64,
    pub length: i64,
    pieces: Arc<Timetable>,
    /// The first decision is the length, and each later one a job.
    decisions: usize,
}

impl McNaughton {
    pub(crate) fn new(shop: Arc<Shop>) -> Self {
        let times = shop.jobs.iter().map(|job| job.work);
        let (longest, total) = (times.clone().fold(0, i64::max), times.clone().sum());
        let length = longest.max(divide_up(total, shop.machines.len() as i64));
        Self {
            longest,
            total,
            length,
            pieces: Arc::new(wrap_around(times.enumerate(), 0, length)),
            decisions: 0,
            shop,
        }
    }
}

impl Procedure for McNaughton {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_length()),
            (0, words::line_each_listed()),
            (1, words::line_lay()),
            (1, words::line_wrap()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        (self.decisions, *work) = (self.decisions + 1, *work + 1);
        if self.decisions > self.shop.jobs.len() + 1 { Turn::Done } else { Turn::TOLD }
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, length) = (&*self.shop, self.shop.time(self.length));
        let Some(job) = self.decisions.checked_sub(2) else {
            let reason =
                words::length(shop.time(self.longest), shop.time(self.total), shop.machines.len(), length);
            return vec![Step::plain(LENGTH, reason).at(length).showing(shop.draft(&[], |_| false), [])];
        };
        let laid = &self.pieces[..self.pieces.partition_point(|piece| piece.job <= job)];
        let (name, own) = (&shop.names[job], &laid[laid.partition_point(|piece| piece.job < job)..]);
        let (machine, start) = (&shop.machines[own[0].machine], shop.time(own[0].start));
        let step = match own.get(1) {
            None => Step::plain(LAY, words::laid(name, machine, start, shop.time(own[0].end))),
            Some(rest) => {
                let (end, other) = (shop.time(rest.end), &shop.machines[rest.machine]);
                Step::plain(WRAP, words::wrapped(name, machine, start, length, end, other))
            }
        };
        vec![step.at(length).showing(shop.draft(laid, |piece| piece.job == job), [])]
    }

    fn timetable(&self) -> Timetable {
        self.pieces.to_vec()
    }
}
