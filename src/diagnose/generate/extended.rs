//! Random expressions of Advantage's extended library: field types, times, `NULL` and date formats.
//!
//! A form is an expression with holes. `{x}` is filled by a form of the kind `x`, or by a leaf.

use std::ops::Range;
use std::sync::Arc;

use conform_runner::protocol::{FieldType, Request};
use conform_runner::{Declaration, Setting, Value};
use fastrand::Rng;

use super::random::Random;
use super::sample::Sample;
use crate::reference;

const DATE_FORMATS: &str = "MM/DD/YYYY|MM/DD/YY|DD.MM.YYYY|DD/MM/YY|YYYY-MM-DD|YY.MM.DD|YYYYMMDD";

/// The forms of each kind, with `|` between them.
#[rustfmt::skip]
const FORMS: &[(&str, &str)] = &[
    ("logical", "{stamp} {is} {stamp}|{stamp} {is} {stamp text}|{stamp} {is} {date}|{stamp} {is} {time}|\
        {time} {is} {time}|{time} {is} {time text}|{date} {is} {date text}|{number} {is} {number}|\
        {text} {is} {text}|{text} {is} {word}|{word} $ {text}|INLIST({text}, {word}, {word})|\
        {field} = NULL|{field} <> NULL|EMPTY({field})|ISNULL({field})|EMPTY({memo})|\
        {logical} .AND. {logical}|{logical} .OR. {logical}|.NOT. ({logical})"),
    ("number", "{number} + {number}|{number} - {number}|{number} * {number}|{number} / {count}|\
        ROUND({number}, {count})|ABS({number})|IIF({logical}, {number}, {number})|AT({word}, {text})|\
        HOUR({time})|HOUR({stamp})|MINUTE({time})|SECOND({stamp})|FRAC_SECOND({time})|\
        YEAR({stamp})|QUARTER({stamp})|DAYOFWEEK({stamp})|{date} - {date}"),
    ("text", "STR({number})|STR({number}, 12, {count})|DTOC({date})|DTOS({date})|TTOC({stamp}, {count})|\
        UPPER({text})|TRIM({text})|LEFT({text}, {count})|{text} + {text}|PADL({date}, 11)|\
        COLLATE({text}, 'ads_default_ci')|COLLATE({text}, 'ads_default_cs')"),
    ("date", "CTOD({date text})|CTOD({date text})|CTOD(DTOC({date}))|TSTOD({stamp})|{date} + {count}"),
    ("time", "CTOT({time text})"),
    ("stamp", "CTOTS({stamp text})|STOTS({stamp digits})|CREATETIMESTAMP({stamp parts})"),
    ("key", "{field} ; {field}|{key} ; {field}|{text} ; {stamp}|{number} ; {time}|DESCEND({stamp})|DESCEND({time})"),
];

struct Generator<'a> {
    rng: &'a mut Rng,
    /// It gains the fields.
    request: Request,
    is_adt: bool,
    is_dbf: bool,
    date_format: String,
    /// Values are drawn near these, so that operands nearly match.
    word: String,
    day: [usize; 3],
    clock: [usize; 4],
}

/// A sample under these settings, and some of the extended library's own.
pub(super) fn sample(
    rng: &mut Rng,
    request: Request,
    mut settings: Vec<(&str, Setting)>,
) -> Option<Sample> {
    let date_format = rng.listed(DATE_FORMATS);
    let [epoch, decimals] = [&[1900, 1900, 1950, 2000], &[2, 2, 0, 4]].map(|it| rng.one_of(it));
    settings.push(("date_format", Setting::Text(date_format.clone())));
    settings.push(("epoch", Setting::Number(epoch)));
    settings.push(("decimals", Setting::Number(decimals)));
    let is_in = |table: &str| settings.contains(&("table", Setting::Text(table.to_owned())));
    let mut generator = Generator {
        word: rng.listed("Ab|ab |aBc|Z_|b"),
        day: [rng.usize(1940..2060), rng.usize(1..=12), rng.usize(1..=28)],
        clock: [rng.below(24), rng.below(60), rng.below(60), 0],
        is_adt: is_in("adt"),
        is_dbf: is_in("dbf"),
        date_format,
        request,
        rng,
    };
    let kinds = "logical|logical|logical|number|text|text|date|time|stamp|key";
    let (kind, depth) = (generator.rng.listed(kinds), generator.rng.usize(1..=3));
    generator.request.expr = generator.form(&kind, depth)?;
    // How the text parses depends on the profile.
    let set = settings
        .iter()
        .map(|(name, value)| ((*name).to_owned(), value.clone()));
    Arc::make_mut(&mut generator.request.settings).0.extend(set);
    let tree = reference::parse(&generator.request)?;
    Some(Sample::new(tree, generator.request).with_settings([]))
}

impl Generator<'_> {
    fn form(&mut self, kind: &str, depth: usize) -> Option<String> {
        let (_, forms) = FORMS.iter().find(|(own, _)| *own == kind)?;
        let form = self.rng.listed(forms);
        let mut pieces = form.split('{');
        let mut text = pieces.next()?.to_owned();
        for piece in pieces {
            let (kind, rest) = piece.split_once('}')?;
            let has_forms = FORMS.iter().any(|(own, _)| *own == kind);
            let part = match has_forms && depth > 1 && self.rng.percent(60) {
                true => self.form(kind, depth - 1)?,
                false => self.leaf(kind)?,
            };
            text = text + &part + rest;
        }
        Some(text)
    }

    fn leaf(&mut self, kind: &str) -> Option<String> {
        let (is_adt, is_dbf) = (self.is_adt, self.is_dbf);
        let [year, month, day] = self.near(self.day, [1940..2060, 1..13, 1..29]);
        let [hour, minute, second, milli] = self.near(self.clock, [0..24, 0..60, 0..60, 0..1000]);
        let iso_day = format!("{year:04}-{month:02}-{day:02}");
        let iso_time = format!("{hour:02}:{minute:02}:{second:02}.{milli:03}");
        let date_text = (self.date_format.replace("YYYY", &year.to_string()))
            .replace("YY", &format!("{:02}", year % 100))
            .replace("MM", &format!("{month:02}"))
            .replace("DD", &format!("{day:02}"));
        let half = if hour < 12 { "am" } else { " PM" };
        let time_text = match self.rng.below(4) {
            0 => format!("{}:{minute:02}{half}", (hour + 11) % 12 + 1),
            1 => iso_time.clone(),
            _ => format!("{hour}:{minute:02}:{second:02}"),
        };
        let word = self.rng.near(&self.word);
        let word = match self.rng.below(3) {
            0 => word.to_ascii_uppercase(),
            1 => word.to_ascii_lowercase(),
            _ => word,
        };
        let cents = f64::from(self.rng.i32(-2_000..50_000));
        let text = |text: String| Value::String(text);
        Some(match (kind, self.rng.below(10)) {
            ("is", _) => self.rng.listed("=|=|<>|<|<=|>|>="),
            ("count", _) => self.rng.listed("1|2|3"),
            ("word", _) | ("text", 0..2) => format!("\"{}\"", word.replace('"', "")),
            ("date text", _) => format!("\"{date_text}\""),
            ("time text", _) => format!("\"{time_text}\""),
            ("stamp text", 0) => format!("\"{date_text}\""),
            ("stamp text", _) => format!("\"{date_text} {time_text}\""),
            ("stamp digits", _) => format!("\"{year}{month:02}{day:02} {time_text}\""),
            ("stamp parts", _) => {
                format!("{year}, {month}, {day}, {hour}, {minute}, {second}, {milli}")
            }
            ("field" | "key", _) => {
                let kind = self
                    .rng
                    .listed("text|number|number|date|time|stamp|logical");
                return self.leaf(&kind);
            }
            ("logical", _) => self.field(Value::Logical(cents > 20_000.0), None),
            ("text", 2..8) if is_adt => self.field(text(word + " "), Some(FieldType::CiChar)),
            ("text", _) => self.field(text(word + " "), None),
            ("memo", 0..4) => self.field(text(String::new()), Some(FieldType::Memo)),
            ("memo", _) => self.field(text(word), Some(FieldType::Memo)),
            ("number", 0..2) => self.rng.listed("1|2|3|7|100|0.5|1.1|0.0025"),
            ("number", 2..6) if !is_dbf => {
                let unit = self.rng.one_of(&[100.0, 10_000.0]);
                self.field(Value::Number(cents / unit), Some(FieldType::Money))
            }
            ("number", 2..9) => self.field(Value::Number(cents), Some(FieldType::Integer)),
            ("number", _) => {
                let name = self.field(Value::Number(cents / 100.0), None);
                let (width, decimals) = (8, 2);
                let declarations = Arc::make_mut(&mut self.request.declarations);
                declarations.insert(name.clone(), Declaration { width, decimals });
                name
            }
            ("date", _) => self.field(Value::Date(iso_day), None),
            ("time", 2..) if is_adt => self.field(text(iso_time), Some(FieldType::Time)),
            ("stamp", 2..) if !is_dbf => {
                let stamp = text(format!("{iso_day} {iso_time}"));
                self.field(stamp, Some(FieldType::Timestamp))
            }
            _ => self.form(kind, 1)?,
        })
    }

    /// The usual numbers, with now and then one drawn anew.
    fn near<const N: usize>(
        &mut self,
        mut usual: [usize; N],
        ranges: [Range<usize>; N],
    ) -> [usize; N] {
        for (number, range) in usual.iter_mut().zip(ranges) {
            if self.rng.percent(20) {
                *number = self.rng.usize(range);
            }
        }
        usual
    }

    /// Adds a field, which is NULL at times, and gives its name.
    fn field(&mut self, value: Value, own: Option<FieldType>) -> String {
        let is_null = !self.is_dbf && self.rng.percent(8);
        let value = if is_null {
            Value::Null(value.type_of())
        } else {
            value
        };
        let name = format!("F{}", self.request.vars.len() + 1);
        Arc::make_mut(&mut self.request.vars).insert(name.clone(), value);
        Arc::make_mut(&mut self.request.field_types).extend(own.map(|own| (name.clone(), own)));
        name
    }
}
