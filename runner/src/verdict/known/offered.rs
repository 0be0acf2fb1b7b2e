//! A known-failures file's record of what was offered, without which a run could stay green
//! by skipping what it used to pass.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use crate::protocol::chosen::holds;
use crate::verdict::result::Offered;

/// A comment, so that whatever reads only the failures can pass over it.
const LEAD: &str = "# conform: offered ";

/// One dialect's line, as in `# conform: offered rexx charset=latin1,ebcdic profile=ibm`.
#[derive(Clone, Debug)]
pub(super) struct Record {
    dialect: String,
    options: BTreeMap<String, Vec<String>>,
    pub(super) line: usize,
}

impl Record {
    pub(super) fn all(offered: &Offered) -> Vec<Self> {
        let record = |(dialect, options): (&String, &BTreeMap<_, _>)| Self {
            dialect: dialect.clone(),
            options: options.clone(),
            line: 0,
        };
        offered.iter().map(record).collect()
    }

    /// `None` for any other line.
    pub(super) fn parse(content: &str, line: usize) -> Option<Result<Self, String>> {
        let mut words = content.strip_prefix(LEAD)?.split_whitespace();
        let dialect = words.next()?.to_owned();
        let option = |word: &str| match word.split_once('=') {
            Some((name, values)) if !name.is_empty() && !values.split(',').any(str::is_empty) => {
                Ok((
                    name.to_owned(),
                    values.split(',').map(str::to_owned).collect(),
                ))
            }
            _ => Err(format!(
                "`{word}` is not OPTION=VALUE,VALUE: remove the line, and run with --update-known-failures"
            )),
        };
        let options = words.map(option).collect::<Result<_, _>>();
        Some(options.map(|options| Self {
            dialect,
            options,
            line,
        }))
    }

    /// What the record has and `now` lacks, in words.
    pub(super) fn missing_from(&self, now: &Offered) -> Vec<String> {
        let dialect = &self.dialect;
        let Some(now) = now.get(dialect) else {
            return vec![dialect.clone()];
        };
        let mut missing = Vec::new();
        for (option, values) in &self.options {
            let is_held = |value: &str| {
                let mut all = now.get(option).into_iter().flatten();
                all.any(|own| own == value || (option == "library" && holds(own, value)))
            };
            for value in values.iter().filter(|value| !is_held(value)) {
                let flag = flag_for(option, value).map(|flag| format!(" ({flag} offers it)"));
                missing.push(format!(
                    "{dialect} {option} {value}{}",
                    flag.unwrap_or_default()
                ));
            }
        }
        missing
    }
}

/// The flag that offers an option's value, whatever the hello says.
pub(crate) fn flag_for(option: &str, value: &str) -> Option<String> {
    ["profile", "library"]
        .contains(&option)
        .then(|| format!("--{option} {value}"))
}

impl Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{LEAD}{}", self.dialect)?;
        let mut options = self.options.iter();
        options.try_for_each(|(option, values)| write!(f, " {option}={}", values.join(",")))
    }
}
