//! The order in which one would build an evaluator, for all that lists topics.

use super::case::Corpus;

impl Corpus {
    /// The embedded corpus's topics. In each dialect come tokens, values, each group of operators,
    /// precedence and functions, and then the edges and the other profiles.
    #[doc(hidden)]
    pub const TOPICS: &[&str] = &[
        "advantage/syntax",
        "advantage/alias",
        "advantage/numeric",
        "advantage/string",
        "advantage/date",
        "advantage/compare",
        "advantage/logical",
        "advantage/join",
        "advantage/null",
        "advantage/precedence",
        "advantage/run",
        "advantage/operand",
        "advantage/function",
        "advantage/argument",
        "advantage/library",
        "advantage/extended",
        "advantage/lookalike",
        "advantage/edge",
        "advantage/size",
        "advantage/ace11",
        "advantage/ace12",
        "rexx/token",
        "rexx/number",
        "rexx/concatenation",
        "rexx/arithmetic",
        "rexx/compare",
        "rexx/logical",
        "rexx/precedence",
        "rexx/operand",
        "rexx/function",
        "rexx/library",
        "rexx/edge",
        "rexx/ansi",
    ];

    /// A key that sorts topics as [`Self::TOPICS`] does. Any other topic goes last, by its name.
    #[doc(hidden)]
    pub fn topic_order(topic: &str) -> (usize, &str) {
        let place = Self::TOPICS.iter().position(|known| *known == topic);
        (place.unwrap_or(Self::TOPICS.len()), topic)
    }
}
