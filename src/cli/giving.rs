//! The flags that give an expression its settings and variables.

use anyhow::{Result, anyhow};
use conform_kit::Dialect;
use conform_kit::tasks::eval::Given;

#[derive(clap::Args)]
pub(super) struct Giving {
    /// A setting, such as digits=5 or exact=true; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// A variable. TYPE is string (the default), number, number(WIDTH,DECIMALS), logical, date,
    /// bytes, nil, or a field type such as money or timestamp; may be repeated
    #[arg(long, value_name = "NAME=[TYPE:]VALUE")]
    var: Vec<String>,
}

impl Giving {
    pub(super) fn given(&self, dialect: Dialect) -> Result<Given> {
        Given::parse(dialect, &self.set, &self.var).map_err(|why| anyhow!(why))
    }
}
