//! The expressions that try one function or operator, whichever the dialect.

use conform_reference::expression::Operator;
use conform_runner::Dialect;

use super::draft::Draft;
use super::slot::Slot;
use super::term::{Language, Term};
use crate::diagnose::generate::write;

/// While there are no more choices than this, the paired values meet in every way, not only in twos.
const MOST_CHOICES: usize = 300;

/// A function or an operator, with a slot for each operand.
pub(super) struct Operation {
    language: Language,
    head: Head,
    slots: Vec<Slot>,
    /// How many of the first slots must be filled.
    needed: usize,
}

enum Head {
    Call(&'static str),
    Operator(&'static Operator),
}

/// A term for each slot, or `None` where it is left out.
type Operands<'a> = Vec<Option<&'a Term>>;

impl Operation {
    pub(super) fn call(
        language: Language,
        name: &'static str,
        slots: Vec<Slot>,
        needed: usize,
    ) -> Self {
        Self {
            language,
            head: Head::Call(name),
            slots,
            needed,
        }
    }

    pub(super) fn operator(
        language: Language,
        operator: &'static Operator,
        slots: Vec<Slot>,
    ) -> Self {
        Self {
            language,
            head: Head::Operator(operator),
            needed: slots.len(),
            slots,
        }
    }

    /// Each class in each slot, the slots' values in pairs, and their forms in pairs.
    pub(super) fn drafts(&self) -> Vec<Draft> {
        let mut drafts = vec![self.draft(&self.usual(self.needed))];
        for index in 0..self.slots.len() {
            drafts.extend(self.classes(index));
            drafts.extend(self.forms(index));
        }
        drafts.extend(self.pairs());
        drafts
    }

    /// Every value in every form. A form's bugs are seldom those of one operator.
    pub(super) fn values_in_every_form(&self) -> Vec<Draft> {
        let values = self.slots.iter().take(1).flat_map(Slot::values);
        let forms = Vec::from_iter(values.flat_map(|it| it.other_forms(self.language)));
        let (usual, sides) = (self.usual(self.needed), (0..self.slots.len()).cycle());
        let draft = |(form, side)| self.draft(&with(&usual, side, form));
        forms.iter().zip(sides).map(draft).collect()
    }

    /// The usual call, under another spelling of the function's name.
    pub(super) fn called_as(&self, name: &str) -> [Draft; 2] {
        [self.needed, self.slots.len()].map(|count| {
            self.written(&self.usual(count), |texts| {
                format!("{name}({})", texts.join(", "))
            })
        })
    }

    /// The usual operation on variables, in the place of each `{}` of a larger expression.
    pub(super) fn inside(&self, larger: &str) -> [Draft; 2] {
        let variables = Vec::from_iter(self.slots.iter().map(|it| it.usual[0].in_variable()));
        [self.needed, self.slots.len()].map(|count| {
            let operands = Vec::from_iter(variables.iter().take(count).map(Some));
            self.written(&operands, |texts| larger.replace("{}", &self.text(texts)))
        })
    }

    /// Two of the operation with different operands, whose results may share a buffer.
    pub(super) fn twice(&self, between: &str) -> Draft {
        let all = self.slots.len();
        let others = self.slots.iter().map(|it| it.paired.last());
        self.written(&[self.usual(all), others.collect()].concat(), |texts| {
            let (first, second) = texts.split_at(all);
            format!("{}{between}{}", self.text(first), self.text(second))
        })
    }

    /// Each number of arguments from none to one too many, and each argument left out.
    pub(super) fn argument_counts(&self) -> Vec<Draft> {
        let (extra, nothing) = (Term::written("1"), Term::default());
        let all = self.usual(self.slots.len());
        let mut lists = Vec::from_iter((0..=all.len()).map(|count| all[..count].to_vec()));
        lists.push([&all[..], &[Some(&extra)]].concat());
        lists.extend((0..all.len()).map(|index| with(&all, index, &nothing)));
        lists.iter().map(|operands| self.draft(operands)).collect()
    }

    fn classes(&self, index: usize) -> Vec<Draft> {
        let least = self.usual(self.needed);
        let all = self.usual(self.slots.len());
        let mut surroundings = vec![least.clone(), all.clone()];
        for (other, slot) in self.slots.iter().enumerate().filter(|it| it.0 != index) {
            surroundings.extend(slot.usual.iter().map(|term| with(&least, other, term)));
        }
        let (slot, mut drafts) = (&self.slots[index], Vec::new());
        for value in slot.values() {
            drafts.extend(
                surroundings
                    .iter()
                    .map(|it| self.draft(&with(it, index, value))),
            );
            drafts.push(self.draft(&with(&least, index, &value.in_variable())));
            // An odd needle is only found in a haystack as odd.
            let is_alike = |next: &&Slot| next.usual[0].text == slot.usual[0].text;
            if self.slots.get(index + 1).filter(is_alike).is_some() {
                drafts.push(self.draft(&with(&with(&least, index, value), index + 1, value)));
            }
        }
        drafts
    }

    /// Each form of the usual value, beside a literal and beside a variable in the next slot.
    fn forms(&self, index: usize) -> Vec<Draft> {
        let (all, usual) = (self.usual(self.slots.len()), &self.slots[index].usual[0]);
        let mut forms = usual.other_forms(self.language);
        forms.extend([usual.clone(), usual.in_variable()]);
        let next = (index + 1) % self.slots.len();
        let neighbour = self.slots[next].usual[0].in_variable();
        let surroundings = [with(&all, next, &neighbour), all];
        let each = |form| {
            surroundings
                .each_ref()
                .map(|it| self.draft(&with(it, index, form)))
        };
        forms.iter().flat_map(each).collect()
    }

    fn pairs(&self) -> Vec<Draft> {
        let count = self.slots.len();
        let choices: usize = self.slots.iter().map(|it| it.paired.len()).product();
        let mut lists = Vec::new();
        for first in 0..count {
            for second in first + 1..count {
                let least = self.usual(self.needed);
                lists.extend(self.crossed(least, [first, second]));
            }
        }
        if count > 2 && choices <= MOST_CHOICES {
            lists.extend(self.crossed(self.usual(count), 0..count));
        }
        let mut drafts = Vec::from_iter(lists.iter().map(|it| self.draft(it)));
        // Literals may be folded by other code than that which runs on variables.
        if matches!(self.head, Head::Operator(it) if it.family == it.name) {
            for list in lists {
                let variables = Vec::from_iter(list.iter().flatten().map(|it| it.in_variable()));
                drafts.push(self.draft(&Vec::from_iter(variables.iter().map(Some))));
            }
        }
        drafts
    }

    /// Every choice of one paired value for each of these slots.
    fn crossed<'a>(
        &'a self,
        start: Operands<'a>,
        slots: impl IntoIterator<Item = usize>,
    ) -> Vec<Operands<'a>> {
        slots.into_iter().fold(vec![start], |lists, index| {
            let terms = || self.slots[index].paired.iter();
            let each = |list| terms().map(move |term| with(list, index, term));
            lists.iter().flat_map(each).collect()
        })
    }

    /// The plainest values in so many of the first slots.
    fn usual(&self, count: usize) -> Operands<'_> {
        let slots = self.slots.iter().enumerate();
        slots
            .map(|(index, slot)| slot.usual.first().filter(|_| index < count))
            .collect()
    }

    fn draft(&self, operands: &[Option<&Term>]) -> Draft {
        self.written(operands, |texts| self.text(texts))
    }

    fn written(
        &self,
        operands: &[Option<&Term>],
        write: impl FnOnce(&[String]) -> String,
    ) -> Draft {
        let nothing = Term::default();
        let given = operands
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        // REXX can leave out an argument before one that it gives, but Advantage cannot.
        let filler = |index: usize| match self.language.dialect {
            Dialect::Rexx => &nothing,
            _ => &self.slots[index].usual[0],
        };
        let terms = operands[..given].iter().enumerate();
        let terms = terms.map(|(index, term)| term.unwrap_or_else(|| filler(index)));
        Draft::new(&Vec::from_iter(terms), write)
    }

    fn text(&self, texts: &[String]) -> String {
        match self.head {
            Head::Call(name) => format!("{name}({})", texts.join(", ")),
            Head::Operator(operator) => {
                let sign = write::spaced(operator, operator.spellings[0]);
                match texts {
                    [only] => sign + only,
                    _ => texts.join(&sign),
                }
            }
        }
    }
}

fn with<'a>(operands: &Operands<'a>, index: usize, term: &'a Term) -> Operands<'a> {
    let mut changed = operands.clone();
    changed[index] = Some(term);
    changed
}
