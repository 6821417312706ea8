//! The paper's repair: moving workers off places that they cannot fill, by augmenting paths.

const VACANT: usize = usize::MAX;

/// Scratch space, so that a repair allocates nothing.
#[derive(Clone)]
pub(crate) struct Matcher {
    seen: Vec<bool>,
    displaced: Vec<usize>,
}

impl Matcher {
    pub(crate) fn new(most_places: usize) -> Self {
        Self { seen: vec![false; most_places], displaced: Vec::with_capacity(most_places) }
    }

    /// Rearranges `places` until `fits(worker, place)` holds for all. If no arrangement does,
    /// it leaves `places` spoilt and gives workers who fit fewer places than they number.
    pub(crate) fn repair(
        &mut self,
        places: &mut [usize],
        fits: &impl Fn(usize, usize) -> bool,
    ) -> Result<(), &[usize]> {
        self.displaced.clear();
        for (place, worker) in places.iter_mut().enumerate() {
            if !fits(*worker, place) {
                self.displaced.push(std::mem::replace(worker, VACANT));
            }
        }
        while let Some(worker) = self.displaced.pop() {
            self.seen.fill(false);
            if !self.seat(worker, places, fits) {
                self.displaced.clear();
                self.displaced.push(worker);
                self.displaced.extend(
                    places.iter().zip(&self.seen).filter(|(_, seen)| **seen).map(|(holder, _)| holder),
                );
                return Err(&self.displaced);
            }
        }
        Ok(())
    }

    fn seat(&mut self, worker: usize, places: &mut [usize], fits: &impl Fn(usize, usize) -> bool) -> bool {
        let vacant = (0..places.len()).find(|place| places[*place] == VACANT && fits(worker, *place));
        let found = vacant.or_else(|| {
            (0..places.len()).find(|place| {
                !self.seen[*place] && fits(worker, *place) && {
                    self.seen[*place] = true;
                    self.seat(places[*place], places, fits)
                }
            })
        });
        found.inspect(|place| places[*place] = worker).is_some()
    }
}
