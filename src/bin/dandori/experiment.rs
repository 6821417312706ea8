//! Not built yet.

use crate::{Failure, Printed};

#[derive(clap::Args)]
pub(crate) struct Request {}

impl Request {
    pub(crate) fn run(self) -> Result<Printed, Failure> {
        Err("This command is not built yet.".into())
    }
}
