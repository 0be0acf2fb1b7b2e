//! The classes of value of the extended library, whose table calls a time bytes or plain text.

use conform_reference::advantage::{Function, Parameter, Type};
use conform_runner::Dialect::Advantage;

use super::slot::Slot;
use super::term::{ADT, Field, Term};

/// Each part of `CREATETIMESTAMP`: its usual value, its least and greatest, and one past each.
const PARTS: [[&str; 3]; 7] = [
    ["2024", "1|9999", "0|10000"],
    ["2", "1|12", "0|13"],
    ["28", "1|29", "0|30"],
    ["13", "0|23", "-1|24"],
    ["5", "0|59", "-1|60"],
    ["9", "0|59", "-1|60"],
    ["250", "0|999", "-1|1000"],
];

const TIMES: &str = "00:00:00.000|00:00:00.001|09:06:07.500|12:00:00.000|18:12:16.000|23:59:59.999";

/// Gives the slots of an extended function what its row cannot say.
pub(super) fn refine(function: &Function, slots: &mut [Slot]) {
    for (index, slot) in slots.iter_mut().enumerate() {
        let own = match (function.names[0], function.parameters[index]) {
            ("CREATETIMESTAMP", _) => {
                let [usual, ends, past] = PARTS[index];
                Slot::new(Advantage, "number", usual, ends)
                    .class("least and greatest", ends)
                    .class("one past each", past)
            }
            ("CTOT", _) => time_text(""),
            ("CTOTS", _) => time_text("02/29/2024 ")
                .days(|[year, month, day]| format!("{month}/{day}/{year} 13:05:09")),
            ("STOTS", _) => time_text("20240229 ").days(|day| day.concat() + " 13:05:09"),
            (_, Parameter::Of([Type::Bytes])) => moments(),
            _ => continue,
        };
        (slot.usual, slot.paired) = (own.usual, own.paired);
        slot.classes.extend(own.classes);
    }
}

fn time_text(day: &str) -> Slot {
    let each =
        |times: &str| Vec::from_iter(times.split('|').map(|it| format!("{day}{it}"))).join("|");
    Slot::new(Advantage, "string", &each("13:05:09"), &each("01:02:03"))
        .class("least and greatest", &each(TIMES))
        .class(
            "one past each",
            &each("24:00:00|23:60:00|23:59:60|23:59:59.1000|13:00pm"),
        )
        .class(
            "noon and midnight",
            &each("12:00am|12:00pm|12:59 AM|1:00 PM|11:59:59pm"),
        )
        .class(
            "odd spellings",
            &each("|9|9:5|9:05:09.5|09:05:09.05| 09:05:09 "),
        )
}

/// Fields that hold a timestamp or a time.
pub(super) fn moments() -> Slot {
    let field = |of, text: &str| {
        let term = Term::plain(Advantage, "string", text);
        term.named("{P}", Field::Typed(of)).under(ADT)
    };
    let stamp = |day: &str, time| field("timestamp", &format!("{day} {time}"));
    let mut slot = Slot::new(Advantage, "string", "", "").days(|day| day.join("-"));
    for term in slot.classes.iter_mut().flat_map(|(_, terms)| terms) {
        let day = term.value.as_ref().map_or("", |it| &it.text);
        *term = stamp(day, "23:59:59.999");
    }
    let times = || TIMES.split('|');
    slot.usual = vec![stamp("2024-02-29", "13:05:09.250")];
    slot.paired = times().map(|it| stamp("2024-02-29", it)).collect();
    slot.classes.push(("through the day", slot.paired.clone()));
    slot.classes
        .push(("a time", times().map(|it| field("time", it)).collect()));
    slot.classes.push(("least", vec![field("timestamp", "")]));
    slot
}
