//! The data on which a part is tried, and what the source gives for it.

use std::sync::Arc;

use conform_runner::{Outcome, Value, Vars};

use super::parts::Part;
use super::sides::Sides;
use super::values;

const MOST_TRIALS: usize = 48;

/// How many more choices of data are tried on the source, when the first gives no value.
const MOST_SEARCHED: usize = 96;

pub(super) struct Trial {
    pub(super) vars: Arc<Vars>,
    /// The source's answer, which is a value.
    pub(super) source: Outcome,
}

/// Data that the source accepts, and then the same with one variable changed at a time. The error
/// is the source's answer to the first data, if it accepts none.
pub(super) fn plan(part: &Part, sides: &Sides) -> Result<Vec<Trial>, Outcome> {
    let pools = values::pools(part, &|tree| sides.value(tree, &Arc::default()));
    let attempt = |choice: &Vec<usize>| {
        let names = part.identity.variables.iter().map(|(name, _)| name.clone());
        let values = pools
            .iter()
            .zip(choice)
            .map(|(pool, index)| Value::String(pool[index % pool.len()].clone()));
        let vars = Arc::new(names.zip(values).collect());
        match sides.on_source(&part.identity.text, &vars) {
            source @ Outcome::Value(_) => Ok(Trial { vars, source }),
            refusal => Err(refusal),
        }
    };
    let first = vec![0; pools.len()];
    let (start, trial) = match attempt(&first) {
        Ok(trial) => (first, trial),
        Err(refusal) => {
            let mut random = fastrand::Rng::with_seed(0);
            let mut draw = || {
                pools
                    .iter()
                    .map(|pool| random.usize(..pool.len()))
                    .collect()
            };
            let drawn = std::iter::repeat_with(&mut draw).take_while(|_| pools.len() > 1);
            let mut others = neighbours(&first, &pools).chain(drawn).take(MOST_SEARCHED);
            let found = others.find_map(|choice| Some((attempt(&choice).ok()?, choice)));
            found
                .map(|(trial, choice)| (choice, trial))
                .ok_or(refusal)?
        }
    };
    let others = neighbours(&start, &pools).take(MOST_TRIALS - 1);
    let others = others.filter_map(|choice| attempt(&choice).ok());
    Ok([trial].into_iter().chain(others).collect())
}

/// Every choice that differs from `start` in one variable. Each variable has a turn in each round.
fn neighbours<'a>(
    start: &'a [usize],
    pools: &'a [Vec<String>],
) -> impl Iterator<Item = Vec<usize>> {
    let rounds = pools.iter().map(Vec::len).max().unwrap_or(0);
    let changes =
        (0..rounds).flat_map(|value| (0..pools.len()).map(move |variable| (variable, value)));
    let changes = changes
        .filter(|&(variable, value)| value < pools[variable].len() && value != start[variable]);
    changes.map(|(variable, value)| {
        let mut choice = start.to_vec();
        choice[variable] = value;
        choice
    })
}
