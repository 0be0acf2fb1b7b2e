//! What the book calls the corpus's dialects, profiles and topics.

use conform_runner::Dialect;

/// Each topic with its chapter's title and first sentence. `Corpus::TOPICS` has their order.
#[rustfmt::skip]
const CHAPTERS: &[(&str, &str, &str)] = &[
    ("advantage/syntax",     "Tokens and literals",      "How numbers, strings, logicals and names are written."),
    ("advantage/alias",      "Fields and aliases",       "How an expression names a field of the current record."),
    ("advantage/numeric",    "Arithmetic",               "The operators on numbers."),
    ("advantage/string",     "Joining strings",          "What + and - do with text."),
    ("advantage/date",       "Date arithmetic",          "Adding days to a date, and taking one date from another."),
    ("advantage/compare",    "Comparisons",              "Equality, order and containment, with the exact setting off and on."),
    ("advantage/logical",    "Logical operators",        "AND, OR and NOT, in each spelling."),
    ("advantage/join",       "Binary concatenation",     "The operator ; which joins values of any type into a key."),
    ("advantage/null",       "NULL",                     "How a missing value passes through operators and functions."),
    ("advantage/precedence", "Precedence",               "Which of two operators is done first."),
    ("advantage/run",        "Runs of operators",        "Three or more terms on one level, which must not be regrouped."),
    ("advantage/operand",    "Forms of operand",         "Each operator gives the same for a literal, a field, a call or a computed value."),
    ("advantage/function",   "Core functions",           "How a call works, and the functions that most keys and filters use."),
    ("advantage/argument",   "Forms of argument",        "Each function gives the same however its arguments are written."),
    ("advantage/library",    "The full library",         "The other functions that need no clock."),
    ("advantage/extended",   "The extended library",     "Times, money, text that ignores case, other date formats and Visual FoxPro."),
    ("advantage/lookalike",  "Look-alikes",              "Text that looks like syntax, and fields that are named like keywords."),
    ("advantage/edge",       "Edges",                    "Values at which a machine's numbers wrap or round."),
    ("advantage/size",       "Sizes",                    "Long names, values and expressions."),
    ("advantage/ace11",      "The real engine",          "What Advantage 11.10 does where its manual is silent or says otherwise."),
    ("advantage/ace12",      "The real engine, recorded", "What recordings of Advantage 12 show."),
    ("rexx/token",           "Tokens",                   "Strings, symbols, comments, and the blanks between them."),
    ("rexx/number",          "Numbers",                  "Which strings are numbers, and how a result is written."),
    ("rexx/concatenation",   "Concatenation",            "Joining terms with a blank, with || and with nothing between."),
    ("rexx/arithmetic",      "Arithmetic",               "Decimal arithmetic, to as many digits as NUMERIC DIGITS says."),
    ("rexx/compare",         "Comparisons",              "The normal comparisons, which know numbers and ignore blanks, and the strict ones."),
    ("rexx/logical",         "Logical operators",        "AND, OR, exclusive OR and NOT, on exactly 0 and 1."),
    ("rexx/precedence",      "Precedence",               "Which of two operators is done first."),
    ("rexx/operand",         "Forms of operand",         "Each operator gives the same for a literal, a variable, a call or a computed value."),
    ("rexx/function",        "Calls",                    "How a function is called, and how its arguments are checked."),
    ("rexx/library",         "The full library",         "The built-in functions that need no clock, stream or chance."),
    ("rexx/edge",            "Edges",                    "Values at which a machine's numbers wrap, and sizes past the usual buffers."),
    ("rexx/ansi",            "Where ANSI differs",       "What holds under the profile ansi, and not under IBM's manual."),
];

/// The title and the first sentence of one of the corpus's own topics.
pub(super) fn chapter(topic: &str) -> Option<(&'static str, &'static str)> {
    let found = CHAPTERS.iter().find(|row| row.0 == topic);
    found.map(|&(_, title, sentence)| (title, sentence))
}

/// The dialect's name for a reader, and a sentence on it.
pub(super) fn dialect(dialect: Dialect) -> (&'static str, &'static str) {
    match dialect {
        Dialect::Rexx => (
            "REXX",
            "IBM's language, in which every value is a string and arithmetic is decimal.",
        ),
        Dialect::Advantage => (
            "Advantage",
            "The xBase expression engine of Advantage Database Server, for keys and filters.",
        ),
        other => (other.name(), ""),
    }
}

pub(super) fn profile(name: &str) -> &'static str {
    match name {
        "ibm" => "IBM's manual",
        "ansi" => "the standard ANSI X3.274",
        "manual" => "Advantage's manual",
        "ace11" => "Advantage 11.10 as it runs",
        "ace12" => "Advantage 11.10, with what the manual of version 12 adds",
        _ => "",
    }
}

#[cfg(test)]
mod tests {
    use conform_runner::{Corpus, Dialect};

    #[test]
    fn every_topic_and_profile_has_its_words() {
        for topic in Corpus::TOPICS {
            assert!(super::chapter(topic).is_some(), "{topic}");
        }
        for profile in Dialect::ALL
            .iter()
            .flat_map(|&it| crate::reference::profiles(it))
        {
            assert_ne!(super::profile(profile), "", "{profile}");
        }
    }
}
