//! What the sentences around a table say of its problem, in any model.

use super::column::OBJECTIVE;
use super::{Cell, Grid, messages};
use crate::input::{Edition, Node};

const WISHES: [&str; 6] = ["minimi", "as few", "as early as", "as soon as", "最小", "できるだけ早"];

/// Whether a title sets a rule that no table is read for. "No preemption" is what is assumed anyway.
pub(super) fn states_condition(title: &Cell) -> bool {
    const SIGNS: &str = "no-wait, no wait, blocking, must precede, must follow, must come, must be done before, \
        must be done after, preemption is allowed, preemption allowed, with preemption, may be interrupted, can be interrupted, \
        today is day, current day, current time, 中断可, 中断でき, 中断してよい, より先に, より前に";
    let words = format!(" {}", title.key());
    SIGNS.split(", ").any(|sign| {
        words.contains(sign)
            && ![" no ", " no job ", " without "].iter().any(|not| words.contains(&format!("{not}{sign}")))
    }) && !words.contains("中断できない")
        && !words.contains("中断できません")
}

impl Grid<'_> {
    /// The goal that a title asks for, as in "Minimise the number of late jobs".
    pub(crate) fn goal_in_title(&self) -> Option<Node> {
        self.goal_in(self.titles.iter().find(|title| WISHES.iter().any(|word| title.key().contains(word)))?)
    }

    /// The goal that some words name, unless a setting gives one.
    pub(crate) fn goal_in(&self, words: &Cell) -> Option<Node> {
        if self.edition == Edition::First || self.setting(&OBJECTIVE).is_some() {
            return None;
        }
        let name = self.value(words, words).named_objective();
        let name =
            name.or_else(|| self.report.fail(words.span.clone(), messages::unclear_goal(&words.text)))?;
        self.report.note(words.span.clone(), messages::goal_from_title(name));
        Some(Node::new(name, words.span.clone()).under(&words.text))
    }
}
