//! Fields that name their type, and cases that list their profiles.

use serde_json::json;

use crate::support::Sandbox;

fn file(settings: &str, field: &str) -> String {
    format!(
        "dialect: advantage\nsettings: {{ {settings} }}\nvars: {{ F: {{ {field} }} }}\n\
         cases: [{{ name: a, expr: '1', expect: {{ number: 1 }} }}]\n"
    )
}

#[test]
fn a_request_has_the_field_type_the_settings_and_the_first_profile_offered() {
    let sandbox = Sandbox::new();
    let settings = "profile: [ace11, ace12], table: vfp, date_format: dd.mm.ccyy";
    let field = "string: 2024-02-29 13:05:09, field: timestamp";
    sandbox.write("t.yaml", file(settings, field));
    let list = "list --cases t.yaml --format requests --library extended --profile manual,ace12";
    let request = sandbox
        .conform(&Vec::from_iter(list.split(' ')))
        .exits(0)
        .json();
    let sent = json!({"type": "string", "value": "2024-02-29 13:05:09.000", "field": "timestamp"});
    assert_eq!(request["vars"], json!({"F": sent}));
    let names = [
        "profile",
        "library",
        "table",
        "date_format",
        "epoch",
        "decimals",
    ];
    assert_eq!(
        json!(names.map(|name| &request["settings"][name])),
        json!(["ace12", "extended", "vfp", "DD.MM.YYYY", 1900, 2])
    );
}

#[test]
fn what_no_field_or_setting_can_hold_is_refused_with_its_place() {
    let sandbox = Sandbox::new();
    for (settings, field, complaint) in [
        ("", "string: '24:00:00', field: time", "is not a time"),
        (
            "",
            "string: 2023-02-29 01:00:00, field: timestamp",
            "is not a timestamp",
        ),
        ("", "number: 1.5, field: integer", "holds a whole number"),
        ("", "number: 0.00001, field: money", "at most 4 decimals"),
        (
            "",
            "nil: number, field: memo",
            "holds a string, not a number",
        ),
        ("", "number: 1, field: money, width: 8", "remove `width`"),
        ("", "number: 1, field: mony", "did you mean `money`?"),
        (
            "date_format: DD.MM",
            "number: 1",
            "must have DD, MM, and YY or YYYY",
        ),
        (
            "profile: [ace11, ansi]",
            "number: 1",
            "unknown profile `ansi`",
        ),
    ] {
        sandbox.write("t.yaml", file(settings, field));
        let ran = sandbox.conform(&["list", "--cases", "t.yaml"]);
        ran.exits(2).complains("t.yaml:").complains(complaint);
    }
}
