//! Results that the engine stores with a wrong size. The value is right, but what is built on it
//! may be stray memory. A function *suspects* such a result, and the expression's shape decides.

use super::datum::Datum;
use super::doubles::{BINARY, is_whole};
use super::number::decimal::LONGEST_NUMBER;
use super::number::{Held, with_decimals};
use super::operator::Operator;
use super::parse::Tree;
use super::profile::Profile;
use crate::tree::Form;
use crate::working::Trace;

/// When `CTOD` finds that the day does not exist, its result keeps the size of the text.
pub(super) const NO_SUCH_DAY: &str = "more is done with CTOD of a day that does not exist";
/// A negative count gives a negative width, which `+` and `-` take from the other operand's.
pub(super) const ODD_WIDTH: &str = "the width of a sum that has a negative count in it";
/// A NULL number that was worked out may keep the type or the size of what it was made from.
pub(super) const NULL_WIDTH: &str = "the width of the text that is made of a NULL number";
const AFTER_SYS: &str = "something is added to the result of SYS";

/// The help knows no such fault, so only the engine's profiles are marked.
pub(super) fn suspect(
    fault: &'static str,
    profile: Profile,
    trace: &mut Trace,
    applies: impl FnOnce() -> bool,
) {
    trace.unspecified_if(fault, || !profile.leaves_open(true) && applies());
}

/// Withdraws each suspicion that cannot reach the result, once the expression has been evaluated.
pub(super) fn mark(tree: &Tree, profile: Profile, trace: &mut Trace) {
    if !trace.is_on() || profile.leaves_open(true) {
        return;
    }
    let mut found = Found::default();
    found.search(tree, false);
    if !found.is_ctod_stored {
        trace.withdraw(NO_SUCH_DAY);
    }
    if !(found.adds && found.shows_width) {
        trace.withdraw(ODD_WIDTH);
    }
    if !found.shows_width {
        trace.withdraw(NULL_WIDTH);
    }
    trace.unspecified_if(AFTER_SYS, || found.is_sys_extended);
}

#[derive(Default)]
struct Found {
    is_ctod_stored: bool,
    is_sys_extended: bool,
    adds: bool,
    shows_width: bool,
}

impl Found {
    /// Says whether the tree calls `SYS`. It is *stored* unless it is compared at once or is the result.
    fn search(&mut self, tree: &Tree, is_stored: bool) -> bool {
        let (mut calls_sys, mut stores, mut adds) = (false, false, false);
        match &tree.form {
            Form::Call { name, .. } => {
                self.is_ctod_stored |= is_stored && is_ctod(tree);
                self.shows_width |= name.starts_with("DESC");
                (calls_sys, stores) = (name == "SYS", true);
            }
            Form::Chain(_, links) => {
                let mut operators = links.iter().map(|link| link.sign.operator);
                stores = operators.clone().any(|it| matches!(it, Operator::Join));
                adds = operators.any(|it| matches!(it, Operator::Arithmetic(_)));
                self.shows_width |= stores;
                self.adds |= adds;
            }
            _ => {}
        }
        let operands = tree.operands();
        for (index, operand) in operands.iter().enumerate() {
            self.is_sys_extended |= adds && calls_sys;
            let is_followed = index + 1 < operands.len() && is_ctod(operand);
            calls_sys |= self.search(operand, is_stored || stores || adds || is_followed);
        }
        calls_sys
    }
}

fn is_ctod(tree: &Tree) -> bool {
    match &tree.form {
        Form::Group(inner) => is_ctod(inner),
        form => matches!(form, Form::Call { name, .. } if name == "CTOD"),
    }
}

/// Marks a whole expression's result that the engine cannot hand over as it is.
pub(super) fn mark_result(result: &Datum, profile: Profile, trace: &mut Trace) {
    /// The engine's stack overflows a little past this, depending on what else it holds.
    const LONGEST_KEY: usize = 4000;
    let Datum::Number(number) = result else {
        let is_long = || match result {
            Datum::String(text) => text.chars().count() > LONGEST_KEY,
            _ => !result.is_null() && result.size() > LONGEST_KEY,
        };
        return suspect("a key of over 4,000 bytes", profile, trace, is_long);
    };
    // A whole expected value must be met exactly.
    suspect(BINARY, profile, trace, || {
        number.is_blurred && is_whole(number.value)
    });
    suspect(
        "a result with too many decimals to write",
        profile,
        trace,
        || {
            let is_written = matches!(number.held, Held::Double) && number.width.is_none();
            is_written && with_decimals(number.columns(), number.decimals) > LONGEST_NUMBER
        },
    );
}

/// Marks the arguments that a function of the engine misreads.
pub(super) fn mark_arguments(
    names: &[&str],
    arguments: &[Datum],
    profile: Profile,
    trace: &mut Trace,
) {
    /// A longer picture overruns a buffer, and the engine may hang.
    const LONGEST_PICTURE: usize = 250;
    match (names, arguments) {
        (["TRANSFORM"], [_, Datum::String(picture)]) => {
            suspect("a picture of over 250 characters", profile, trace, || {
                picture.len() > LONGEST_PICTURE
            });
        }
        (["STOTS"], [Datum::String(text)]) => {
            let is_short = || (1..8).contains(&text.chars().count());
            suspect("STOTS of fewer than 8 characters", profile, trace, is_short);
        }
        (["COLLATE"], [text, Datum::String(name)]) => {
            let is_cut = || name.len() < "ads_default_cs".len();
            suspect(
                "a cut name of a collation, on NULL or with no letter",
                profile,
                trace,
                || name.is_empty() || (text.is_null() && is_cut()),
            );
        }
        (["I2BIN" | "L2BIN"], [Datum::Number(number)]) => {
            suspect("the bytes of money with a fraction", profile, trace, || {
                matches!(number.held, Held::Money(_)) && !is_whole(number.value)
            });
        }
        _ => {}
    }
}
