//! The classes of value of REXX's parameters, its kinds of token, and the sweep over them.

use conform_reference::advantage::Type;
use conform_reference::rexx::{Function, Kind, functions, operators};
use conform_runner::Dialect::Rexx;

use super::draft::Draft;
use super::operation::Operation;
use super::slot::{LARGE_EDGES, SMALL_EDGES, Slot};
use super::term::{Choice, Field, Language, Term};
use super::tokens;

/// Enough digits for every machine integer.
const WIDE: Choice = ("digits", "20");
const NARROW: Choice = ("digits", "3");
const EBCDIC: Choice = ("charset", "ebcdic");

const SIZES: [usize; 5] = [255, 256, 1025, 4097, 65537];

const NATIONAL: &str = "éÉ aü|ÿ|ß¢|@#$|a\u{80}b";

/// The kinds of term. Each of the second list is 1, so that it suits every operator.
const TERMS: &str = "'a'|\"a\"|''|'a''b'|'41'x|'0041'X|'1 41'x|''x|'100 0001'b|2|2.|.5|1E+2|3d|zz|\
    (2)|('a')|LENGTH('ab')|SUBSTR('ab', 2)|'LENGTH'('ab')";
const ONES: &str = "1|'1'|\"1\"|'31'x|'11 0001'b|(1)|LENGTH('a')|'LENGTH'('a')|+1|\\0|/**/1/**/";

pub(super) fn drafts(language: Language) -> Vec<Draft> {
    let mut drafts = of_tokens();
    let mut levels = Vec::new();
    for operator in operators() {
        for (takes, _) in &operator.signatures {
            let slots = takes.iter().map(|&of| operand(of)).collect();
            let operation = Operation::operator(language, operator, slots);
            drafts.extend(operation.drafts());
            if !levels.contains(&(operator.level, takes)) {
                levels.push((operator.level, takes));
                drafts.extend(operation.values_in_every_form());
            }
        }
    }
    let offered = functions()
        .iter()
        .filter(|it| it.is_core || language.is_full);
    drafts.extend(offered.flat_map(|function| of_function(function, language)));
    drafts
}

fn of_tokens() -> Vec<Draft> {
    let kinds = |list: &str, value| {
        let value = Term::plain(Rexx, "string", value);
        let mut terms = Vec::from_iter(list.split('|').map(Term::written));
        terms.extend([value.in_variable(), value.named("{P}.1", Field::Compound)]);
        terms
    };
    let (terms, ones) = (kinds(TERMS, "v"), kinds(ONES, "1"));
    let mut drafts = tokens::side_by_side(&terms, &["", " ", "/**/", "||"], "{}");
    drafts.extend(tokens::side_by_side(&terms, &[""], "SUBSTR({},1)"));
    for operator in operators() {
        let sides = vec![ones.clone(); if operator.is_prefix() { 1 } else { 2 }];
        drafts.extend(tokens::touching(operator, &sides));
    }
    drafts
}

fn of_function(function: &Function, language: Language) -> Vec<Draft> {
    let name = function.name;
    let operation = Operation::call(language, name, slots(function), needed(function));
    let mut drafts = operation.drafts();
    drafts.extend(operation.argument_counts());
    let (lower, codes) = (
        name.to_lowercase(),
        name.bytes().map(|it| format!("{it:X}")),
    );
    let spellings = [
        format!("{}{}", &name[..1], &lower[1..]),
        format!("'{name}'"),
        format!("\"{name}\""),
        format!("'{}'x", String::from_iter(codes)),
        format!("{name}/**/"),
        lower,
    ];
    drafts.extend(spellings.iter().flat_map(|it| operation.called_as(it)));
    // The function may have overwritten `P`, or left its result without an end.
    for larger in ["{} || P", "{}'00'x", "{} + 0", "{} == {}", "LENGTH({})"] {
        drafts.extend(operation.inside(larger));
    }
    let engineering = [("form", "engineering"), ("digits", "5"), ("fuzz", "4")];
    for settings in [&[("digits", "1")][..], &engineering] {
        drafts.extend(operation.inside("{}").map(|it| it.under(settings)));
    }
    drafts.push(operation.twice(" "));
    if function.parameters.contains(&Kind::Date) {
        drafts.extend(of_date_formats());
    }
    drafts
}

/// DATE needs a clock unless it is given a date.
fn needed(function: &Function) -> usize {
    let date = function.parameters.iter().position(|&it| it == Kind::Date);
    date.map_or(function.required, |index| index + 1)
}

fn slots(function: &Function) -> Vec<Slot> {
    let mut slots = Vec::from_iter(function.parameters.iter().map(|&kind| slot(kind)));
    if function.parameters == [Kind::Numbers] {
        slots = vec![slot(Kind::Number); 2];
    }
    // Its text is asked whether it is of each other kind.
    if function.name == "DATATYPE" {
        let others = [Kind::Number, Kind::Hexadecimal, Kind::Binary].map(slot);
        slots[0]
            .classes
            .extend(others.into_iter().flat_map(|it| it.classes));
    }
    slots
}

/// Each day, read back from each format.
fn of_date_formats() -> Vec<Draft> {
    let (days, mut drafts) = (slot(Kind::Date), Vec::new());
    for (output, input) in ["NB", "SB", "NS", "BS", "UE", "EO", "OU"].map(|it| it.split_at(1)) {
        let write =
            |it: &[String]| format!("DATE('{output}', DATE('{input}', {}), '{input}')", it[0]);
        drafts.extend(days.values().map(|day| Draft::new(&[day], write)));
    }
    drafts
}

fn operand(of: Type) -> Slot {
    match of {
        Type::Number => {
            let mut number = slot(Kind::Number);
            number.usual = number.terms("3");
            number.paired = number.terms("0|0.00|1|-1|2|-2.5|999999999|-999999999|1E-9|1E9");
            let wide = "2147483647|-2147483648|4294967296|9223372036854775807|-9223372036854775808";
            let wide = number.terms(wide).into_iter().map(|it| it.under(WIDE));
            number.paired.extend(wide);
            number
        }
        Type::Logical => slot(Kind::Truth),
        _ => {
            let mut text = slot(Kind::Text);
            text.usual.truncate(1);
            text.paired = text.terms("| |a|a | a|a\0|a\u{1}|é|1");
            text
        }
    }
}

fn slot(kind: Kind) -> Slot {
    let new = |usual: &str, paired: &str| Slot::new(Rexx, "string", usual, paired);
    match kind {
        Kind::Number | Kind::Numbers => {
            numbers(new("12.5", "0|-0.04|0.5|9.996|-123.456|1E-7|1.5E12"))
        }
        Kind::Whole => numbers(new("200", "0|1|-1|127|-128|-129|255|256|-32768|999999999")),
        Kind::Count => counts(new("3|0", "0|1|2|5|6")),
        Kind::Position => counts(new("2", "1|2|3|4|5|6|7")),
        Kind::Words => texts(new(" ab  c ab |ab", "| |ab|c ab|ab c|a| ab  c ab "))
            .class("blanks", "a b|a  b  |   a|a b c d e f g h i j k")
            .sized("COPIES('ab ', {})", &[256, 21846])
            .sized("RIGHT('ab', {})", &[256, 65537]),
        Kind::Character => new("*", " |b|\0|ÿ")
            .class("least and greatest", "\0|\u{7f}|\u{80}|ÿ")
            .class("one past each", "|**|  ")
            .class("national characters", "é|ß")
            .class_under("national characters", EBCDIC, "é|a| ")
            .class("like syntax", " |'|\"|,|0|%|\\|a"),
        Kind::Letter(letters) => {
            // `N` is the default wherever there is one, and so suits the other arguments.
            let mut each = Vec::from_iter(letters.chars().map(String::from));
            each.sort_by_key(|letter| letter != "N");
            let (list, first) = (each.join("|"), &each[0]);
            new(&list, &list)
                .class("each option", &list)
                .class("odd spellings", &list.to_lowercase())
                .class("odd spellings", &format!("{first}xyz|{first} |{first}\0"))
                .class("no option", &format!("| |?|Z|1|\0|é| {first}"))
        }
        Kind::Hexadecimal => new("1F3", "|0|7F|80|F|0080|FFFF|1 00")
            .class("least and greatest", "|0|00|F|3B9AC9FF")
            .class("one past each", "3B9ACA00|G|/|:|@|`|g")
            .class("odd spellings", "aB|1 23|12  34|123 45|0000000000001")
            .class("malformed", " |12 | 12|12 3|1 2 3|0x1|-1|1.0|é|1\0")
            .class_under("a machine's edges", WIDE, HEXADECIMAL_EDGES)
            .sized("COPIES('F', {})", &SIZES[..4])
            .sized("RIGHT(1, {}, 0)", &[499]),
        Kind::Binary => new("10110", "|0|1|1111")
            .class("least and greatest", "|0|1|0000|1111|00000000|11111111")
            .class("one past each", "2|/|10000|100000000")
            .class("odd spellings", "1 0000|101 1010  0101|1 00000000")
            .class("malformed", " | 1|1 |1 1|1111 111|1\0|é")
            .sized("COPIES(1, {})", &[31, 32, 33, 64, 65, 257, 4097]),
        Kind::Date => new("5 Mar 2001", "29 Feb 2000|31 Dec 1999")
            .days(|[year, month, day]| {
                let names = "JanFebMarAprMayJunJulAugSepOctNovDec";
                let end = month.parse().unwrap_or(1) * 3;
                format!(
                    "{} {} {year}",
                    day.trim_start_matches('0'),
                    &names[end - 3..end]
                )
            })
            .class(
                "one past each",
                "31 Dec 0000|1 Jan 10000|0 Jan 2001|32 Jan 2001|31 Apr 2001",
            )
            .class(
                "one past each",
                "29 Feb 1900|29 Feb 2001|30 Feb 2000|-1|3652059|20011301",
            )
            .class(
                "in another format",
                "0|3652058|719162|00010101|99991231|20010229|20010100",
            )
            .class(
                "malformed",
                "| 5 Mar 2001|5 Mar 2001 |5 Mar 01|5 March 2001|2001035|1.5",
            ),
        Kind::Separator => new(" ", "|-")
            .class("each option", "|-|/|.| |\0")
            .class("no option", "a|1|--"),
        Kind::Truth => new("1|0", "0|1")
            .class("least and greatest", "0|1")
            .class("one past each", "-1|2")
            .class(
                "odd spellings",
                "|00|01|1.0|1.| 1|0 |+1|-0|1E0|10|1\0|true|256|4294967297",
            ),
        _ => texts(new("abcab|b", "|b|ab|abcab|abcabc| b ")),
    }
}

const HEXADECIMAL_EDGES: &str = "7F|80|FF|7FFF|8000|FFFF|7FFFFFFF|80000000|FFFFFFFF|100000000|\
    7FFFFFFFFFFFFFFF|8000000000000000|FFFFFFFFFFFFFFFF|10000000000000000";

fn texts(slot: Slot) -> Slot {
    let edges = "\u{7f}ÿÿÿ|\u{80}\0\0\0|ÿÿÿÿ|\u{1}\0\0\0\0|\u{80}\0\0\0\0\0\0\0|ÿÿÿÿÿÿÿÿ";
    slot.class("least", "|a| |   ")
        .class("a zero byte", "\0|ab\0ab|\0b")
        .class("national characters", NATIONAL)
        .class_under("national characters", EBCDIC, "éÉ aü|aB 1")
        .class("like a number", "007|1.50|-1|1e3| 12 ")
        .class("like syntax", "a'b\"c|/*|%s%n|a,b)|aab|AZaz[`{")
        .class_under("a machine's edges", WIDE, edges)
        .sized("SUBSTR('abcab', 1, {}, 'c')", &SIZES)
        .class_under(
            "longer than DIGITS can count",
            NARROW,
            "=SUBSTR('ab', 1, 1234, 'c')",
        )
}

fn numbers(slot: Slot) -> Slot {
    slot.class("zero and one", "0|-0|0.00|0E5|0E-20|1|-1|1.0|10E-1")
        .class(
            "odd spellings",
            "+2|- 2| 2 |002|2.|.5|2e1|2E+01|20E-1|00000000000000000002",
        )
        .class(
            "halves and carries",
            "0.5|-0.5|2.5|0.05|9.9995|99999999.95|999999999.5|0.9999999999",
        )
        .class(
            "least and greatest",
            "999999999|-999999999|1E-999999999|9.99999999E+999999999",
        )
        .class(
            "one past each",
            "1000000000|-1000000000|1E-1000000000|1E1000000000",
        )
        .class(
            "a machine's edges",
            "127|128|-129|255|256|32768|-32769|65536|5000000",
        )
        .class(
            "a machine's edges",
            "2147483648|4294967296|1E19|1E309|1E-325",
        )
        .class_under("a machine's edges", WIDE, LARGE_EDGES)
        .class(
            "past the usual buffers",
            "1E-6|1E-7|1E-19|1E90|-1E-90|1.5E300|1E5000",
        )
        .sized("SUBSTR('1.', 1, {}, 0)", &[256, 4097])
        .class_under(
            "past the usual buffers",
            ("digits", "300"),
            "=SUBSTR('', 1, 299, 9)",
        )
        .class_under(
            "more digits than DIGITS",
            NARROW,
            "999|1000|1234|999.5|-0.0012345",
        )
        .class_under(
            "engineering form",
            ("form", "engineering"),
            "1E10|-1.2E11|1.5E-20",
        )
        .class(
            "no number",
            "| |.|-|1E|1E+|E1|1 2|1.2.3|--1|0x1|inf|NaN|1\0|²",
        )
}

fn counts(slot: Slot) -> Slot {
    slot.class("least and greatest", "0|1|999999999")
        .class("one past each", "-1|1000000000")
        .class("round the end of the text", "4|5|6|9|11")
        .class("a machine's edges", SMALL_EDGES)
        .class_under(
            "a machine's edges",
            WIDE,
            "2147483648|4294967298|18446744073709551618",
        )
        .class("past the usual buffers", "1025|4097")
        .class("odd spellings", "-0|+2| 2 |02|2.0|20E-1|1E1|00000000002")
        .class_under("more digits than DIGITS", ("digits", "1"), "12")
        .class("no whole number", "|a|1.5|0.1")
}
