//! Asking the target about parts: first their trials, then the steps of those that differ, and
//! last the questions that decide what to call each difference.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::report::scan::{Example, Fate, Finding};
use conform_runner::{Error, ErrorKind, Outcome, Vars, show};
use rayon::prelude::*;

use super::callee;
use super::naming::Step;
use super::parts::{self, Part};
use super::sides::Sides;
use super::trials::{self, Trial};
use crate::tasks::scan::target::{Answer, Target};

#[derive(Clone)]
pub(super) enum Verdict {
    Same,
    NotJudged(Finding),
    /// The source gave no value for any data that was tried.
    NoValue(Finding),
    /// The finding's example is still to be put in the exec's own names, from this step and data.
    Differs(Finding, Expression, Arc<Vars>),
}

/// A part, with the first trial on which the two sides differ.
struct Suspect<'a> {
    index: usize,
    part: &'a Part,
    sides: &'a Sides,
    vars: Arc<Vars>,
    answer: Answer,
    trials: usize,
    differing: usize,
    refused: usize,
}

pub(super) fn verdicts(
    parts: &[(&Part, &Sides)],
    target: &mut Target,
) -> Result<Vec<Verdict>, Error> {
    let plans: Vec<_> = (parts.par_iter())
        .map(|(part, sides)| trials::plan(part, sides))
        .collect();
    let questions = parts.iter().zip(&plans).map(|((part, sides), plan)| {
        let text = sides.text(&part.identity, &part.tree);
        let trials = plan.iter().flatten();
        trials
            .map(|trial| sides.for_target(text.clone(), &trial.vars))
            .collect()
    });
    let answers = ask_each(questions.collect(), target)?;
    let (mut verdicts, mut suspects) = (Vec::new(), Vec::new());
    for (index, (plan, answers)) in plans.into_iter().zip(answers).enumerate() {
        let tried = plan.map_err(|refusal| no_value(parts[index].0, &refusal));
        match tried.and_then(|trials| suspect(index, parts[index], &trials, &answers)) {
            Ok(suspect) => {
                suspects.push(suspect);
                verdicts.push(Verdict::Same);
            }
            Err(verdict) => verdicts.push(*verdict),
        }
    }

    let answers = ask_each(suspects.iter().map(Suspect::questions).collect(), target)?;
    let steps: Vec<_> = suspects
        .iter()
        .zip(answers)
        .map(|(it, answers)| it.step(answers))
        .collect();
    let answers = ask_each(steps.iter().map(Step::questions).collect(), target)?;
    for ((suspect, step), answers) in suspects.iter().zip(steps).zip(answers) {
        let mut finding = step.finding(suspect.fate(&step), &answers);
        // The reader must see the data for which a constant's difference shows.
        let is_whole = finding.fate == Fate::MayChange && parts::variables(&step.tree).is_empty();
        let (tree, answer) = match is_whole {
            true => (suspect.part.tree.clone(), &suspect.answer),
            false => (step.tree, &step.answer),
        };
        let source = suspect.sides.on_source(&tree.to_string(), &step.vars);
        let example = finding.example.insert(Example::default());
        (example.source, example.target) = (show::outcome(&source), answer.describe());
        verdicts[suspect.index] = Verdict::Differs(finding, tree, step.vars);
    }
    Ok(verdicts)
}

/// Asks all the lists at once, since each batch costs the target a process.
fn ask_each(lists: Vec<Vec<Request>>, target: &mut Target) -> Result<Vec<Vec<Answer>>, Error> {
    let lengths: Vec<_> = lists.iter().map(Vec::len).collect();
    let mut answers = target
        .ask(lists.into_iter().flatten().collect())?
        .into_iter();
    Ok(lengths
        .iter()
        .map(|&it| answers.by_ref().take(it).collect())
        .collect())
}

fn no_value(part: &Part, refusal: &Outcome) -> Box<Verdict> {
    let title = match part.identity.variables[..] {
        [] => "the source gives no value either",
        _ => "the source gives no value for the data that was tried",
    };
    let mut finding = Finding::new(Fate::NotJudged, title);
    finding.about = Some(format!(
        "For one of these it gives {}",
        show::outcome(refusal)
    ));
    Verdict::NoValue(finding).into()
}

/// The error is the verdict on a part that shows no difference.
fn suspect<'a>(
    index: usize,
    (part, sides): (&'a Part, &'a Sides),
    trials: &[Trial],
    answers: &[Answer],
) -> Result<Suspect<'a>, Box<Verdict>> {
    let (mut differing, mut open) = (Vec::new(), None);
    let mut judged = 0;
    for (trial, answer) in trials.iter().zip(answers) {
        match answer {
            Answer::Unasked(why) => open = Some(format!("the target was not asked: {why}")),
            Answer::Given(outcome) if *outcome == trial.source => judged += 1,
            _ if refuses_spelling(answer) => differing.push((trial, answer)),
            _ => match sides.unspecified(&part.identity.text, &trial.vars) {
                // Other data says more about such a part than a guess at the source does.
                Some(_) if trials.len() > 1 && judged > 0 => {}
                Some(choice) => open = Some(format!("no page states that on the source {choice}")),
                None => differing.push((trial, answer)),
            },
        }
    }
    let Some(&(trial, answer)) = differing.first() else {
        let not_judged = |why| Verdict::NotJudged(Finding::new(Fate::NotJudged, why));
        return Err(open.map_or(Verdict::Same, not_judged).into());
    };
    Ok(Suspect {
        index,
        part,
        sides,
        vars: Arc::clone(&trial.vars),
        answer: answer.clone(),
        trials: judged + differing.len(),
        differing: differing.len(),
        refused: differing.iter().filter(|(_, it)| is_refusal(it)).count(),
    })
}

fn is_refusal(answer: &Answer) -> bool {
    matches!(
        answer,
        Answer::Broke(..) | Answer::Given(Outcome::Error { .. })
    )
}

/// Whether the target refuses what is written, and has not come to look at the data.
fn refuses_spelling(answer: &Answer) -> bool {
    use ErrorKind::{Name, Syntax};
    matches!(
        answer,
        Answer::Given(Outcome::Error {
            kind: Syntax | Name,
            ..
        })
    )
}

impl<'a> Suspect<'a> {
    fn below(&self) -> impl Iterator<Item = &'a Expression> {
        let below = self.part.tree.parts().into_iter().skip(1);
        below.filter(|tree| tree.head != Head::Omitted)
    }

    fn questions(&self) -> Vec<Request> {
        let ask = |tree| self.sides.for_piece(&self.part.identity, tree, &self.vars);
        self.below().map(ask).collect()
    }

    /// Follows the difference down, to a step whose operands the two sides agree on.
    fn step(&self, answers: Vec<Answer>) -> Step<'a> {
        let answered: Vec<_> = self.below().zip(answers).collect();
        let (mut tree, mut answer) = (&self.part.tree, &self.answer);
        loop {
            // These take a hexadecimal string as bytes, so its being other text is no reason.
            let name = callee::built_in(tree).map_or("", |function| function.name);
            let takes_bytes = name.starts_with("C2") || name.starts_with("BIT");
            let operands = answered.iter().filter(|(operand, answer)| {
                tree.operands.iter().any(|own| std::ptr::eq(own, *operand))
                    && !matches!(answer, Answer::Unasked(_))
                    && (is_refusal(answer) || !(takes_bytes && operand.head == Head::Literal))
                    && *answer
                        != Answer::Given(self.sides.on_source(&operand.to_string(), &self.vars))
            });
            let (refused, other): (Vec<_>, Vec<_>) = operands.partition(|(_, it)| is_refusal(it));
            match refused
                .first()
                .or(other.first().filter(|_| !refuses_spelling(answer)))
            {
                Some((operand, its_answer)) => (tree, answer) = (operand, its_answer),
                None => break,
            }
        }
        let mut tree = tree.clone();
        tree.parentheses = 0;
        Step::new(
            tree,
            answer.clone(),
            &self.vars,
            &self.part.identity,
            self.sides,
        )
    }

    fn fate(&self, step: &Step) -> Fate {
        let needs_no_data = parts::variables(&step.tree).is_empty();
        let is_for_any_data =
            needs_no_data || refuses_spelling(&step.answer) || step.is_refused_outright();
        match () {
            () if self.refused == self.trials && is_for_any_data => Fate::Fails,
            () if self.differing == self.trials && needs_no_data => Fate::Changes,
            () => Fate::MayChange,
        }
    }
}
