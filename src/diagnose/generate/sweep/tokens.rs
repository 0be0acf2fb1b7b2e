//! Each kind of token beside each other kind.

use conform_reference::expression::Operator;

use super::draft::Draft;
use super::term::Term;

/// Each term before each term, with each of the texts between them.
pub(super) fn side_by_side(terms: &[Term], gaps: &[&str], larger: &str) -> Vec<Draft> {
    let mut drafts = Vec::new();
    for (left, right) in terms.iter().flat_map(|a| terms.iter().map(move |b| (a, b))) {
        let draft =
            |gap: &&str| Draft::new(&[left, right], |it| larger.replace("{}", &it.join(gap)));
        drafts.extend(gaps.iter().map(draft));
    }
    drafts
}

/// Each spelling of the operator, with no blanks, beside each of the terms that suit each side.
pub(super) fn touching(operator: &Operator, sides: &[Vec<Term>]) -> Vec<Draft> {
    let mut drafts = Vec::new();
    for spelling in &operator.spellings {
        // A word would run into the terms beside it.
        let is_word = spelling.starts_with(char::is_alphabetic);
        let sign = match spelling.trim() {
            "" => continue,
            word if is_word => format!(" {word} "),
            sign => sign.to_owned(),
        };
        for (side, terms) in sides.iter().enumerate() {
            for term in terms {
                let mut operands = Vec::from_iter(sides.iter().map(|it| &it[0]));
                operands[side] = term;
                drafts.push(Draft::new(&operands, |texts| match texts {
                    [only] => format!("{}{only}", sign.trim_start()),
                    _ => texts.join(&sign),
                }));
            }
        }
    }
    drafts
}
