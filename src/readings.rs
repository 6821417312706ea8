//! The other ways to read a text, and the user's answers about which is meant.

use serde::Serialize;
use tsify::Tsify;

use crate::input::grid::outline;
use crate::input::{Wish, layouts_that_fit};
use crate::{Error, Instance, Message, Source};

/// One way in which a text is a valid instance.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct OtherReading {
    /// For [`Source::read_as`].
    pub layout: String,
    /// As [`Instance::layout_title`].
    pub title: &'static str,
    pub understood: Message,
    pub(crate) model: &'static str,
}

impl Source {
    /// The same text, to be read in the layout of this name.
    ///
    /// ```
    /// use dandori::{Instance, Source};
    ///
    /// let table = Source::from("Task,Duration\nA,3\nB,4");
    /// assert_eq!(Instance::read(&table)?.model(), "machines");
    /// let other = &table.other_readings()[0];
    /// assert_eq!(Instance::read(&table.clone().read_as(&other.layout)?)?.model(), "project");
    /// # Ok::<(), dandori::Error>(())
    /// ```
    pub fn read_as(self, layout: &str) -> Result<Self, Error> {
        Ok(Self { layout: Some(Wish::typed(layout)?.name()), ..self })
    }

    /// The same table with some of its columns named. Each is a heading or a number from 1, with a role such as
    /// `predecessors`, or `ignore`.
    pub fn with_columns(self, roles: &[(String, String)]) -> Result<Self, Error> {
        Ok(Self { text: outline::assign(&self.text, roles)?, ..self })
    }

    /// The problems that the text could be, besides the one that it is read as, if it is read at all.
    pub fn other_readings(&self) -> Vec<OtherReading> {
        self.readings_besides(Instance::read(self).ok().as_ref())
    }

    fn readings_besides(&self, own: Option<&Instance>) -> Vec<OtherReading> {
        let read = |name: String| Some((Instance::read(&self.clone().read_as(&name).ok()?).ok()?, name));
        let is_own = |name: &&str| own.is_some_and(|own| own.choice.is_plainly(name));
        let plain = layouts_that_fit(&self.text).into_iter().filter(|name| !is_own(name)).map(str::to_owned);
        let recasts = own.map(Instance::recasts).unwrap_or_default();
        let (mut seen, mut readings) = (Vec::from_iter(own.map(Instance::document)), Vec::new());
        for (instance, layout) in recasts.into_iter().chain(plain).filter_map(read) {
            let document = instance.document();
            if !seen.contains(&document) {
                seen.push(document);
                readings.push(OtherReading {
                    layout,
                    title: instance.layout_title(),
                    understood: instance.understood(),
                    model: instance.model(),
                });
            }
        }
        readings
    }
}

impl Instance {
    /// As [`Source::other_readings`], without reading this one again.
    pub fn other_readings(&self) -> Vec<OtherReading> {
        self.source.readings_besides(Some(self))
    }
}
