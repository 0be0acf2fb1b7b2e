//! The exit code and the reports of `conform scan rexx`.

use serde_json::{Value, json};

use crate::support::Sandbox;

#[test]
fn the_exit_code_tells_a_change_from_a_scan_that_fell_short() {
    let sandbox = Sandbox::new();
    sandbox.write("maybe.rexx", "say a < b\n");
    sandbox.write("changes.rexx", "say 'C1'x\n");
    sandbox.write("binary.rexx", [0, 1, 2, 3].repeat(100));
    sandbox.write("empty/.keep", "");
    let large = std::fs::File::create(sandbox.path("large.rexx")).unwrap();
    large.set_len(17 << 20).unwrap();
    let scan = |more: &[&str]| sandbox.conform(&[&["scan", "rexx"], more].concat());
    scan(&["maybe.rexx"]).exits(0).prints("1 may-change");
    scan(&["changes.rexx"]).exits(1).prints("at changes.rexx:1");
    scan(&["binary.rexx", "maybe.rexx"])
        .exits(2)
        .prints("1 may-change")
        .complains("not text");
    scan(&["large.rexx"]).exits(2).complains("limit of 16 MiB");
    scan(&["absent"])
        .exits(2)
        .complains("absent: cannot be read");
    scan(&["empty"]).exits(2).complains("no exec was found");
    scan(&["maybe.rexx", "--report=json=maybe.rexx"])
        .exits(2)
        .complains("overwrite");
    assert_eq!(sandbox.read("maybe.rexx"), "say a < b\n");
}

#[test]
fn each_format_puts_what_fails_first_and_keeps_text_as_text() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a b,c.rexx",
        "say a < b\nsay c < d\nsay '<b>{0}[x](y)##[e]\u{1b}' /= 1\n",
    );
    let report = |format: &str| {
        let ran = sandbox.conform(&["scan", "rexx", "a b,c.rexx", "--report", format]);
        let text = ran.exits(1).stdout;
        assert!(!text.contains('\u{1b}') && !text.contains("##["), "{text}");
        assert!(text.find("is refused").unwrap() < text.find("another order").unwrap());
        text
    };
    assert!(report("text").contains("portable: write `\\=`"));
    assert!(report("github").contains("::error file=a b%2Cc.rexx,line=3,title=fails"));
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, pulldown_cmark::Parser::new(&report("markdown")));
    assert!(html.contains("&lt;b&gt;{0}[x](y)"), "{html}");
    let sarif: Value = serde_json::from_str(&report("sarif")).unwrap();
    let results = sarif["runs"][0]["results"].as_array().unwrap();
    let levels: Vec<_> = results.iter().map(|it| it["level"].clone()).collect();
    assert_eq!(levels, ["error", "warning", "warning"]);
    let place = json!({"artifactLocation": {"uri": "a%20b%2Cc.rexx"}, "region": {"startLine": 3}});
    assert_eq!(results[0]["locations"][0]["physicalLocation"], place);
    assert!(
        results[0]["message"]["text"]
            .as_str()
            .unwrap()
            .contains("{{0}}\\[x\\](y)")
    );
}

#[test]
fn a_report_with_many_causes_and_places_stays_short() {
    let calls = ["C2X", "C2D", "X2C", "D2C", "BITOR", "XRANGE"];
    let lines = (0..600).map(|n| {
        let call = calls[n % calls.len()];
        format!(
            "say {call}(a) host{n}()\nsay {call}('{}')\nsay ({n}\n",
            n % 10
        )
    });
    let sandbox = Sandbox::new();
    sandbox.write("a.rexx", lines.collect::<String>());
    let ran = sandbox.conform(&["scan", "rexx", "a.rexx"]).exits(1);
    assert!(ran.stdout.lines().count() <= 150, "{}", ran.stdout);
    sandbox
        .conform(&["scan", "rexx", "a.rexx", "--show-all"])
        .prints("a.rexx:1800: ");
}
