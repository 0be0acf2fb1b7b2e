//! An adapter whose hello names neither `profile` nor `library` is sent only what protocol 1 began with.

use std::collections::BTreeSet;

use conform_reference::{advantage, rexx};
use regex::Regex;
use serde_json::Value;

use crate::support::Sandbox;

/// The reference with such a hello and two bugs, so that their causes are looked for too.
const ADAPTER: &str = r#"
tee "requests/$$" | conform serve | sed \
  -e '/"id":"hello"/s/.*/{"id":"hello","protocol":1,"name":"old","dialects":{"rexx":{"charset":["latin1","ebcdic"]},"advantage":{"collation":["ansi","oem"],"table":["dbf","adt"]}}}/' \
  -e 's/"value":"\(-[0-9]\)"/"value":"\1.0"/' -e 's/"value":-1}/"value":1}/'
"#;

/// Spelt out, since the kit's own tables could move a function into the core.
const REXX_CORE: &str = "LENGTH SUBSTR";
const ADVANTAGE_CORE: &str = "ABS ALLTRIM AT CHR CTOD DAY DTOC DTOS EMPTY IF IIF LEFT LEN LOWER LTRIM \
    MAX MIN MONTH PADL PADR RIGHT ROUND RTRIM SPACE STOD STR SUBSTR TRIM UPPER VAL YEAR";

fn keys(object: &Value) -> String {
    let keys = object.as_object().unwrap().keys().map(String::as_str);
    Vec::from_iter(BTreeSet::from_iter(keys)).join(" ")
}

fn requests(sandbox: &Sandbox) -> Vec<Value> {
    let logs = sandbox.path("requests").read_dir().unwrap();
    let logs = logs.map(|log| std::fs::read_to_string(log.unwrap().path()).unwrap());
    let mut requests = Vec::new();
    for log in logs {
        // A process that was ended may have logged half a line.
        let lines = log
            .split_inclusive('\n')
            .filter(|line| line.ends_with('\n'));
        requests.extend(lines.map(|line| serde_json::from_str::<Value>(line).unwrap()));
    }
    requests.retain(|request| request["op"] == "eval");
    requests
}

#[test]
fn no_later_function_setting_or_field_reaches_it() {
    let sandbox = Sandbox::new();
    sandbox.write("old.sh", ADAPTER);
    sandbox.write("requests/none", "");
    sandbox
        .conform(&["run", "--impl=sh old.sh", "--timeout=60"])
        .exits(1);
    let of_run = requests(&sandbox).len();
    for dialect in ["rexx", "advantage"] {
        sandbox.conform(&[
            "fuzz",
            dialect,
            "--impl=sh old.sh",
            "--timeout=60",
            "--seed=1",
            "--count=300",
        ]);
    }
    let requests = requests(&sandbox);
    assert!(
        of_run > 3469 && requests.len() >= of_run + 600,
        "{of_run} {}",
        requests.len()
    );

    let of_rexx: Vec<_> = rexx::functions().iter().map(|row| row.name).collect();
    let of_advantage = advantage::functions().iter().flat_map(|row| row.names);
    let of_advantage: Vec<_> = of_advantage.copied().collect();
    // In REXX a blank before the parenthesis makes no call, and a name may be in quotes.
    let [rexx_call, advantage_call] =
        [r#"(\w+)['"]?\("#, r"(\w+)\s*\("].map(|pattern| Regex::new(pattern).unwrap());
    for request in &requests {
        let (settings, call, all, core) = match request["dialect"].as_str().unwrap() {
            "rexx" => ("charset digits form fuzz", &rexx_call, &of_rexx, REXX_CORE),
            _ => (
                "alias collation exact table",
                &advantage_call,
                &of_advantage,
                ADVANTAGE_CORE,
            ),
        };
        assert_eq!(keys(request), "dialect expr id op settings vars");
        assert_eq!(keys(&request["settings"]), settings, "{request}");
        for (name, value) in request["vars"].as_object().unwrap() {
            assert!(
                keys(value) == "type value" && !name.contains(' '),
                "{request}"
            );
        }
        let expr = request["expr"].as_str().unwrap().to_uppercase();
        for found in call.captures_iter(&expr) {
            let is_later =
                all.contains(&&found[1]) && !core.split(' ').any(|name| name == &found[1]);
            assert!(!is_later, "{request}");
        }
    }
}

/// A hello of release 2 that offers all that it could.
const SECOND_ADAPTER: &str = r#"
tee "requests/$$" | conform serve | sed \
  -e '/"id":"hello"/s/.*/{"id":"hello","protocol":1,"name":"old","dialects":{"advantage":{"collation":["ansi","oem"],"table":["dbf","adt"],"profile":["manual","ace12"],"library":["core","full"]}}}/' \
  -e 's/"value":-1}/"value":1}/'
"#;

/// Each needs the extended library, and only the first says so.
const EXTENDED_CASES: &str = r#"
dialect: advantage
cases:
- { name: declared, expr: '1', settings: { library: extended }, expect: { number: 1 } }
- { name: field, expr: 'N', vars: { N: { number: 1, field: integer } }, expect: { number: 1 } }
- { name: table, expr: '1', settings: { table: vfp, library: full }, expect: { number: 1 } }
- { name: format, expr: '1', settings: { date_format: DD.MM.YY }, expect: { number: 1 } }
- { name: epoch, expr: '1', settings: { epoch: 1950 }, expect: { number: 1 } }
- { name: decimals, expr: '1', settings: { decimals: 4 }, expect: { number: 1 } }
- { name: needs-nothing, expr: '1', settings: { epoch: 1900, profile: [ace11, ace12] }, expect: { number: 1 } }
"#;

#[test]
fn nothing_of_the_extended_library_reaches_an_adapter_of_release_2() {
    let sandbox = Sandbox::new();
    sandbox.write("old.sh", SECOND_ADAPTER);
    sandbox.write("own.yaml", EXTENDED_CASES);
    sandbox.write("requests/none", "");
    let ask =
        |words: &[&str]| sandbox.conform(&[words, &["--impl=sh old.sh", "--timeout=60"]].concat());
    ask(&["run", "--cases=own.yaml"]).exits(0);
    let sent = requests(&sandbox);
    assert_eq!(sent.len(), 1, "{sent:?}");
    assert_eq!(sent[0]["settings"]["profile"], "ace12");

    ask(&["run", "advantage"]).exits(1);
    ask(&["fuzz", "advantage", "--seed=1", "--count=300"]);
    let requests = requests(&sandbox);
    assert!(requests.len() > 4000, "{}", requests.len());
    let later = "(?i)\\b(COLLATE|CREATETIMESTAMP|CTOTS?|FRAC_SECOND|HOUR|MINUTE|SECOND|STOTS|TSTOD|TTOC) *\\(";
    let later_call = Regex::new(later).unwrap();
    for request in &requests {
        let settings = &request["settings"];
        let known = "alias collation deleted exact library profile recno table";
        assert_eq!(keys(settings), known, "{request}");
        for (option, values) in [
            ("profile", ["manual", "ace12"]),
            ("library", ["core", "full"]),
            ("table", ["dbf", "adt"]),
        ] {
            assert!(
                values.iter().any(|value| settings[option] == *value),
                "{request}"
            );
        }
        let mut vars = request["vars"].as_object().unwrap().values();
        assert!(vars.all(|var| var.get("field").is_none()), "{request}");
        assert!(
            !later_call.is_match(request["expr"].as_str().unwrap()),
            "{request}"
        );
    }
}
