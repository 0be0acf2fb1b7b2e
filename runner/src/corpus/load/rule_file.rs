//! One case file to its rule and its cases.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use bumpalo::Bump;

use super::fixes;
use super::pitfalls::{self, Lines};
use super::yaml::{self, Complaint, Content, Node, Place};
use crate::corpus::source::Source;
use crate::model::case::{Case, Level, Rule};
use crate::model::declaration::Record;
use crate::model::dialect::Dialect;
use crate::model::settings::Settings;
use crate::model::value::{Outcome, Value, parse_logical};
use crate::text::decode;
use crate::text::problem::Problem;

const FILE_KEYS: [&str; 9] = [
    "dialect", "rule", "level", "source", "recorded", "note", "settings", "vars", "cases",
];
const CASE_KEYS: [&str; 8] = [
    "name",
    "expr",
    "expect",
    "documented",
    "own_level",
    "note",
    "settings",
    "vars",
];
const CASE_EXAMPLE: &str = "{ name: sum, expr: '1 + 1', expect: { string: \"2\" } }";

/// The most bytes of variables in a file, with the file's own counted once for each case.
const MOST_VARS: usize = 256 << 20;

/// About how much larger a usual file's tree is than its text.
const TREE_BYTES_A_BYTE: usize = 6;

/// Enough problems in one file to show what is wrong with it.
const MOST_COMPLAINTS: usize = 20;

/// What a file that loads holds.
pub(super) struct RuleFile {
    pub(super) rule: Rule,
    pub(super) cases: Vec<Case>,
    /// What was read, but perhaps not as it was meant.
    pub(super) warnings: Vec<Problem>,
}

pub(super) fn read(source: &Source) -> Result<RuleFile, Vec<Problem>> {
    let text = source.text().map_err(|problem| vec![problem])?;
    let problem = |message: &str| Problem::in_file(source.path(), message);
    // The YAML parser would take it for the end of the file.
    if text.contains('\0') {
        return Err(vec![decode::at_first(
            &text,
            '\0',
            problem("a NUL character: write it as \\0 in double quotes"),
        )]);
    }
    let lines = Lines::new(&text);
    let placed = |Complaint { place, message }| {
        problem(&message).at(place.line as usize, place.column as usize, lines.at(place))
    };
    let (mut complaints, mut doubts) = (Vec::new(), BTreeSet::new());
    let arena = Bump::with_capacity(text.len() * TREE_BYTES_A_BYTE);
    let read = match yaml::document(&text, &arena) {
        Ok(Some(document)) => {
            if text.contains('#') {
                pitfalls::find_cut_text(&document, &lines, &mut doubts);
            }
            rule(&document, source, &lines, &mut complaints)
        }
        Ok(None) => Err(Place { line: 1, column: 1 }
            .complain("the file is empty: a case file needs `dialect` and `cases`")),
        Err(complaint) => Err(fixes::with_fix(complaint, &lines)),
    };
    match read {
        Ok((rule, cases)) if complaints.is_empty() => {
            let warnings = doubts.into_iter().map(placed).collect();
            return Ok(RuleFile {
                rule,
                cases,
                warnings,
            });
        }
        Ok(_) => {}
        Err(complaint) => complaints.push(complaint),
    }
    complaints.sort();
    complaints.dedup();
    Err(complaints.into_iter().map(placed).collect())
}

/// Settings, and every profile if they list several.
type Set = (Arc<Settings>, Arc<Vec<String>>);

/// What a file's cases share.
struct Shared<'a, 'text> {
    rule: &'a Arc<str>,
    dialect: Dialect,
    level: Level,
    settings: Set,
    vars: Record,
    /// Where the file's variables are written.
    vars_node: Option<&'a Node<'text>>,
    lines: &'a Lines<'text>,
}

fn rule<'text>(
    document: &Node<'text>,
    source: &Source,
    lines: &Lines<'text>,
    complaints: &mut Vec<Complaint>,
) -> Result<(Rule, Vec<Case>), Complaint> {
    let [
        dialect,
        statement,
        level,
        origin,
        recorded,
        note,
        settings,
        vars,
        cases,
    ] = document.fields(FILE_KEYS, "`dialect: rexx`")?;
    let missing = |message| document.place.complain(message);
    let dialect = dialect.ok_or_else(|| {
        missing("`dialect` is missing: add `dialect: advantage` or `dialect: rexx`")
    })?;
    let dialect = dialect.parse(str::parse)?;
    let shared = Shared {
        rule: source.rule(),
        dialect,
        level: level.map_or(Ok(Level::Required), |level| level.parse(str::parse))?,
        settings: with_settings(&Set::default(), settings, dialect)?,
        vars: with_vars(&Record::default(), vars, dialect)?,
        vars_node: vars,
        lines,
    };
    let rule = Rule {
        statement: prose(statement)?,
        source: prose(origin)?,
        recorded: prose(recorded)?,
        note: prose(note)?,
        file: source.file_on_disk(),
    };
    let cases = cases.ok_or_else(|| missing("`cases` is missing: add a list of cases"))?;
    match cases.content() {
        Content::List(nodes) if !nodes.is_empty() => {
            Ok((rule, all_cases(nodes, &shared, complaints)?))
        }
        _ => Err(cases.place.complain(format!(
            "`cases` must list at least one case, each after a dash: - {CASE_EXAMPLE}"
        ))),
    }
}

fn all_cases(
    nodes: &[Node],
    shared: &Shared,
    complaints: &mut Vec<Complaint>,
) -> Result<Vec<Case>, Complaint> {
    let mut cases = Vec::with_capacity(nodes.len());
    let mut first_lines = HashMap::with_capacity(nodes.len());
    let (mut vars_size, mut own_settings) = (0, HashSet::new());
    for node in nodes {
        match case(node, shared) {
            Ok((name, mut case)) => {
                if !Arc::ptr_eq(&case.settings, &shared.settings.0) {
                    case.settings = interned(case.settings, &mut own_settings);
                }
                if let Some(line) = first_lines.insert(name, case.line) {
                    complaints.push(node.place.complain(format!(
                        "duplicate name `{name}`, first on line {line}: rename one"
                    )));
                }
                vars_size += case
                    .vars
                    .iter()
                    .map(|(name, value)| 64 + name.len() + value.size())
                    .sum::<usize>();
                cases.push(case);
            }
            Err(complaint) => complaints.push(complaint),
        }
        if vars_size > MOST_VARS {
            return Err(node.place.complain(format!(
                "the cases' variables pass the limit of {} MiB: split the file",
                MOST_VARS >> 20
            )));
        }
        if complaints.len() >= MOST_COMPLAINTS {
            break;
        }
    }
    Ok(cases)
}

/// Many cases set the same, and a map of settings is larger than the rest of a case.
fn interned(settings: Arc<Settings>, seen: &mut HashSet<Arc<Settings>>) -> Arc<Settings> {
    seen.get(&settings).cloned().unwrap_or_else(|| {
        seen.insert(Arc::clone(&settings));
        settings
    })
}

fn case<'n>(node: &'n Node, shared: &Shared) -> Result<(&'n str, Case), Complaint> {
    let dialect = shared.dialect;
    let [name, expr, expect, documented, level, note, settings, vars] = node
        .fields(CASE_KEYS, CASE_EXAMPLE)
        .map_err(|complaint| misplaced_key(node).unwrap_or(complaint))?;
    let needed = |key: &str, value: Option<&'n Node>| {
        value.ok_or_else(|| {
            node.place.complain(format!(
                "the case has no `{key}`: write it like {CASE_EXAMPLE}"
            ))
        })
    };
    let (name, expr, expect) = (
        needed("name", name)?,
        needed("expr", expr)?,
        needed("expect", expect)?,
    );
    name.parse(check_name)?;
    pitfalls::check_expr(expr, dialect, shared.lines)?;
    pitfalls::check_curly_quotes(expr)?;

    let mut case = Case::new(
        Arc::clone(shared.rule),
        name.text()?,
        dialect,
        expr.text()?.to_owned(),
        expect.outcome(dialect)?,
    );
    case.level = level.map_or(Ok(shared.level), |level| level.parse(str::parse))?;
    case.line = node.place.line;
    case.documented = documented.map_or(Ok(false), |flag| flag.parse(parse_logical))?;
    case.note = prose(note)?;
    (case.settings, case.profiles) = with_settings(&shared.settings, settings, dialect)?;
    Record {
        vars: case.vars,
        declarations: case.declarations,
        field_types: case.field_types,
    } = with_vars(&shared.vars, vars, dialect)?;

    dialect
        .check_settings(&case.settings)
        .map_err(|message| settings.unwrap_or(node).place.complain(message))?;
    expr.parse(|text| dialect.check_text(text, &case.settings))?;
    if let Outcome::Value(Value::String(text)) = &case.expected {
        dialect
            .check_text(text, &case.settings)
            .map_err(|message| expect.place.complain(message))?;
    }
    for (name, value) in case.vars.iter() {
        if let Value::String(text) = value {
            let complain = |message| {
                let place = place_of(name, vars).or_else(|| place_of(name, shared.vars_node));
                place
                    .unwrap_or(node.place)
                    .complain(format!("in {name}, {message}"))
            };
            dialect.check_text(text, &case.settings).map_err(complain)?;
        }
    }
    Ok((name.text()?, case))
}

fn place_of(variable: &str, vars: Option<&Node>) -> Option<Place> {
    let entries = vars?.entries("").ok()?;
    let found = entries
        .iter()
        .find(|(name, ..)| name.eq_ignore_ascii_case(variable));
    found.map(|(.., value)| value.place)
}

fn misplaced_key(case: &Node) -> Option<Complaint> {
    let mut entries = case.entries(CASE_EXAMPLE).ok()?.into_iter();
    let (name, key, _) =
        entries.find(|(name, ..)| FILE_KEYS.contains(name) && !CASE_KEYS.contains(name))?;
    let otherwise = if name == "level" {
        ", or write `own_level` for this case alone"
    } else {
        ""
    };
    Some(key.place.complain(format!(
        "`{name}` belongs to the whole file, not to a case: move it to the top{otherwise}"
    )))
}

fn check_name(name: &str) -> Result<(), String> {
    if name.is_empty() || name.len() > 200 || name.contains(|c: char| c == '/' || c.is_control()) {
        return Err("a name is the last part of an id: give it 1 to 200 bytes, with no / and no control character".to_owned());
    }
    Ok(())
}

fn prose(node: Option<&Node>) -> Result<Option<String>, Complaint> {
    node.filter(|node| !node.is_null())
        .map(|node| node.text().map(str::to_owned))
        .transpose()
}

fn with_settings(inherited: &Set, own: Option<&Node>, dialect: Dialect) -> Result<Set, Complaint> {
    let (mut settings, mut profiles) = inherited.clone();
    for (name, key, value) in own.map_or(Ok(Vec::new()), |node| {
        node.entries("{ exact: true } or { digits: 5 }")
    })? {
        key.parse(|name| dialect.check_setting_name(name))?;
        let read = |value: &Node| value.parse(|text| dialect.parse_setting(name, text));
        let is_profile = name.eq_ignore_ascii_case("profile");
        let (name, setting) = match value.content() {
            Content::List(all @ [first, ..]) if is_profile => {
                let names = all.iter().map(|each| Ok(read(each)?.1.to_string()));
                profiles = Arc::new(names.collect::<Result<_, Complaint>>()?);
                read(first)?
            }
            _ if is_profile => {
                profiles = Arc::default();
                read(value)?
            }
            _ => read(value)?,
        };
        Arc::make_mut(&mut settings).0.insert(name, setting);
    }
    Ok((settings, profiles))
}

fn with_vars(
    inherited: &Record,
    own: Option<&Node>,
    dialect: Dialect,
) -> Result<Record, Complaint> {
    let mut record = inherited.clone();
    for (_, key, value) in own.map_or(Ok(Vec::new()), |node| {
        node.entries("{ NAME: { string: \"A\" } }")
    })? {
        let name = key.parse(|name| dialect.variable_name(name))?;
        let set = record.set(&name, value.variable(dialect)?);
        set.map_err(|why| value.place.complain(why))?;
    }
    Ok(record)
}
