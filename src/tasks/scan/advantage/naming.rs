//! What to call a difference: the smallest part that makes it, and what it does to the index.

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::report::scan::{Example, Fate, Finding};
use conform_runner::{Outcome, Value, show};

use super::comparison::{Comparison, Difference, Kind, Reason};
use super::fit::Bound;
use super::formula::{Formula, Sample};
use super::side::Side;
use crate::reference;
use crate::sources::indexes::tag::Repeats;
use crate::tasks::scan::target::Answer;

/// A difference that is worth a finding.
pub(super) struct Suspect<'a> {
    pub(super) comparison: &'a Comparison,
    kind: Kind,
    difference: &'a Difference,
    /// The parts of the formula, each before those that hold it.
    parts: Vec<Expression>,
}

impl<'a> Suspect<'a> {
    pub(super) fn all_of(comparison: &'a Comparison, has_target: bool) -> Vec<Self> {
        let counts = |(kind, it): &(&Kind, &Difference)| match kind.reason {
            // That a NULL becomes a blank is no news, unless it moves its record.
            Reason::LetterCase | Reason::Null => {
                (it.reorders || it.merges || it.loses || it.gains)
                    && (has_target || comparison.source.table() == "adt")
            }
            Reason::Engine | Reason::TableType => true,
        };
        let mut found: Vec<_> = comparison.differences.iter().filter(counts).collect();
        // Real records come first, and leave nothing for made-up ones to show.
        let is_known =
            |reason| (found.iter()).any(|(kind, _)| !kind.is_made_up && kind.reason == reason);
        let known: Vec<_> = [Reason::Engine, Reason::TableType]
            .into_iter()
            .filter(|it| is_known(*it))
            .collect();
        found.retain(|(kind, _)| !(kind.is_made_up && known.contains(&kind.reason)));
        let suspect = |(&kind, difference): (&Kind, &'a Difference)| {
            let request =
                (comparison.source).request(&comparison.formula, &difference.first.0.sample);
            let tree = reference::parse(&request);
            let parts = tree
                .iter()
                .flat_map(Expression::parts)
                .rev()
                .cloned()
                .collect();
            Self {
                comparison,
                kind,
                difference,
                parts,
            }
        };
        found.into_iter().map(suspect).collect()
    }

    fn request(&self, side: &Side, part: &Expression) -> Request {
        let mut request = side.request(&self.comparison.formula, &self.difference.first.0.sample);
        request.expr = part.to_string();
        request
    }

    /// A question for the other side on each part.
    pub(super) fn questions(&self) -> Vec<Request> {
        let ask = |part| self.request(&self.comparison.other, part);
        self.parts.iter().map(ask).collect()
    }

    /// The first part that differs as the whole does, with both sides' answers.
    fn culprit<'b>(&self, answers: &'b [Answer]) -> Option<(&Expression, Value, &'b Answer)> {
        let Comparison { source, other, .. } = self.comparison;
        let twin = other.as_answered_by(source);
        self.parts.iter().zip(answers).find_map(|(part, answer)| {
            let Outcome::Value(value) = reference::evaluate(&self.request(source, part)) else {
                return None;
            };
            let expected = || reference::evaluate(&self.request(&twin, part));
            let differs = match (answer, self.kind.reason) {
                (Answer::Unasked(_), _) | (_, Reason::LetterCase | Reason::Null) => false,
                (Answer::Given(given @ Outcome::Value(_)), Reason::Engine) => {
                    self.kind.has_value && *given != expected()
                }
                (Answer::Given(Outcome::Value(given)), _) => self.kind.has_value && *given != value,
                _ => !self.kind.has_value,
            };
            differs.then_some((part, value, answer))
        })
    }

    /// `answers` are those to [`Self::questions`].
    pub(super) fn finding(&self, answers: &[Answer], place: &str, has_target: bool) -> Finding {
        let (formula, (question, answer)) = (&*self.comparison.formula, &self.difference.first);
        let (subject, text, value, answer) = match self.culprit(answers) {
            Some((part, value, answer)) => (subject(part), part.to_string(), value, answer),
            None => {
                let subject = self.parts.last().map_or_else(|| "it".to_owned(), subject);
                (
                    subject,
                    formula.text.clone(),
                    question.value.clone(),
                    answer,
                )
            }
        };
        let is_certain = has_target && !self.kind.is_made_up && !self.kind.reason.is_conversion();
        let fate = match (is_certain, self.kind.has_value) {
            (false, _) => Fate::MayChange,
            (true, true) => Fate::Changes,
            (true, false) => Fate::Fails,
        };
        // With no target, a cause is a mark, and what it would do is a detail.
        let (certain, possible) = match has_target {
            true => (self.effect(), ""),
            false => ("", self.effect()),
        };
        let mut finding = Finding::new(fate, self.cause(&subject, answer) + certain);
        let (count, recno) = (self.difference.records, question.sample.recno);
        let all = show::counted(self.comparison.records, "record");
        finding.about = Some(match self.kind.is_made_up {
            true => format!("No record of {place} shows this yet, but the example's data would."),
            false => format!(
                "In {place}, that holds for {count} of {all}, such as record {recno}{possible}."
            ),
        });
        finding.portable = self.portable(&subject).map(str::to_owned);
        let given = match answer {
            Answer::Given(Outcome::Value(value)) => formula.show_value(value),
            other => other.describe(),
        };
        finding.example = Some(example(formula, &question.sample, &text, &value, given));
        finding
    }

    fn cause(&self, subject: &str, answer: &Answer) -> String {
        let Comparison { source, other, .. } = self.comparison;
        let mut both = [source, other].map(|side| side.table().to_uppercase());
        let to = both[1].clone();
        both.sort();
        match (self.kind.reason, answer) {
            (_, Answer::Broke(verb, _)) => format!("the target {verb} on {subject}"),
            (Reason::Engine, _) if self.kind.has_value => format!("{subject} gives another value"),
            (Reason::Engine, _) => format!("{subject} is refused"),
            (Reason::TableType, _) if self.kind.has_value => {
                format!("{subject} differs between {} tables", both.join(" and "))
            }
            (Reason::TableType, _) => format!("{subject} is refused on {to} tables"),
            (Reason::Null, _) if to == "ADT" => "an empty date is NULL in an ADT table".to_owned(),
            (Reason::Null, _) => "a NULL becomes a blank in a DBF table".to_owned(),
            (Reason::LetterCase, _) => "a case-insensitive field becomes plain text".to_owned(),
        }
    }

    fn effect(&self) -> &'static str {
        let it = self.difference;
        match self.comparison.repeats {
            _ if self.kind.is_made_up => ", for other data",
            _ if !self.kind.has_value => ", so the index cannot be built",
            _ if it.loses && it.gains => ", so the index loses records and gains others",
            _ if it.loses => ", so the index loses records",
            _ if it.gains => ", so the index gains records",
            Repeats::Refused if it.merges => {
                ", so a unique index gets equal keys and cannot be built"
            }
            _ if it.merges => ", so a unique index loses records",
            _ if it.reorders => ", so the index changes its order",
            _ if it.is_followed => ", so the keys change but stay in their sequence",
            _ => ", so the keys change",
        }
    }

    fn portable(&self, subject: &str) -> Option<&'static str> {
        Some(match (self.kind.reason, subject) {
            (Reason::TableType, "EMPTY") => "compare with the blank value, as in QTY = 0",
            (Reason::TableType, "`;`") => {
                "join text with +, and write numbers with STR and dates with DTOS"
            }
            _ => return None,
        })
    }
}

fn subject(part: &Expression) -> String {
    let text = part.text.trim().to_uppercase();
    match part.head {
        Head::Call => text,
        Head::Operator(_) => format!("`{text}`"),
        Head::Variable if text.contains(['>', '.']) => "a field with an alias".to_owned(),
        Head::Variable => "a field".to_owned(),
        _ => "a literal".to_owned(),
    }
}

fn example(
    formula: &Formula,
    sample: &Sample,
    part: &str,
    value: &Value,
    target: String,
) -> Example {
    let mut example = Example::default();
    (example.expr, example.with) = (formula.show_part(part), formula.show_fields(sample, part));
    (example.source, example.target) = (formula.show_value(value), target);
    example
}

/// Where the source's value on a record is not the one that Advantage's manual states.
pub(super) fn quirk(bound: &Bound, sample: &Sample, value: &Value) -> Option<Finding> {
    let formula = &*bound.formula;
    if formula.is_lone_field() {
        return None;
    }
    let manual = reference::explain(
        &bound
            .source
            .with("profile", "manual")
            .request(formula, sample),
    );
    // The marks on spellings are left out, since other xBase engines have those spellings too.
    let choice = manual
        .working
        .steps
        .iter()
        .find_map(|step| step.unspecified);
    let (title, stated) = match (choice, &manual.outcome) {
        (Some(choice), _) => (
            format!("it rests on a quirk of Advantage: {choice}"),
            "not stated by the manual".to_owned(),
        ),
        (None, Outcome::Value(stated)) if stated == value => return None,
        (None, other) => (
            "it rests on a quirk of Advantage, whose manual gives another result".to_owned(),
            show::outcome(other),
        ),
    };
    let mut finding = Finding::new(Fate::MayChange, title);
    finding.example = Some(example(formula, sample, &formula.text, value, stated));
    Some(finding)
}
