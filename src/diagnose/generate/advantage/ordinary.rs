//! Random Advantage keys and filters as applications write them, on a record of ordinary fields.
//!
//! A form is an expression with holes. `{x}` is filled by a form of the kind `x`, or by a leaf.

use std::sync::Arc;

use conform_runner::protocol::Request;
use conform_runner::{Declaration, Setting, Value};
use fastrand::Rng;

use crate::diagnose::generate::random::Random;
use crate::diagnose::generate::sample::Sample;
use crate::reference;

/// Each kind with its leaves and its forms, which have `|` between them.
#[rustfmt::skip]
const KINDS: &[(&str, &str, &str)] = &[
    ("key", "",
        "{text}|{text} + {text}|{text} + {text} + {text}|{number}|{date}"),
    ("join", "",
        "{part} ; {part}|{part} ; {part} ; {part}"),
    ("part", "NAME|CITY|QTY|PRICE|RATE|DUE|PAID",
        "{text}|{number}|{date}"),
    ("filter", "PAID|DELETED()",
        "{number} {is} {number}|{number} {is} {amount}|{text} {is} {word}|{text} {is} {text}|\
        {date} {is} {date}|{date} {is} {day}|{word} $ {text}|EMPTY({part})|.NOT. EMPTY({part})|\
        INLIST({text}, {word}, {word})|{filter} .AND. {filter}|{filter} .OR. {filter}|.NOT. ({filter})"),
    ("text", "NAME|CITY|CODE",
        "UPPER({text})|TRIM({text})|ALLTRIM({text})|LEFT({text}, {length})|RIGHT({text}, {length})|\
        SUBSTR({text}, {length}, {length})|PADR({text}, {length})|DESCEND({text})|{text} - {text}|\
        DTOS({date})|DTOS({date})|DTOC({date})|STR({number})|STR({number}, {length})|\
        STR({number}, 12, {places})|STRZERO({number}, {length})|PADL({number}, 10, \"0\")|\
        IIF({filter}, {text}, {word})"),
    ("number", "QTY|PRICE|RATE|{amount}",
        "{number} + {number}|{number} - {number}|{number} * {number}|({number} + {number}) * {amount}|\
        {number} / {amount}|{number} % {length}|ROUND({number}, {places})|ABS({number})|\
        MAX({number}, {number})|IIF({filter}, {number}, {amount})|DESCEND({number})|VAL(CODE)|\
        LEN(TRIM({text}))|YEAR({date})|MONTH({date})|RECNO()|(DUE - BORN)"),
    ("date", "DUE|BORN",
        "{date} + QTY|{date} - 30|CTOD({day})|MIN({date}, {date})"),
    ("is", "=|=|==|<>|<|<=|>|>=", ""),
    ("amount", "1|2|7|100|0.07|0.5|1.1|1.19", ""),
    ("length", "2|3|4|6|8|10", ""),
    ("places", "0|1|2|3", ""),
    ("word", "\"SM\"|\"Smith\"|\"Boise\"|\"A\"|\" \"", ""),
    ("day", "\"05/21/1999\"|\"02/29/2024\"|\"12/31/1985\"", ""),
];

/// A sample that suits these settings. It needs the full library.
pub(crate) fn sample(
    rng: &mut Rng,
    mut request: Request,
    settings: &[(&str, Setting)],
) -> Option<Sample> {
    // How the text parses depends on the profile and the table.
    let for_parsing = settings
        .iter()
        .filter(|(name, _)| ["profile", "table"].contains(name));
    let set = for_parsing.map(|(name, value)| ((*name).to_owned(), value.clone()));
    Arc::make_mut(&mut request.settings).0.extend(set);
    let is_adt = request.settings.text("table") == Some("adt");
    add_record(rng, &mut request, is_adt);
    let kind = rng.listed(if is_adt {
        "key|join|filter"
    } else {
        "key|filter"
    });
    let depth = rng.one_of(&[2, 2, 3]);
    request.expr = of_kind(rng, &kind, depth, true)?;
    Some(Sample::new(reference::parse(&request)?, request))
}

fn of_kind(rng: &mut Rng, kind: &str, depth: usize, is_whole: bool) -> Option<String> {
    let (_, leaves, forms) = KINDS.iter().find(|row| row.0 == kind)?;
    let is_form = is_whole || (depth > 0 && !forms.is_empty() && rng.percent(55));
    let chosen = rng.listed(if is_form { forms } else { leaves });
    let mut pieces = chosen.split('{');
    let mut text = pieces.next()?.to_owned();
    for piece in pieces {
        let (kind, rest) = piece.split_once('}')?;
        text = text + &of_kind(rng, kind, depth.saturating_sub(1), false)? + rest;
    }
    Some(text)
}

fn add_record(rng: &mut Rng, request: &mut Request, is_adt: bool) {
    let mut text = |width, texts| Value::String(format!("{:width$}", rng.listed(texts)));
    let mut fields = vec![
        ("NAME", text(12, "Smith|SMITHSON|de la Cruz|  Abel|Müller|")),
        ("CITY", text(10, "Boise|New York|")),
        ("CODE", text(8, "A17|007|12.50|-3| 42")),
        ("PAID", Value::Logical(rng.bool())),
    ];
    for name in ["DUE", "BORN"] {
        let [year, month, day] = [rng.u32(1950..2040), rng.u32(1..=12), rng.u32(1..=28)];
        let day = rng
            .percent(93)
            .then(|| format!("{year}-{month:02}-{day:02}"));
        fields.push((name, Value::Date(day.unwrap_or_default())));
    }
    for (name, width, decimals, most) in [
        ("QTY", 5, 0, 999),
        ("PRICE", 9, 2, 99_999),
        ("RATE", 6, 3, 999),
    ] {
        let units = if rng.percent(8) {
            0
        } else {
            rng.i32(-most / 10..=most)
        };
        fields.push((
            name,
            Value::Number(f64::from(units) / f64::from(10_u16.pow(decimals.into()))),
        ));
        Arc::make_mut(&mut request.declarations)
            .insert(name.to_owned(), Declaration { width, decimals });
    }
    for (name, value) in fields {
        let is_null = is_adt && rng.percent(6);
        let value = if is_null {
            Value::Null(value.type_of())
        } else {
            value
        };
        Arc::make_mut(&mut request.vars).insert(name.to_owned(), value);
    }
}
