//! The ways to make an expression plainer, each with what it takes away.

use std::sync::Arc;

use conform_reference::expression::{Expression, Head};
use conform_runner::protocol::Request;
use conform_runner::{Dialect, Value};

use super::bug::{LONG, Need, is_operation, simpler, step_name};
use super::search::Search;
use super::spelling;
use crate::diagnose::generate::sample::Sample;
use crate::diagnose::generate::write;

fn edited(part: &Expression, edit: impl FnOnce(&mut Expression)) -> Expression {
    let mut copy = part.clone();
    edit(&mut copy);
    copy
}

pub(super) fn alone(sample: &Sample, part: &Expression) -> Sample {
    sample.with_tree(edited(part, |it| it.parentheses = 0))
}

/// A value's plainest literal or else a variable, or the plainest error.
fn stand_in(request: &mut Request, value: Option<Value>) -> Option<Expression> {
    let error = || write::named(request.dialect, "division", ["1", "0"].map(write::literal));
    match value {
        None => error(),
        Some(value) => Some(write::leaf(request, value)),
    }
}

fn stand_in_alone(sample: &Sample, value: Option<Value>) -> Option<Sample> {
    let mut request = sample.request.clone();
    (request.vars, request.declarations, request.field_types) = Default::default();
    Some(Sample::new(stand_in(&mut request, value)?, request))
}

/// What [`as_value`] would put for each operand, alone.
pub(super) fn stand_ins(sample: &Sample) -> Vec<Sample> {
    let all = sample.tree.operands.iter().take(LONG);
    let alone = |part: &Expression| stand_in_alone(sample, sample.value_of(part));
    let given = all.filter(|it| it.head != Head::Omitted);
    given.filter_map(alone).collect()
}

/// The sample with the part at `index` as its bare value, or as the plainest error.
pub(super) fn as_value(search: &Search, sample: &Sample, index: usize) -> Option<Sample> {
    let part = *sample.tree.parts().get(index)?;
    let value = sample.value_of(part);
    let alone = stand_in_alone(sample, value.clone())?;
    let is_held = alone.tree.head == Head::Variable;
    let failure = search.judge.trial(alone).and_then(|it| it.failure());
    let (is_broken, is_unusual) = (failure.is_some(), spelling::unusual(sample, part).is_some());
    let is_plainer = match part.head {
        Head::Omitted => false,
        _ if value.is_none() => !is_broken && (is_unusual || part.parts().len() > 3),
        _ if is_held => !is_broken && (is_unusual || is_operation(part)),
        Head::Variable => !is_broken,
        _ => is_unusual || is_operation(part) || is_broken,
    };
    is_plainer.then_some(())?;
    let plain = sample.with_part(index, |request| match value {
        Some(value) if is_broken => write::variable(request, None, value),
        value => stand_in(request, value).unwrap_or_else(|| part.clone()),
    });
    // A time comes out as bytes, which no operation takes for a time.
    let has_value = |it: &Sample| it.value_of(&it.tree).is_some();
    (sample.request.dialect == Dialect::Rexx || has_value(&plain) == has_value(sample))
        .then_some(plain)
}

/// The top operation on its operands' values: as it is written, and in its plainest spelling.
pub(super) fn steps(search: &Search, sample: &Sample) -> Vec<Sample> {
    let (mut step, mut index) = (sample.clone(), 1);
    for place in 0..step.tree.operands.len().min(LONG) {
        step = as_value(search, &step, index).unwrap_or(step);
        index += step.tree.operands[place].parts().len();
    }
    let text = match step.tree.head {
        Head::Operator(operator) => write::spaced(operator, operator.spellings[0]),
        Head::Call => step.tree.text.to_ascii_uppercase(),
        _ => return vec![step],
    };
    let plain = step.with_tree(edited(&step.tree, |it| it.text = text));
    vec![step, plain]
}

/// The likeliest to save most come first.
pub(super) fn each_way(search: &Search, sample: &Sample) -> Vec<(Need, Sample)> {
    let (mut ways, all) = (Vec::new(), sample.tree.parts());
    if all.len() > LONG {
        return ways;
    }
    for (index, part) in all.iter().enumerate() {
        // Whether a field's alias or name is to mend is asked below.
        let is_field = sample.variable_in(part).is_some()
            && !(sample.request.dialect == Dialect::Rexx && part.text.contains('.'));
        let need = match spelling::unusual(sample, part) {
            _ if is_operation(part) => Need::Computed,
            _ if is_field => Need::Variable,
            name => name.map_or(Need::Nothing, Need::Spelling),
        };
        let plain = as_value(search, sample, index).filter(|_| index > 0 || !is_operation(part));
        ways.extend(plain.map(|it| (need, it)));
    }
    for (index, part) in all.iter().enumerate() {
        let others = plainer_heads(sample, part).into_iter();
        ways.extend(others.map(|(need, other)| (need, sample.with_part(index, |_| other))));
        ways.extend(plainer_variables(sample, &all, index));
    }
    for (name, fewer) in (sample.request.settings.0.keys()).zip(sample.with_fewer_settings()) {
        let is_form = name == "form";
        ways.push((if is_form { Need::Form } else { Need::Nothing }, fewer));
    }
    ways
}

/// The variable at `index` with no alias, a plain name, no other reader, or no declaration.
fn plainer_variables(sample: &Sample, all: &[&Expression], index: usize) -> Vec<(Need, Sample)> {
    let Some((name, value)) = sample.variable_in(all[index]) else {
        return Vec::new();
    };
    let named = |from: Sample, index: usize, name: &str| {
        from.with_part(index, |_| {
            edited(all[index], |it| it.text = name.to_owned())
        })
    };
    let is_reader = |at: &usize| sample.variable_in(all[*at]).is_some_and(|it| it.0 == name);
    let readers = Vec::from_iter((0..all.len()).filter(is_reader));
    let (mut copied, mut undeclared) = (sample.clone(), sample.clone());
    let copy = write::variable(&mut copied.request, None, value.clone()).text;
    let declared = Arc::make_mut(&mut undeclared.request.declarations).remove(name);
    Arc::make_mut(&mut copied.request.declarations).extend(declared.map(|it| (copy.clone(), it)));
    let mut ways = Vec::new();
    if let Some(spelling) = spelling::unusual(sample, all[index]) {
        let plain = match all[index].text == *name {
            true => (readers.iter()).fold(copied.clone(), |it, &at| named(it, at, &copy)),
            false => named(sample.clone(), index, name),
        };
        ways.push((Need::Spelling(spelling), plain));
    }
    ways.extend((readers.len() > 1).then(|| (Need::ReadTwice, named(copied, index, &copy))));
    ways.extend(declared.map(|_| (Need::Declared, undeclared)));
    ways
}

/// The part with a plainer spelling, a simpler operator, an argument less, or clearer grouping.
fn plainer_heads(sample: &Sample, part: &Expression) -> Vec<(Need, Expression)> {
    let (mut ways, dialect) = (Vec::new(), sample.request.dialect);
    let spelling = || spelling::unusual(sample, part).map_or(Need::Nothing, Need::Spelling);
    if let Some(operator) = part.operator() {
        let texts = spelling::plainer(operator, &part.text).into_iter();
        ways.extend(texts.map(|text| (spelling(), edited(part, |it| it.text = text))));
        for index in (0..part.operands.len()).filter(|&it| part.relies_on_precedence(it)) {
            let need = match (spelling(), part.operands[index].operator()) {
                (Need::Spelling(name), _) if name == spelling::DOUBLE_MINUS => Need::Spelling(name),
                (_, Some(inner)) => Need::Precedence(inner.level_name, operator.level_name),
                _ => continue,
            };
            ways.push((need, edited(part, |it| it.operands[index].parentheses = 1)));
        }
        for operator in simpler(dialect, operator) {
            let mut new = write::operation(operator, part.operands.clone());
            new.parentheses = part.parentheses;
            ways.push((Need::Nothing, new));
        }
    }
    let fewer = usize::from(part.operator().is_some() && !std::ptr::eq(part, &sample.tree));
    if part.parentheses > fewer {
        ways.push((Need::Parentheses, edited(part, |it| it.parentheses = fewer)));
    }
    if part.head == Head::Call {
        let name = step_name(part);
        let plain = edited(part, |it| it.text = name);
        let is_same = plain != *part && sample.value_of(&plain) == sample.value_of(part);
        ways.extend(is_same.then(|| (spelling(), plain)));
        // With too few arguments it would be an error of another kind.
        let others = part.operands.split_last().map_or(&[][..], |it| it.1);
        let last_given = others.iter().rposition(|it| it.head != Head::Omitted);
        let shorter = last_given.map(|last| edited(part, |it| it.operands.truncate(last + 1)));
        let has_value = |it: &Expression| sample.value_of(it).is_some();
        let shorter = shorter.filter(|it| has_value(it) && has_value(part));
        ways.extend(shorter.map(|it| (Need::Nothing, it)));
    }
    ways
}
