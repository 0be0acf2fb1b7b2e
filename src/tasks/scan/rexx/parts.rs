//! Cutting an expression into the parts that are judged.
//!
//! In a part, each variable and each call that the kit cannot evaluate is a variable with a name
//! of ours. So nothing of the user's is ever called, and alike parts are judged once.

use std::collections::BTreeSet;

use conform_reference::expression::{Expression, Head};
use conform_runner::Settings;

use super::callee::{self, Callee, Routines};
use super::hints::{Hint, Hints};
use crate::sources::execs::exec::{FOREIGN, Written};

/// Interpreters differ on whether a name may have these, so our names keep them.
const NATIONAL: [char; 4] = ['@', '#', '$', '¢'];

#[derive(Clone)]
pub(super) struct Part {
    pub(super) tree: Expression,
    pub(super) identity: Identity,
}

/// All that a part's verdict depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Identity {
    pub(super) text: String,
    /// Our names, each with what is known of its values.
    pub(super) variables: Vec<(String, Hint)>,
    pub(super) numeric: Settings,
    pub(super) not_sign: Option<&'static str>,
}

#[derive(Default)]
pub(super) struct Cut {
    /// Each part, with what the exec writes for each of its variables.
    pub(super) parts: Vec<(Part, Vec<String>)>,
    pub(super) host_functions: Vec<String>,
    /// What the kit cannot evaluate in the expression, if anything.
    pub(super) beyond_us: Option<&'static str>,
}

pub(super) struct Cutter<'a> {
    pub(super) routines: &'a Routines<'a>,
    pub(super) hints: &'a Hints<'a>,
    pub(super) written: &'a Written,
    /// Makes each step a part, for when no data was found that suits the whole.
    pub(super) is_fine: bool,
}

#[derive(Default)]
struct Names {
    ours: Vec<(String, Hint)>,
    written: Vec<String>,
}

impl Cutter<'_> {
    pub(super) fn cut(&self) -> Cut {
        let mut cut = Cut::default();
        self.add_part(&self.written.tree, &mut cut);
        cut
    }

    fn add_part(&self, tree: &Expression, cut: &mut Cut) {
        let mut names = Names::default();
        let tree = self.renamed(tree, &mut names, cut);
        let is_plain_name = tree.head == Head::Variable && !tree.text.contains(NATIONAL);
        if is_plain_name || tree.head == Head::Omitted {
            return;
        }
        let identity = Identity {
            text: tree.to_string(),
            variables: names.ours,
            numeric: self.written.numeric.clone(),
            not_sign: self.written.not_sign,
        };
        cut.parts.push((Part { tree, identity }, names.written));
    }

    fn renamed(&self, tree: &Expression, names: &mut Names, cut: &mut Cut) -> Expression {
        let beyond_us = match tree.head {
            Head::Variable => return names.variable(tree, self.hints.of(tree)),
            Head::Literal
                if tree.text.contains(FOREIGN) && !self.written.text.contains(FOREIGN) =>
            {
                Some("a string has a character that is in neither character set")
            }
            Head::Call => match self.routines.called_by(tree) {
                Callee::Pure(_) => None,
                Callee::Impure => Some("a function needs a clock, a stream or the running program"),
                Callee::Own => Some("a routine of the exec itself is called"),
                Callee::Host => {
                    cut.host_functions.push(callee::name(&tree.text));
                    Some("a function of the host or of another program is called")
                }
            },
            _ => None,
        };
        if beyond_us.is_some() {
            cut.beyond_us = cut.beyond_us.or(beyond_us);
            tree.operands
                .iter()
                .for_each(|argument| self.add_part(argument, cut));
            return names.variable(tree, self.hints.of(tree));
        }
        let is_apart = self.is_fine || joins_independent_conditions(tree);
        let operands = tree.operands.iter().map(|operand| {
            if !is_apart || operand.operands.is_empty() || variables(operand).is_empty() {
                return self.renamed(operand, names, cut);
            }
            self.add_part(operand, cut);
            names.variable(operand, self.hints.of(operand))
        });
        let mut renamed = Expression::new(tree.head, &tree.text, operands.collect::<Vec<_>>());
        renamed.parentheses = tree.parentheses;
        renamed
    }
}

impl Names {
    /// The variable that stands for this tree.
    fn variable(&mut self, tree: &Expression, hint: Hint) -> Expression {
        let is_name = tree.head == Head::Variable;
        let mut bare = tree.clone();
        bare.parentheses = 0;
        let text = bare.to_string();
        let is_same =
            |known: &String| *known == text || (is_name && known.eq_ignore_ascii_case(&text));
        let index = self.written.iter().position(is_same).unwrap_or_else(|| {
            let national = NATIONAL
                .into_iter()
                .filter(|&c| is_name && text.contains(c));
            let name = format!("V{}{}", self.ours.len() + 1, String::from_iter(national));
            self.ours.push((name, hint));
            self.written.push(text.clone());
            self.ours.len() - 1
        });
        let mut variable = Expression::new(Head::Variable, &self.ours[index].0, []);
        variable.parentheses = tree.parentheses;
        variable
    }
}

/// Whether either operand can decide this `&` or `|`, whatever data the other has. Then they are
/// tried apart, so that no condition hides another.
fn joins_independent_conditions(tree: &Expression) -> bool {
    let is_logical = (tree.operator()).is_some_and(|it| matches!(it.level_name, "AND" | "OR"));
    let ([left, right], true) = (&tree.operands[..], is_logical) else {
        return false;
    };
    let (left, right) = (variables(left), variables(right));
    !left.is_empty() && !right.is_empty() && left.is_disjoint(&right)
}

/// The names of the variables in a tree, in upper case.
pub(super) fn variables(tree: &Expression) -> BTreeSet<String> {
    let parts = tree.parts().into_iter();
    let variables = parts.filter(|part| part.head == Head::Variable);
    variables.map(|it| it.text.to_ascii_uppercase()).collect()
}

impl Identity {
    /// The tree as text, with the exec's own sign for NOT, and with these names in place of ours.
    pub(super) fn spelt(&self, tree: &Expression, names: &[String]) -> String {
        fn respell(tree: &mut Expression, identity: &Identity, names: &[String]) {
            let mut ours = identity.variables.iter().zip(names);
            match (tree.head, identity.not_sign) {
                (Head::Operator(_), Some(sign)) => tree.text = tree.text.replace('¬', sign),
                (Head::Variable, _) => {
                    if let Some((_, name)) = ours.find(|((our, _), _)| *our == tree.text) {
                        tree.text.clone_from(name);
                    }
                }
                _ => {}
            }
            for operand in &mut tree.operands {
                respell(operand, identity, names);
            }
        }
        let mut tree = tree.clone();
        respell(&mut tree, self, names);
        tree.to_string()
    }
}
