//! The bugs that can be planted, each with the finding that it must give.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use conform_kit::Dialect::{self, Advantage, Rexx};
use conform_kit::{ErrorKind, Outcome, Request, Type, Value};

use crate::planted::Operation;

pub(crate) struct Bug {
    pub(crate) name: &'static str,
    pub(crate) dialect: Dialect,
    pub(crate) finding: &'static str,
    pub(crate) plant: Plant,
}

pub(crate) enum Plant {
    /// Answers the whole request, if it gives something.
    Request(fn(&Request) -> Option<Outcome>),
    /// Does one operation, if it gives something.
    Operation(fn(&Operation) -> Option<Outcome>),
    /// Puts the second level of precedence beside the first.
    OneLevel(&'static str, &'static str),
}

pub(crate) const fn bug(
    name: &'static str,
    dialect: Dialect,
    finding: &'static str,
    plant: Plant,
) -> Bug {
    Bug {
        name,
        dialect,
        finding,
        plant,
    }
}

const NORMAL_COMPARISONS: [&str; 6] = ["=", "\\=", "<", ">", "<=", ">="];

pub(crate) const BUGS: &[Bug] = &[
    bug(
        "no-not-sign",
        Rexx,
        "the not sign `¬` raises an error",
        Plant::Request(|request| request.expr.contains('¬').then(|| ErrorKind::Syntax.into())),
    ),
    bug(
        "integer-divide-floors",
        Rexx,
        "`%` gives a wrong value",
        Plant::Operation(|it| {
            (it.name == "%" && it.holds("P // Q * Q < 0")).then(|| it.as_if("P % Q - 1", &[]))
        }),
    ),
    bug(
        "fuzz-ignored",
        Rexx,
        "`=`, `<=`, `<` and 2 more give a wrong value for two numbers",
        Plant::Operation(|it| {
            let has_fuzz = it.request.settings.number("fuzz") != Some(0);
            (has_fuzz && NORMAL_COMPARISONS.contains(&it.name))
                .then(|| it.as_if(&it.expr(), &[("fuzz", "0")]))
        }),
    ),
    bug(
        "product-drops-zeros",
        Rexx,
        "`*` drops trailing zeros",
        Plant::Operation(|it| (it.name == "*").then(|| it.as_if("P * Q / 1", &[]))),
    ),
    bug(
        "and-beside-or",
        Rexx,
        "the precedence of AND over OR is wrong",
        Plant::OneLevel("OR", "AND"),
    ),
    bug(
        "strict-order-ignores-charset",
        Rexx,
        "`<<`, `<<=`, `>>=` and `>>` give a wrong value",
        Plant::Operation(|it| {
            let is_strict = it.name.contains("<<") || it.name.contains(">>");
            is_strict.then(|| it.as_if(&it.expr(), &[("charset", "latin1")]))
        }),
    ),
    bug(
        "any-zero-or-one-is-a-truth",
        Rexx,
        "`&&`, `&`, `\\` and `|` raise no error",
        Plant::Operation(|it| {
            let numeric = it.expr().replace('P', "(P / 1)").replace('Q', "(Q / 1)");
            ["&", "|", "&&", "\\"]
                .contains(&it.name)
                .then(|| it.as_if(&numeric, &[]))
        }),
    ),
    bug(
        "blank-join-skips-empty",
        Rexx,
        "concatenation with a blank loses blanks",
        Plant::Operation(|it| (it.name == " " && it.holds("Q == ''")).then(|| it.as_if("P", &[]))),
    ),
    bug(
        "zero-to-negative-hangs",
        Rexx,
        "`**` hangs",
        Plant::Operation(|it| {
            if it.name == "**" && it.holds("P + 0 = 0 & Q + 0 < 0") {
                std::thread::sleep(Duration::from_secs(600));
            }
            None
        }),
    ),
    bug(
        "at-least-ignores-exact",
        Advantage,
        "`>=` gives a wrong value for text",
        Plant::Operation(|it| (it.name == ">=").then(|| it.as_if("P >= Q", &[("exact", "false")]))),
    ),
    bug(
        "minus-drops-spaces",
        Advantage,
        "`-` loses blanks for text",
        Plant::Operation(|it| {
            (it.name == "-" && it.holds("LEN(P + Q) > 0")).then(|| it.as_if("TRIM(P) + Q", &[]))
        }),
    ),
    bug(
        "leap-1900",
        Advantage,
        "`+` gives a wrong value for a date and a number",
        Plant::Operation(|it| {
            let crosses = r#"DTOS(P) < "19000301" .AND. DTOS(P + Q) >= "19000301""#;
            (it.name == "+" && it.holds(crosses)).then(|| it.as_if("P + Q - 1", &[]))
        }),
    ),
    bug(
        "round-half-even",
        Advantage,
        "ROUND gives a wrong value",
        Plant::Operation(|it| match (it.name == "ROUND").then(|| it.values())? {
            [Value::Number(number), Value::Number(0.0)] => {
                Some(Value::Number(number.round_ties_even()).into())
            }
            _ => None,
        }),
    ),
    bug(
        "contains-ignores-case",
        Advantage,
        "`$` gives a wrong value",
        Plant::Operation(|it| (it.name == "$").then(|| it.as_if("UPPER(P) $ UPPER(Q)", &[]))),
    ),
    bug(
        "null-is-the-empty-string",
        Advantage,
        "`+`, `-`, `==` and `>` give a value in place of NULL for NULL and text",
        Plant::Operation(|it| {
            let has_null = it.request.settings.text("table") == Some("adt")
                && it.values().first() == Some(&Value::Null(Type::String));
            has_null.then(|| {
                it.as_if(
                    &it.expr().replace("(P", "(\"\"").replace("P ", "\"\" "),
                    &[],
                )
            })
        }),
    ),
    bug(
        "power-beside-product",
        Advantage,
        "the precedence of power over multiplication is wrong",
        Plant::OneLevel("multiplication", "power"),
    ),
    bug(
        "modulus-by-zero-dies",
        Advantage,
        "`%` crashes",
        Plant::Operation(|it| {
            if it.name == "%" && it.holds("P * 0 = Q") {
                std::process::exit(136);
            }
            None
        }),
    ),
];

/// Ways to misbehave that only the tests of a run need.
pub(crate) const QUIRKS: &[Bug] = &[
    bug(
        "no-engineering",
        Rexx,
        "`*`, `/`, prefix `+` and prefix `-` write the right number wrongly",
        Plant::Operation(|it| Some(it.as_if(&it.expr(), &[("form", "scientific")]))),
    ),
    bug(
        "width-ignored",
        Advantage,
        "a field with a declared width gives a wrong value in `;`",
        Plant::Request(|request| {
            let mut bare = request.clone();
            bare.declarations = Default::default();
            Some(conform_kit::reference::evaluate(&bare))
        }),
    ),
    bug(
        "always-hangs",
        Rexx,
        "",
        Plant::Request(|_| {
            loop {
                std::thread::park()
            }
        }),
    ),
    bug(
        "slow-or-hanging",
        Rexx,
        "`-` hangs",
        Plant::Operation(|it| {
            if it.name == "-" && it.holds("Q + 0 > 0 & P + 0 >= 0") {
                let seconds = if it.holds("P == 0") { 1 } else { 600 };
                std::thread::sleep(Duration::from_secs(seconds));
            }
            None
        }),
    ),
    bug(
        "always-dies",
        Rexx,
        "",
        Plant::Request(|_| std::process::exit(9)),
    ),
    bug(
        "tires",
        Rexx,
        "",
        Plant::Request(|_| (answered() > 50).then(|| Outcome::string("tired"))),
    ),
    // Only a later round sends so many requests to one process.
    bug(
        "tells-when-late",
        Rexx,
        "",
        Plant::Request(|_| {
            if answered() == 900 {
                std::fs::write("late", "").unwrap();
            }
            None
        }),
    ),
];

/// How many requests this process has had before this one.
fn answered() -> usize {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    COUNT.fetch_add(1, Relaxed)
}
