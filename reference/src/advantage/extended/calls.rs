//! What the other libraries' functions make of the extended library's values.

use super::{Extended, NULL_IS_COMPARED, case, money, narrow, no_memo};
use crate::advantage::date::Date;
use crate::advantage::datum::Datum;
use crate::advantage::describe::wrong_values;
use crate::advantage::functions;
use crate::advantage::functions::call::{Call, Outcome};
use crate::advantage::functions::record::LAST_JULIAN_DAY;
use crate::advantage::functions::row::Function;
use crate::advantage::parse::Tree;
use crate::advantage::profile::VERSION_12;
use crate::advantage::settings::Table;
use crate::advantage::special::Special;
use crate::advantage::time::{DAY, Moment};
use crate::error::{ErrorKind, Refusal};
use crate::types::Type;
use crate::working::Trace;

impl Extended<'_> {
    /// Calls a function, whose arguments' trees are given too.
    pub(in crate::advantage) fn call(
        self,
        row: Option<&Function>,
        name: &str,
        trees: &[Tree],
        call: &mut Call,
    ) -> Outcome {
        let Some(function) = row.filter(|row| row.takes(trees.len()) && self.has(row)) else {
            return functions::apply(row.filter(|row| self.has(row)), name, call);
        };
        let given = call.arguments;
        let adapted = match given.iter().any(|value| value.special().is_some()) {
            true => Some(self.adapt_specials(function, given, call.trace)?),
            false => money::adapt(function.names[0], given)
                .or_else(|| self.adapt_texts(function, trees, given, call.trace)),
        };
        let call = &mut Call {
            arguments: adapted.as_deref().unwrap_or(given),
            settings: call.settings,
            trace: call.trace,
        };
        let result = functions::apply(row, name, call)?;
        match (
            function.names[0],
            given.first().and_then(Datum::special),
            trees,
        ) {
            ("DESCEND", Some(Special::Moment(moment)), _) => {
                let inverse = Datum::Special(Special::Moment(self.descending(moment, call.trace)));
                Ok(inverse.null_if(given[0].is_null()))
            }
            ("COLLATE", _, [_, collation]) if case::named(collation).is_none() => {
                Err(ErrorKind::Argument
                    .because("COLLATE needs the literal 'ads_default_cs' or 'ads_default_ci'"))
            }
            _ => Ok(result),
        }
    }

    fn has(self, row: &Function) -> bool {
        row.names != ["COLLATE"] || self.settings.table == Table::Adt
    }

    /// The branches that `IIF` is to choose from. The trees are in their written order.
    pub(in crate::advantage) fn branches(
        self,
        name: &str,
        trees: [&Tree; 2],
        [chosen, other]: [Datum; 2],
        trace: &mut Trace,
    ) -> Result<[Datum; 2], Refusal> {
        let ordinary = |value: &Datum, twin: &Datum, trace: &mut Trace| match value.special() {
            Some(Special::Keyword) => {
                trace.unspecified(NULL_IS_COMPARED);
                Ok(Datum::null(twin.type_of()))
            }
            Some(Special::Memo { .. }) => Err(no_memo(&format!("{name} does not take"), trace)),
            Some(Special::Moment(_)) => Err(self.no_time(name, [value, twin], trace)),
            None => Ok(value.clone()),
        };
        trace.unspecified_if("IIF copies only a part of a time's four bytes", || {
            trees
                .iter()
                .any(|tree| narrow::is_narrow(tree, self.settings))
        });
        let values = [
            ordinary(&chosen, &other, trace)?,
            ordinary(&other, &chosen, trace)?,
        ];
        if values.iter().all(|value| value.type_of() == Type::String) {
            self.collations.combine(trees, trace);
        }
        Ok(values)
    }

    /// Ordinary arguments on which the function gives what it gives for these.
    fn adapt_specials(
        self,
        row: &Function,
        given: &[Datum],
        trace: &mut Trace,
    ) -> Result<Vec<Datum>, Refusal> {
        let (name, profile) = (row.names[0], self.settings.profile);
        let is_test = matches!(name, "EMPTY" | "ISNULL");
        trace.unspecified_if(NULL_IS_COMPARED, || {
            !is_test
                && given
                    .iter()
                    .any(|it| it.special() == Some(Special::Keyword))
        });
        let mut adapted = Vec::new();
        for (value, parameter) in given.iter().zip(row.each_parameter()) {
            let ordinary = match value.special() {
                None => value.clone(),
                Some(Special::Keyword) => {
                    profile.unstated(NULL_IS_COMPARED, trace, || true);
                    let first = given[0].type_of();
                    Datum::null(if parameter.types().contains(&first) {
                        first
                    } else {
                        parameter.types()[0]
                    })
                }
                Some(Special::Memo { is_empty }) if is_test => Datum::Logical(!is_empty),
                Some(Special::Memo { .. }) => {
                    return Err(no_memo(&format!("{name} does not take"), trace));
                }
                Some(Special::Moment(moment)) => match self.adapt_moment(row, moment, given, trace)
                {
                    Some(ordinary) => ordinary,
                    None => return Err(self.no_time(name, given, trace)),
                },
            };
            adapted.push(ordinary.null_if(value.is_null()));
        }
        Ok(adapted)
    }

    fn adapt_moment(
        self,
        row: &Function,
        moment: Moment,
        given: &[Datum],
        trace: &mut Trace,
    ) -> Option<Datum> {
        let profile = self.settings.profile;
        let is_alike = |value: &Datum| matches!(value.special(), Some(Special::Moment(it)) if it.date.is_some() == moment.date.is_some());
        match row.names[0] {
            name if functions::is_extended(name) => Some(Datum::Special(Special::Moment(moment))),
            "EMPTY" | "ISNULL" | "DESCEND" => {
                let is_open = moment.is_empty() && row.names[0] == "EMPTY";
                profile.unstated("midnight with no date is empty", trace, || is_open);
                Some(Datum::Logical(!moment.is_empty()))
            }
            "INLIST" if given.iter().all(is_alike) => Some(Datum::string(moment.to_string())),
            "WEEK" | "QUARTER" => moment.date.map(Datum::Date),
            "YEAR" | "MONTH" | "DAY" => moment
                .date
                .filter(|_| profile.chooses(VERSION_12, trace))
                .map(Datum::Date),
            "DAYNAME" | "DAYOFWEEK" | "DAYOFYEAR" | "ISOWEEK" | "MONTHNAME" | "SYS" => {
                profile.unstated("a timestamp stands for its date", trace, || true);
                moment.date.map(Datum::Date)
            }
            _ => None,
        }
    }

    fn no_time<'v>(
        self,
        name: &str,
        given: impl IntoIterator<Item = &'v Datum>,
        trace: &mut Trace,
    ) -> Refusal {
        trace.cite("advantage/extended/times-as-arguments");
        (self.settings.profile).unstated("most functions take no time", trace, || true);
        wrong_values(name, given)
    }

    /// The date counts down as any date's key does, and the time counts down from a whole day.
    fn descending(self, moment: Moment, trace: &mut Trace) -> Moment {
        (self.settings.profile).unstated("DESCEND counts a time down", trace, || true);
        trace.unspecified_if("DESCEND of a time past a day", || moment.milliseconds > DAY);
        Moment {
            date: (moment.date)
                .map(|date| Date::from_julian_day(LAST_JULIAN_DAY - date.julian_day())),
            milliseconds: DAY.saturating_sub(moment.milliseconds),
        }
    }

    /// Texts on which a function that compares them ignores case, if it must.
    fn adapt_texts(
        self,
        row: &Function,
        trees: &[Tree],
        given: &[Datum],
        trace: &mut Trace,
    ) -> Option<Vec<Datum>> {
        let (collations, settings) = (self.collations, self.settings);
        let ignores_case = |tree| collations.of(tree).ignores_case;
        match (row.names[0], trees, given) {
            ("AT" | "RAT", [a, b, ..], [sought, text, rest @ ..])
                if ignores_case(a) || ignores_case(b) =>
            {
                (settings.profile).unstated(
                    "a search ignores case if either text does",
                    trace,
                    || collations.ignore_case([a, b]) != Some(true),
                );
                Some([&case::folded([sought, text], false, settings, trace), rest].concat())
            }
            ("DESCEND", [tree], [text]) if ignores_case(tree) => {
                (settings.profile).unstated(
                    "a case-insensitive key is in lower case",
                    trace,
                    || true,
                );
                Some(vec![case::in_lower_case(text)])
            }
            ("INLIST", [first, ..], [Datum::String(sought), ..])
                if trees.iter().any(ignores_case) =>
            {
                let respelt = |(tree, value): (&Tree, &Datum)| {
                    let agreed = collations.ignore_case([first, tree]);
                    (settings.profile).unstated(
                        "INLIST heeds case if two fields differ",
                        trace,
                        || agreed.is_none(),
                    );
                    match value {
                        Datum::String(text) if agreed == Some(true) => {
                            Datum::string(cased_like(text, sought))
                        }
                        _ => value.clone(),
                    }
                };
                Some(trees.iter().zip(given).map(respelt).collect())
            }
            _ => None,
        }
    }
}

/// The text, with each letter in the case that the model has in the same place.
fn cased_like(text: &str, model: &str) -> String {
    let mut model = model.chars();
    let like = |c: char| {
        model
            .next()
            .filter(|it| it.eq_ignore_ascii_case(&c))
            .unwrap_or(c)
    };
    text.chars().map(like).collect()
}
