//! The order in which a campaign gets its expressions.

use conform_runner::Dialect;
use conform_runner::protocol::Hello;
use fastrand::Rng;

use super::expressions::random_sample;
use super::sample::Sample;
use super::sweep::Sweep;

/// While the sweep lasts it takes turns with chance, so that a short run gets some of each.
pub(crate) struct Source<'a> {
    dialect: Dialect,
    hello: &'a Hello,
    rng: Rng,
    sweep: Sweep,
    is_turn_of_sweep: bool,
}

impl<'a> Source<'a> {
    pub(crate) fn new(dialect: Dialect, seed: u64, hello: &'a Hello) -> Self {
        Self {
            dialect,
            hello,
            rng: Rng::with_seed(seed),
            sweep: Sweep::new(dialect, hello),
            is_turn_of_sweep: false,
        }
    }

    /// How many must be drawn to finish the sweep.
    pub(crate) fn count_to_finish(&self) -> usize {
        2 * self.sweep.len()
    }

    /// What `fit` makes of the next sample that it takes.
    pub(crate) fn draw<T>(&mut self, fit: impl Fn(Sample) -> Option<T>) -> T {
        self.is_turn_of_sweep = !self.is_turn_of_sweep;
        while self.is_turn_of_sweep
            && let Some(mut samples) = self.sweep.take(&mut self.rng)
        {
            if let Some(drawn) = samples.find_map(&fit) {
                return drawn;
            }
        }
        loop {
            let sample = random_sample(&mut self.rng, self.dialect, self.hello);
            if let Some(drawn) = sample.and_then(&fit) {
                return drawn;
            }
        }
    }
}
