//! The questions for the target, from all tags. Each batch starts a program, and none is large.

use std::collections::HashMap;

use conform_runner::Error;

use super::comparison::{Comparison, Question};
use crate::tasks::scan::target::Target;

/// About how many bytes the questions of a batch may take up.
const ROOM: usize = 4 << 20;
/// About how many a question takes, beside the text of its fields.
const QUESTION: usize = 2000;

pub(super) struct Queue<'a, 'b> {
    pub(super) target: &'a mut Target<'b>,
    pub(super) comparisons: Vec<Comparison>,
    /// Each question with the index of its comparison.
    waiting: Vec<(usize, String, Question)>,
    size: usize,
}

impl<'a, 'b> Queue<'a, 'b> {
    pub(super) fn new(target: &'a mut Target<'b>) -> Self {
        Self {
            target,
            comparisons: Vec::new(),
            waiting: Vec::new(),
            size: 0,
        }
    }

    pub(super) fn add(&mut self, comparison: usize, question: Question) -> Result<(), Error> {
        let (formula, sample) = (&self.comparisons[comparison].formula, &question.sample);
        let recno = formula.calls_any(&["RECNO"]).then_some(sample.recno);
        let identity = format!("{recno:?} {} {:?}", sample.is_deleted, sample.vars);
        self.size += QUESTION + 4 * identity.len();
        self.waiting.push((comparison, identity, question));
        // The reference costs nothing to start.
        let room = if self.target.is_reference {
            ROOM / 16
        } else {
            ROOM
        };
        if self.size > room { self.ask() } else { Ok(()) }
    }

    /// Records that look the same to a formula are asked about once.
    pub(super) fn ask(&mut self) -> Result<(), Error> {
        let (mut requests, mut asked, mut places) = (Vec::new(), HashMap::new(), Vec::new());
        for (index, identity, question) in &self.waiting {
            places.push(*asked.entry((index, identity)).or_insert_with(|| {
                let Comparison { formula, other, .. } = &self.comparisons[*index];
                requests.push(other.request(formula, &question.sample));
                requests.len() - 1
            }));
        }
        let answers = self.target.ask(requests)?;
        for ((index, _, question), place) in self.waiting.drain(..).zip(places) {
            self.comparisons[index].hear(question, answers[place].clone());
        }
        self.size = 0;
        Ok(())
    }
}
