//! Fills a crew by bipartite matching with augmenting paths (Kuhn, 1955), without listing the combinations.

use super::instance::{Mode, Worker};

/// The best crew for a mode among `offered`, which come best first, in the order of its places.
pub(super) fn crew(
    workers: &[Worker],
    mode: &Mode,
    offered: &mut dyn Iterator<Item = usize>,
) -> Option<Vec<usize>> {
    let mut matcher = Matcher::default();
    let is_full = matcher.fill(workers, &mode.crew, offered);
    is_full.then(|| (0..mode.crew.len()).flat_map(|entry| matcher.filling(entry)).collect())
}

/// Offers workers one at a time, and keeps each who can be given a place, if need be by moving
/// others to another of their skills. The sets that can be placed form a matroid, so offering
/// them best first gives the best full crew, and finds one whenever there is one.
#[derive(Clone, Default)]
pub(super) struct Matcher {
    /// The entry of the crew that each kept worker fills, and the worker.
    kept: Vec<(usize, usize)>,
    open: Vec<usize>,
    visited: Vec<bool>,
}

impl Matcher {
    /// Whether `offered` can fill `crew`, a list of skills with head counts.
    pub(super) fn fill(
        &mut self,
        workers: &[Worker],
        crew: &[(usize, usize)],
        offered: &mut dyn Iterator<Item = usize>,
    ) -> bool {
        self.kept.clear();
        self.open.clear();
        self.open.extend(crew.iter().map(|need| need.1));
        let size: usize = self.open.iter().sum();
        while self.kept.len() < size {
            let Some(worker) = offered.next() else { return false };
            self.visited.clear();
            self.visited.resize(crew.len(), false);
            if let Some(entry) = self.make_room(workers, crew, worker) {
                self.kept.push((entry, worker));
            }
        }
        true
    }

    /// The workers of the last full crew who fill its entry number `entry`.
    pub(super) fn filling(&self, entry: usize) -> impl Iterator<Item = usize> {
        self.kept.iter().filter(move |kept| kept.0 == entry).map(|kept| kept.1)
    }

    /// Takes a place for `worker`, and gives its entry.
    fn make_room(&mut self, workers: &[Worker], crew: &[(usize, usize)], worker: usize) -> Option<usize> {
        let able = (0..crew.len()).filter(|entry| workers[worker].has(crew[*entry].0));
        if let Some(entry) = able.clone().find(|entry| self.open[*entry] > 0) {
            self.open[entry] -= 1;
            return Some(entry);
        }
        for entry in able {
            if std::mem::replace(&mut self.visited[entry], true) {
                continue;
            }
            for index in 0..self.kept.len() {
                if self.kept[index].0 == entry
                    && let Some(other) = self.make_room(workers, crew, self.kept[index].1)
                {
                    self.kept[index].0 = other;
                    return Some(entry);
                }
            }
        }
        None
    }
}
