//! The values that one parameter, or one side of an operator, is given.

use conform_runner::Dialect;

use super::term::{Choice, Term};

/// The ends of machine integers of 8, 16, 32 and 64 bits, and of a double's whole numbers.
pub(super) const SMALL_EDGES: &str = "127|128|255|256|257|32767|32768|65535|65536|65537";
pub(super) const LARGE_EDGES: &str = "2147483647|2147483648|-2147483648|-2147483649|4294967295|\
    4294967296|4294967298|9007199254740993|9223372036854775807|9223372036854775808|\
    -9223372036854775808|18446744073709551616";

/// Days at which a calendar, an epoch or a count of days or seconds turns, as `YYYY-MM-DD`.
pub(super) const DAYS: [(&str, &str); 5] = [
    (
        "least and greatest",
        "0001-01-01|0001-12-31|9999-01-01|9999-12-31",
    ),
    (
        "far years",
        "0099-12-31|0100-01-01|0999-12-31|1582-10-10|1752-09-05|2999-12-31|3000-01-01|4000-02-29",
    ),
    (
        "a machine's edges",
        "1899-12-30|1899-12-31|1900-01-01|1969-12-31|1970-01-01|2038-01-20|2079-06-07|2106-02-08",
    ),
    (
        "leap days",
        "1600-02-29|1900-02-28|1900-03-01|2000-02-29|2000-12-31|2023-03-01|2024-12-31|2100-03-01",
    ),
    (
        "each month and weekday",
        "2017-01-01|2018-12-31|2021-01-03|2022-01-01|2020-12-31|2023-01-31|2023-03-31|2023-04-01|\
         2023-05-09|2023-06-30|2023-07-01|2023-08-31|2023-09-30|2023-10-10|2023-11-30",
    ),
];

#[derive(Clone)]
pub(super) struct Slot {
    /// What it holds while another slot is tried. The first is the plainest.
    pub(super) usual: Vec<Term>,
    /// A few values, each of which meets each such value of every other slot.
    pub(super) paired: Vec<Term>,
    /// Each class of value, with its name.
    pub(super) classes: Vec<(&'static str, Vec<Term>)>,
    dialect: Dialect,
    tag: &'static str,
}

impl Slot {
    /// In each list, bars part the values, and one that starts with `=` is an expression.
    pub(super) fn new(dialect: Dialect, tag: &'static str, usual: &str, paired: &str) -> Self {
        let mut slot = Self {
            usual: Vec::new(),
            paired: Vec::new(),
            classes: Vec::new(),
            dialect,
            tag,
        };
        (slot.usual, slot.paired) = (slot.terms(usual), slot.terms(paired));
        slot
    }

    pub(super) fn terms(&self, list: &str) -> Vec<Term> {
        let term = |text: &str| match text.strip_prefix('=') {
            Some(expression) => Term::written(expression),
            None => Term::plain(self.dialect, self.tag, text),
        };
        list.split('|').map(term).collect()
    }

    pub(super) fn class(mut self, name: &'static str, list: &str) -> Self {
        self.classes.push((name, self.terms(list)));
        self
    }

    pub(super) fn class_under(mut self, name: &'static str, setting: Choice, list: &str) -> Self {
        let terms = self.terms(list).into_iter().map(|it| it.under(setting));
        self.classes.push((name, terms.collect()));
        self
    }

    /// The class of long values: the expression, with each of the sizes in the place of `{}`.
    pub(super) fn sized(self, expression: &str, sizes: &[usize]) -> Self {
        let each = |size: &usize| format!("={}", expression.replace("{}", &size.to_string()));
        let list = Vec::from_iter(sizes.iter().map(each)).join("|");
        self.class("past the usual buffers", &list)
    }

    /// The classes of [`DAYS`], each day written from its year, month and day.
    pub(super) fn days(self, write: fn([&str; 3]) -> String) -> Self {
        DAYS.iter().fold(self, |slot, (name, days)| {
            let days = days
                .split('|')
                .map(|it| write([&it[..4], &it[5..7], &it[8..]]));
            slot.class(name, &Vec::from_iter(days).join("|"))
        })
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &Term> {
        self.classes.iter().flat_map(|(_, terms)| terms)
    }
}
