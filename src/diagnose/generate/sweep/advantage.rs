//! The classes of value of Advantage's parameters, its kinds of token, and the sweep over them.

use conform_reference::advantage::Type::{self, Bytes, Date, Logical, Number, String as Text};
use conform_reference::advantage::{Function, Parameter, extended_functions, functions, operators};
use conform_reference::expression::Operator;
use conform_runner::Dialect::Advantage;

use super::draft::Draft;
use super::operation::Operation;
use super::slot::{LARGE_EDGES, SMALL_EDGES, Slot};
use super::term::{ADT, Choice, Field, Language, Term};
use super::{times, tokens};

const OEM: Choice = ("collation", "oem");

/// Both code pages have these.
const NATIONAL: &str = "éÉ aü|Ä|ÿ|ßñÑ|çÇåÅæÆöÖ";

pub(super) fn drafts(language: Language) -> Vec<Draft> {
    let (mut drafts, mut levels) = (Vec::new(), Vec::new());
    for operator in operators() {
        for (takes, _) in &operator.signatures {
            // `;` takes any two types, and no type's bytes depend on its neighbour's.
            let is_mixed_key = operator.name == "join" && takes[0] != takes[1];
            if takes.contains(&Bytes) || is_mixed_key {
                continue;
            }
            let slots = takes.iter().map(|&of| operand(of, takes)).collect();
            let operation = Operation::operator(language, operator, slots);
            drafts.extend(operation.drafts());
            if operator.family == "comparison" && takes == &[Text, Text] {
                let again = operation.drafts().into_iter();
                drafts.extend(again.map(|it| it.under(&[("exact", "true")])));
            }
            let sides = Vec::from_iter(takes.iter().map(|&of| kinds_of_term(of)));
            drafts.extend(tokens::touching(operator, &sides));
            if takes.iter().all(|&of| of == takes[0]) && !levels.contains(&(operator.level, takes))
            {
                levels.push((operator.level, takes));
                drafts.extend(operation.values_in_every_form());
            }
        }
    }
    for (of, signs) in [
        (Number, ["-", "<"]),
        (Text, ["+", "$"]),
        (Logical, [".AND.", "="]),
    ] {
        drafts.extend(tokens::side_by_side(&kinds_of_term(of), &signs, "{}"));
    }
    let offered = functions()
        .iter()
        .filter(|it| it.is_core || language.is_full);
    let extended = extended_functions().iter().filter(|_| language.is_extended);
    for function in offered.chain(extended) {
        for (of, mut slots) in slots(function) {
            if extended_functions()
                .iter()
                .any(|it| it.names == function.names)
            {
                times::refine(function, &mut slots);
            }
            drafts.extend(of_function(function, of, slots, language));
        }
    }
    let compares_times = |it: &&Operator| language.is_extended && it.family == "comparison";
    for operator in operators().iter().filter(compares_times) {
        drafts.extend(Operation::operator(language, operator, vec![times::moments(); 2]).drafts());
    }
    drafts
}

/// `of` is the type of those arguments that may have several.
fn of_function(function: &Function, of: Type, slots: Vec<Slot>, language: Language) -> Vec<Draft> {
    let (name, result) = (function.names[0], function.result.unwrap_or(of));
    let operation = Operation::call(language, name, slots, function.needed);
    let mut drafts = operation.drafts();
    drafts.extend(operation.argument_counts());
    for name in function.names {
        let (lower, short) = (name.to_lowercase(), name.get(..4).unwrap_or(name));
        let capital = format!("{}{}", &name[..1], &lower[1..]);
        let spellings: [&str; 5] = [name, short, &lower, &capital, &format!("{name} ")];
        drafts.extend(spellings.iter().flat_map(|it| operation.called_as(it)));
    }
    // A key and a filter are worked out differently, and a result carries a width into either.
    let uses: &[&str] = match result {
        Text => &["{} + \"|\"", "LEN({})", "{} + P", "{} - {}"],
        Number => &["STR({})", "{} / 2", "{} + P", "1-{}"],
        Date => &["DTOS({})", "{} + 1", "{} - P"],
        Logical => &[".NOT.{}", "IIF({}, 1, 2)"],
        Bytes => &[],
    };
    for larger in uses.iter().chain(&["{} = {}", "IIF(.F., {}, {})"]) {
        drafts.extend(operation.inside(larger));
    }
    drafts.extend(operation.inside("{} ; \"|\"").map(|it| it.under(&[ADT])));
    drafts.push(operation.twice(if result == Text { " + " } else { " = " }));
    drafts
}

/// The slots for each type that the function's arguments may have.
fn slots(function: &Function) -> Vec<(Type, Vec<Slot>)> {
    let again = function.parameters.last().filter(|_| function.repeats);
    let parameters = || function.parameters.iter().chain(again);
    let types = parameters().map(|it| it.types()).max_by_key(|it| it.len());
    let for_type = |&of: &Type| {
        let own = |it: &Parameter| it.types().iter().copied().find(|&it| it == of);
        let each = |it: &Parameter| {
            let of = own(it).unwrap_or(it.types()[0]);
            with_other_types(slot(*it, of), of)
        };
        (of, parameters().map(each).collect())
    };
    types.unwrap_or(&[Number]).iter().map(for_type).collect()
}

fn with_other_types(mut slot: Slot, of: Type) -> Slot {
    let others = [Text, Number, Logical, Date]
        .into_iter()
        .filter(|&it| it != of);
    let others = others.map(|it| of_type(it).usual.swap_remove(0));
    slot.classes.push(("another type", others.collect()));
    with_null(slot, of)
}

fn with_null(mut slot: Slot, of: Type) -> Slot {
    if of != Bytes {
        let null = Term::plain(Advantage, "nil", &of.to_string()).under(ADT);
        slot.classes.push(("NULL", vec![null]));
    }
    slot
}

fn operand(of: Type, all: &[Type]) -> Slot {
    let mut slot = of_type(of);
    slot.usual.truncate(1);
    match of {
        Number if all.contains(&Date) => {
            slot.usual = slot.terms("3");
            slot.paired = slot.terms("0|1|-1|0.5|366|-36525|65536");
        }
        Number => {
            slot.usual = slot.terms("3");
            slot.paired = slot.terms("0|1|-1|2|0.1|-2.5|65536|2147483647|-2147483648|4294967296");
        }
        Text if all.contains(&Date) => slot = self::slot(Parameter::DateText, Text),
        Text => slot.paired = slot.terms("| |a|a | a|ab|A|a\u{1}|é"),
        _ => {}
    }
    with_null(slot, of)
}

fn kinds_of_term(of: Type) -> Vec<Term> {
    let list = match of {
        Number => "2|2.5|.5|2.|02|-2|+2|(2)|LEN(\"ab\")",
        Logical => ".T.|.f.|TRUE|(.F.)|EMPTY(\"\")|(1=1)",
        Date => "STOD(\"20240301\")|(CTOD(\"03/01/2024\"))",
        _ => "\"a\"|'a'|[a]|\"\"|\"'\"|'\"'|(\"a\")|UPPER(\"a\")",
    };
    let value = of_type(of).usual.swap_remove(0);
    let variables = ["{P}", "T->{P}", "T.{P}"].map(|it| value.named(it, Field::Plain));
    list.split('|')
        .map(Term::written)
        .chain(variables)
        .collect()
}

fn slot(parameter: Parameter, of: Type) -> Slot {
    let number = |usual: &str, paired: &str| Slot::new(Advantage, "number", usual, paired);
    let text = |usual: &str, paired: &str| Slot::new(Advantage, "string", usual, paired);
    match parameter {
        Parameter::Count => counts(number("7|3", "0|1|2|4|5|6|9")),
        Parameter::Position => counts(number("2", "-6|-5|-1|0|1|5|6")),
        Parameter::Places => counts(number("2|0", "-2|-1|0|1|2|3|6"))
            .class("a double's digits", "14|15|16|17|20|-15|-20|308|309"),
        Parameter::Code => counts(number("65", "0|65"))
            .class("national characters", "129|142|196|223|233|254")
            .class_under("national characters", OEM, "129|142|196|225|255")
            .class("like syntax", "10|13|26|32|34|39|92"),
        Parameter::Mode(modes) => {
            let list = Vec::from_iter(modes.iter().map(i32::to_string)).join("|");
            let beside = modes
                .iter()
                .map(|it| format!("{}|{}|{it}.5|{}", it - 1, it + 1, it + 256));
            number(&list, &list)
                .class("each option", &list)
                .class("no option", &Vec::from_iter(beside).join("|"))
        }
        Parameter::Fill => text("*", " |0||xy")
            .class("least and greatest", "\u{1}|ÿ|=CHR(0)")
            .class("one past each", "|xy")
            .class("national characters", "é")
            .class_under("national characters", OEM, "é")
            .class("like syntax", " |0|'|,|%"),
        Parameter::Numeral => texts(text("12.5", "0|-1"))
            .class("a machine's edges", SMALL_EDGES)
            .class("a machine's edges", LARGE_EDGES)
            .class(
                "odd spellings",
                "+2|- 2|  2|2  |002|2.|.5|-.5|-0|1e3|1E-2|1D2|\t2|0.10",
            )
            .class(
                "no number",
                ".|-|+|--1|+-1|1-|1 2|1,5|1.2.3|1..2|0x1F|$1|inf|nan|12ab",
            )
            .class(
                "past the usual buffers",
                "0.1234567890123456789|123456789012345678901234567890",
            )
            .sized("PADL(\"1\", {}, \"0\")", &[20, 65, 257])
            .sized("PADR(\"1.\", {}, \"0\")", &[20, 65, 257]),
        Parameter::DateDigits => texts(text("20240229", "20231231"))
            .days(|day| day.concat())
            .class(
                "one past each",
                "00000000|00001231|20240001|20241301|20240100|20240132",
            )
            .class(
                "one past each",
                "20240431|20240230|20230229|19000229|21000229",
            )
            .class(
                "malformed",
                "2024022|202402290| 20240229|2024 2 9|2024-02-29|-0240229|2024022x",
            ),
        Parameter::DateText => texts(text("02/29/2024", "12/31/1999|02/29/2024|"))
            .days(|[year, month, day]| format!("{month}/{day}/{year}"))
            .class(
                "one past each",
                "12/31/0000|01/01/10000|00/01/2024|13/01/2024|01/00/2024",
            )
            .class(
                "one past each",
                "01/32/2024|04/31/2024|02/30/2024|02/29/2023|02/29/1900",
            )
            .class(
                "odd spellings",
                "2/9/2024|02/09/24|2/9/0|12/31/99|02-09-2024|02.09.2024| 02/09/2024 | 2/ 9/2024",
            )
            .class(
                "malformed",
                "  /  /    |02/09|02092024|02//2024|02/09/2024x|258/09/2024",
            ),
        Parameter::Notation(samples) => {
            let list = samples.join("|");
            texts(text(&list, &list))
                .class("each option", &list)
                .class("odd spellings", &list.to_lowercase())
        }
        _ => of_type(of),
    }
}

fn of_type(of: Type) -> Slot {
    let new = |tag, usual, paired| Slot::new(Advantage, tag, usual, paired);
    match of {
        Number => new(
            "number",
            "12.5",
            "0|-0.04|0.5|-2.5|9.996|99.5|-123.456|1234567",
        )
        .class("zero and one", "0|1|-1|=-0|=(0 * -1)")
        .class(
            "halves and carries",
            "0.5|-0.5|1.5|2.5|-2.5|0.05|0.125|9.995|-99.5|999.9999",
        )
        .class(
            "no double holds it",
            "0.1|1.005|2.675|0.285|0.49999999999999|=(0.1 + 0.2)",
        )
        .class(
            "least and greatest",
            "1e-7|-1e-7|1e-15|1e-300|1e15|1e20|-1e20|1e100|1e308",
        )
        .class(
            "one past a width",
            "999999999|1000000000|9999999999|10000000000|-999999999|-1000000000",
        )
        .class("a machine's edges", SMALL_EDGES)
        .class(
            "a machine's edges",
            "-128|-32768|-32769|16777217|2147483647.5|4294967296.5",
        )
        .class("a machine's edges", LARGE_EDGES),
        Logical => {
            new("logical", "true|false", "true|false").class("least and greatest", "false|true")
        }
        Date => new(
            "date",
            "2024-02-29",
            "|0001-01-01|1899-12-31|2024-02-29|9999-12-31|2024-03-01",
        )
        .class("the empty date", "")
        .days(|day| day.join("-")),
        Bytes => new("bytes", "=CHAR2HEX(\"4142\")", "=CHAR2HEX(\"41\")")
            .class(
                "least and greatest",
                "=CHAR2HEX(\"\")|=CHAR2HEX(\"00\")|=CHAR2HEX(\"FF80\")",
            )
            .sized("CHAR2HEX(PADL(\"\", {}, \"1\"))", &[514]),
        Text => texts(new("string", "abcab|b", "|b|ab|abcab|abcabc| b ")),
    }
}

fn texts(slot: Slot) -> Slot {
    let fields = [254, 255, 256, 1025].map(|size| format!("{:c>size$}", "ab"));
    slot.class("least", "|a| |   ")
        .class("blanks", "  ab|ab  | a b |\tab\t|ab\r\n")
        .class("a zero byte", "=CHR(0)|=(\"ab\" + CHR(0) + \"ab\")")
        .class("national characters", NATIONAL)
        .class("national characters", "€šŠœŒžŸ")
        .class_under("national characters", OEM, NATIONAL)
        .class("like a number", "007|-1.50")
        .class("like syntax", "a'b|a\"b|%s%n|a,b)|.AND.|*?|aab|@AZ[`az{")
        .class("past the usual buffers", &fields.join("|"))
        .sized("PADL(\"ab\", {}, \"c\")", &[256, 4097, 32767])
        .sized("SPACE({})", &[256, 4097])
}

fn counts(slot: Slot) -> Slot {
    slot.class("least and greatest", "0|1|65535")
        .class("one past each", "-1|65536")
        .class("round the end of the text", "4|5|6|9|10|11|-4|-5|-6|-9")
        .class("a machine's edges", SMALL_EDGES)
        .class(
            "a machine's edges",
            "-32768|-65534|2147483647|2147483648|-2147483648|4294967298|1e19",
        )
        .class("past the usual buffers", "33|65|1025|4097")
        .class("no whole number", "0.5|1.5|2.9|-0.5|-1.5")
}
