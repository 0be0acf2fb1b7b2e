//! Working out how a tag was built, by what gives the keys of a few records.
//!
//! An index does not say how it stores a number, nor which date format or `exact` was set.

use std::collections::BTreeMap;
use std::sync::Arc;

use conform_runner::{Dialect, Outcome, Setting, Settings, Value};

use super::formula::{Formula, Sample};
use super::keys::Layout;
use super::side::{self, Side};
use crate::sources::binary;
use crate::sources::indexes::index::{Format, Index};
use crate::sources::indexes::tag::{Contents, Entry, Repeats, Tag};
use crate::sources::tables::field::Storage;
use crate::sources::tables::header::TableType;
use crate::sources::tables::table::Table;

/// So many of the first records are tried, and up to so many with different keys from all over the index.
const TRIED: usize = 64;
const PARTS_OF_A_DATE: [[&str; 3]; 3] = [["MM", "DD", "Y"], ["DD", "MM", "Y"], ["Y", "MM", "DD"]];

/// Some records, each with its key if the tag has one for it.
pub(super) struct Spread(BTreeMap<u32, Option<Entry>>);

impl Spread {
    pub(super) fn of(index: &Index, tag: &Tag, rows: u32) -> Self {
        let mut records: BTreeMap<_, _> =
            (1..=rows.min(TRIED as u32)).map(|it| (it, None)).collect();
        let (mut spread, mut step) = (Vec::new(), 1);
        let (mut distinct, mut previous) = (0_usize, Vec::new());
        let entries = index.entries(tag).map_while(Result::ok);
        for entry in entries.take_while(|_| tag.has_keys()) {
            let Some(recno) = u32::try_from(entry.recno)
                .ok()
                .filter(|it| (1..=rows).contains(it))
            else {
                continue;
            };
            if let Some(first) = records.get_mut(&recno) {
                *first = Some(entry.clone());
            }
            if entry.key != previous {
                previous.clone_from(&entry.key);
                spread.extend(
                    distinct
                        .is_multiple_of(step)
                        .then_some((recno, Some(entry))),
                );
                distinct += 1;
            }
            if spread.len() > TRIED {
                spread = spread.into_iter().step_by(2).collect();
                step *= 2;
            }
        }
        records.extend(spread);
        Self(records)
    }

    pub(super) fn keys(&self) -> usize {
        self.0.values().flatten().count()
    }
}

/// A formula, and how the source evaluates it.
pub(super) struct Bound {
    pub(super) formula: Arc<Formula>,
    pub(super) source: Side,
    /// A setting that the user did not give, and without which the index would not be what it is.
    pub(super) inferred: Option<(&'static str, Setting)>,
}

pub(super) struct Fit {
    /// With what only the table's type tells.
    pub(super) tag: Tag,
    pub(super) key: Bound,
    pub(super) condition: Option<Bound>,
    pub(super) layout: Layout,
    /// How many keys were tried, and how many of those are as evaluated.
    pub(super) tried: usize,
    pub(super) matching: usize,
    /// Whether the keys hold text, which a collation may have replaced.
    pub(super) has_text: bool,
}

impl Fit {
    pub(super) fn of(
        format: Format,
        tag: &Tag,
        spread: &Spread,
        table: &mut Table,
        given: &Settings,
    ) -> Self {
        let mut tag = tag.clone();
        match table.table_type() {
            TableType::Vfp if tag.contents == Contents::Chosen => {
                (tag.contents, tag.repeats) = (Contents::Keys, Repeats::Refused);
            }
            TableType::Vfp => {}
            _ => tag.marks_nulls = false,
        }
        let read = |text, table: &Table| Formula::read(text, table, format == Format::Adi, given);

        let key = read(&tag.key, table);
        let mut records = samples(&key, spread, table);
        records.retain(|(_, entry)| entry.is_some());
        let plain = Layout::new(tag.key_length, tag.marks_nulls, key.carrier);
        let layouts = plain.candidates(format, tag.decimals, key.has(&Storage::CaselessText));
        let (key, matching, layout) = best_reading(key, &records, table, given, |values| {
            let count = |layout: &Layout| {
                let holds = |(value, (_, entry)): &(&Option<Value>, &Tried)| {
                    value.as_ref().zip(*entry).is_some_and(|(value, entry)| {
                        layout
                            .key_in(entry, value)
                            .is_some_and(|key| entry.holds(&key))
                    })
                };
                (values.iter().zip(&records).filter(holds).count(), *layout)
            };
            let best = layouts
                .iter()
                .map(count)
                .rev()
                .max_by_key(|(count, _)| *count);
            best.unwrap_or((0, plain))
        });
        let tried = records.len();
        let has_text = records.iter().any(|(sample, _)| {
            let value = key.source.evaluate(&key.formula, sample);
            matches!(value, Outcome::Value(Value::String(_) | Value::Bytes(_)))
        });

        let condition = (!tag.condition.is_empty()).then(|| {
            let condition = read(&tag.condition, table);
            let mut records = samples(&condition, spread, table);
            records.retain(|(_, entry)| entry.is_some() || tag.has_every_record());
            let score = |values: &[Option<Value>]| {
                let agrees = |(value, (_, entry)): &(&Option<Value>, &Tried)| {
                    (**value == Some(Value::Logical(true))) == entry.is_some()
                };
                (values.iter().zip(&records).filter(agrees).count(), ())
            };
            best_reading(condition, &records, table, given, score).0
        });
        Self {
            tag,
            key,
            condition,
            layout,
            tried,
            matching,
            has_text,
        }
    }
}

type Tried<'a> = (Sample, Option<&'a Entry>);

fn samples<'a>(formula: &Formula, spread: &'a Spread, table: &mut Table) -> Vec<Tried<'a>> {
    let tried = |(&recno, entry): (&u32, &'a Option<Entry>)| {
        (recno <= table.records()).then(|| table.go_to(recno).ok())??;
        let sample = formula.sample(table).ok()?;
        (!table.hides(sample.is_deleted)).then_some((sample, entry.as_ref()))
    };
    spread.0.iter().filter_map(tried).collect()
}

/// Of the ways that the source may have evaluated a formula, the first with the highest `score`.
fn best_reading<T>(
    formula: Formula,
    records: &[Tried],
    table: &Table,
    given: &Settings,
    score: impl Fn(&[Option<Value>]) -> (usize, T),
) -> (Bound, usize, T) {
    let formula = Arc::new(formula);
    let usual = settings(&formula, table).with(given);
    let scored = |inferred: Option<(&'static str, Setting)>, as_digits| {
        let mut settings = usual.clone();
        (settings.0).extend(
            inferred
                .clone()
                .map(|(name, value)| (name.to_owned(), value)),
        );
        let source = Side::source(&formula, &settings, as_digits);
        let value = |(sample, _): &Tried| match source.evaluate(&formula, sample) {
            Outcome::Value(value) => Some(value),
            Outcome::Error { .. } => None,
        };
        let (count, with) = score(&records.iter().map(value).collect::<Vec<_>>());
        let formula = Arc::clone(&formula);
        (
            Bound {
                formula,
                source,
                inferred,
            },
            count,
            with,
        )
    };
    let has_binary = (formula.fields.iter()).any(|(_, field)| side::digits_of(field).is_some());
    let others = other_settings(&formula).filter(|(name, _)| !given.0.contains_key(*name));
    let mut best = scored(None, false);
    for inferred in [None].into_iter().chain(others.map(Some)) {
        for as_digits in [false, true].into_iter().take(1 + usize::from(has_binary)) {
            if best.1 == records.len() {
                return best;
            }
            let other = scored(inferred.clone(), as_digits);
            if other.1 > best.1 {
                best = other;
            }
        }
    }
    best
}

fn settings(formula: &Formula, table: &Table) -> Settings {
    let mut settings = Settings::default();
    settings.set_text("profile", "ace11");
    settings.set_text("table", table.table_type().name());
    let alias = formula
        .alias
        .clone()
        .unwrap_or_else(|| binary::stem(&table.path));
    (settings.0).extend(Dialect::Advantage.parse_setting("alias", &alias));
    settings
}

/// The settings that programs often change, and that may change this formula's value.
fn other_settings(formula: &Formula) -> impl Iterator<Item = (&'static str, Setting)> {
    let mut formats = Vec::new();
    if formula.calls_any(&["DTOC", "CTOD", "CTOTS", "TTOC", "TRANSFORM"]) {
        for (parts, year) in PARTS_OF_A_DATE
            .iter()
            .flat_map(|it| [(it, "YYYY"), (it, "YY")])
        {
            formats.extend(["/", ".", "-"].map(|sign| parts.join(sign).replace('Y', year)));
        }
    }
    let formats = formats
        .into_iter()
        .map(|it| ("date_format", Setting::Text(it)));
    [("exact", Setting::Flag(true))].into_iter().chain(formats)
}
