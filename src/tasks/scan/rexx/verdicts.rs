//! The verdict on each distinct part of a scan, so that none is judged twice.

use std::collections::HashMap;

use conform_runner::report::scan::Finding;
use conform_runner::{Error, Settings, show};

use super::judge::{self, Verdict};
use super::parts::{self, Identity, Part};
use super::sides::Sides;
use crate::tasks::scan::target::Target;

pub(super) struct Verdicts<'a> {
    source: &'a Settings,
    /// By what the exec's `NUMERIC` instructions set.
    sides: HashMap<Settings, Sides>,
    judged: HashMap<Identity, Verdict>,
}

impl<'a> Verdicts<'a> {
    pub(super) fn new(source: &'a Settings) -> Self {
        Self {
            source,
            sides: HashMap::new(),
            judged: HashMap::new(),
        }
    }

    /// Judges those of the parts that are new.
    pub(super) fn judge<'p>(
        &mut self,
        parts: impl Iterator<Item = &'p Part>,
        target: &mut Target,
    ) -> Result<(), Error> {
        let mut new = Vec::new();
        for part in parts {
            if self.judged.contains_key(&part.identity) {
                continue;
            }
            self.judged.insert(part.identity.clone(), Verdict::Same);
            new.push(part);
            let numeric = &part.identity.numeric;
            if !self.sides.contains_key(numeric) {
                let sides =
                    Sides::new(self.source, numeric, target).map_err(Error::NothingToRun)?;
                self.sides.insert(numeric.clone(), sides);
            }
        }
        let with_sides = new
            .iter()
            .map(|&part| (part, &self.sides[&part.identity.numeric]));
        let verdicts = judge::verdicts(&with_sides.collect::<Vec<_>>(), target)?;
        let identities = new.iter().map(|part| part.identity.clone());
        self.judged.extend(identities.zip(verdicts));
        Ok(())
    }

    pub(super) fn has_no_value(&self, part: &Part) -> bool {
        matches!(self.judged.get(&part.identity), Some(Verdict::NoValue(_)))
    }

    /// What was found in a part, told in the names that the exec has for its variables.
    pub(super) fn finding(&self, part: &Part, names: &[String]) -> Option<Finding> {
        let (mut finding, step, vars) = match self.judged.get(&part.identity)? {
            Verdict::Same => return None,
            Verdict::NotJudged(finding) | Verdict::NoValue(finding) => {
                return Some(finding.clone());
            }
            Verdict::Differs(finding, step, vars) => (finding.clone(), step, vars),
        };
        let used = parts::variables(step);
        let data = part
            .identity
            .variables
            .iter()
            .zip(names)
            .filter_map(|((ours, _), name)| {
                let value = vars.get(ours).filter(|_| used.contains(ours))?;
                Some(format!("{name}={}", show::value(value)))
            });
        if let Some(example) = &mut finding.example {
            example.expr = part.identity.spelt(step, names);
            example.with = data.collect::<Vec<_>>().join(", ");
        }
        Some(finding)
    }
}
