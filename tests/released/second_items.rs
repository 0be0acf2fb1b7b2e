//! Each public item that release 2 added, at its path and with its type. It is enough that this
//! file compiles, so nothing here is called.

#![allow(dead_code, clippy::type_complexity, reason = "the types are the test")]

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use conform_kit::diagnose::{Campaign, Ending, Folder, Summary, causes};
use conform_kit::tasks::check::{Checked, check};
use conform_kit::tasks::eval::Given;
use conform_kit::tasks::explain::explain;
use conform_kit::tasks::export::{Exported, export};
use conform_kit::tasks::record::{CodePage, Dbf, Recorded, Recording};
use conform_kit::tasks::run::{Finished, Plan, open_report};
use conform_kit::{Declaration, Declarations, Harness, reference, selected_cases};
use conform_reference::expression::{Expression, Head, Operator};
use conform_reference::{advantage, rexx};
use conform_runner::implementation::{Control, Implementation, Programs};
use conform_runner::load::{self, Source};
use conform_runner::protocol::{Chosen, Hello, Request};
use conform_runner::{
    Case, CaseResult, Cause, Corpus, Dialect, Error, Filter, KnownFailures, Outcome, Outdated,
    Problem, Rule, RunResult, Selection, Settings, Strictness, Value,
};

type Parsed = Result<Expression, conform_reference::Error>;
type Done = Result<(), String>;

fn expressions(tree: Expression, operator: Operator) {
    let _: fn(&'static Operator) -> Head = Head::Operator;
    let _: fn(Head, String, Vec<Expression>) -> Expression = Expression::new;
    let _: fn(&Expression) -> Option<&'static Operator> = Expression::operator;
    let _: fn(&Expression) -> Vec<&Expression> = Expression::parts;
    let _: fn(&Expression, usize) -> bool = Expression::relies_on_precedence;
    let _: fn(&Operator) -> bool = Operator::is_prefix;
    let _: (Head, String) = (tree.head, tree.text);
    let _: (Vec<Expression>, usize) = (tree.operands, tree.parentheses);
    let _: [&'static str; 3] = [operator.name, operator.family, operator.level_name];
    let _: (Vec<&'static str>, u8) = (operator.spellings, operator.level);
    let _: Vec<(Vec<advantage::Type>, advantage::Type)> = operator.signatures;
    let _ = [Head::Literal, Head::Variable, Head::Omitted, Head::Call];
}

fn rexx_items(row: &rexx::Function, settings: rexx::Settings) {
    use rexx::{Function, Kind, Profile};
    let _: fn(&str, &rexx::Settings) -> Parsed = rexx::parse;
    let _: (&'static [Operator], &'static [Function]) = (rexx::operators(), rexx::functions());
    let _: (&'static str, bool, Option<Profile>) = (row.name, row.is_core, row.only_in);
    let _: (&'static [Kind], usize, Kind) = (row.parameters, row.required, row.result);
    let _ = [settings.profile, Profile::Ibm, Profile::Ansi];
    use Kind::*;
    let _ = [Text, Words, Character, Letter("A"), Number, Numbers, Whole];
    let _ = [Count, Position, Hexadecimal, Binary, Date, Separator, Truth];
}

fn advantage_items(row: &advantage::Function, settings: advantage::Settings) {
    use advantage::{Declaration, Fields, Function, Parameter, Profile, Settings, Type};
    let _: fn(&str, &Settings, &Fields) -> Parsed = advantage::parse;
    let _: &'static [Operator] = advantage::operators();
    let _: &'static [Function] = advantage::functions();
    let _: (&'static [&'static str], bool, bool) = (row.names, row.is_core, row.repeats);
    let _: (&'static [Parameter], usize, Option<Type>) = (row.parameters, row.needed, row.result);
    let _: fn(Parameter) -> &'static [Type] = Parameter::types;
    let _ = [
        Parameter::Count,
        Parameter::Position,
        Parameter::Rounded,
        Parameter::Places,
        Parameter::Code,
        Parameter::Fill,
        Parameter::Numeral,
        Parameter::DateDigits,
        Parameter::DateText,
    ];
    let _ = [settings.profile, Profile::Manual, Profile::Ace12];
    let _: [fn(&'static [Type]) -> Parameter; 2] = [Parameter::Of, Parameter::Alike];
    let _ = [Parameter::Mode(&[0_i32]), Parameter::Notation(&[""])];
    let _: (bool, u32) = (settings.deleted, settings.recno);
    let _: BTreeMap<String, Declaration> = settings.declarations;
    let (width, decimals) = (8_u8, 2_u8);
    let _ = Declaration { width, decimals };
}

fn cases(case: Case, rule: Rule, request: Request, settings: &Settings) {
    let _: fn(&Case) -> Option<&'static str> = Case::beyond_core;
    let _: [Arc<Declarations>; 2] = [case.declarations, request.declarations];
    let _: Option<String> = rule.recorded;
    let (width, decimals) = (8_u8, 2_u8);
    let _: Declarations = BTreeMap::from([(String::new(), Declaration { width, decimals })]);
    let _: fn(&Value, Option<u8>, Option<u8>) -> Result<Option<Declaration>, String> =
        Declaration::of;
    let _: Done = Dialect::Rexx.check_text("", settings);
    let _: fn(&mut Settings, &str, &str) = Settings::set_text;
    let _: fn(&str) -> String = load::file_name;
    let _: Vec<Problem> = load::unportable([Path::new("")]);
    let _: fn(&Path, u64) -> Result<String, Problem> = load::text_file;
    let _: fn(&[Source], &Selection) -> Result<(Corpus, Vec<Problem>), Error> =
        load::corpus_with_warnings;
}

fn the_protocol(chosen: &Chosen) {
    let _: [fn(&mut Chosen, &str) -> Done; 2] = [Chosen::profile, Chosen::library];
    let _: Vec<String> = Chosen::default().arguments();
    let _: Settings = chosen.settings(Dialect::Rexx);
    let hello: Hello = Hello::offering_everything("").with(chosen);
    let _: Vec<Dialect> = hello.dialects().collect();
    let _: (Vec<&str>, &[String]) = (hello.offered(Dialect::Rexx, ""), hello.warnings());
    let _: fn(Request) -> Request = Request::uncut;
}

fn implementations(control: &Control, engine: &dyn Implementation, request: &Request) {
    let _: (usize, bool) = (control.max_crashes, control.fail_fast);
    let _: (bool, fn(&Control, usize)) = (control.measures_times, Control::start);
    let _: Option<&'static str> = engine.refusal(request);
    let _: fn(&Corpus, &Chosen) -> Result<Programs, Error> = Programs::new;
    let _: fn(&Programs) -> Vec<String> = Programs::names;
    let _: fn(&Programs) -> usize = Programs::cases;
    let _: fn(&Programs) -> &[String] = Programs::withheld;
    let _: fn(&Programs) -> &BTreeMap<String, usize> = Programs::skipped;
    let _: fn(&Programs, &Path, bool) -> Result<(), Error> = Programs::save;
}

fn results(run: RunResult, result: CaseResult) {
    let cause = Cause::new("", Vec::<String>::new(), None::<String>);
    let _: (String, Vec<String>, Option<String>) = (cause.title, cause.cases, cause.rule);
    let _: fn(&mut RunResult, Vec<Cause>) = RunResult::set_causes;
    let _: fn(&RunResult) -> Vec<Cause> = causes::causes;
    let _: BTreeMap<String, BTreeMap<String, Vec<String>>> = run.offered;
    let _: (BTreeMap<String, usize>, Vec<Cause>) = (run.left_out, run.causes);
    let _: (BTreeMap<String, Vec<String>>, bool) = (run.accepted_by_profile, result.flaky);
    let _: fn(&KnownFailures, &Hello) -> Vec<Outdated> = KnownFailures::no_longer_offered;
    let _: fn(&KnownFailures, &Control) -> Control = KnownFailures::excused_in;
}

fn fuzzing(engine: &dyn Implementation, hello: &Hello, control: &Control) -> Result<(), Error> {
    let campaign: Campaign<'_> = Campaign::new(Dialect::Rexx, 1_u64, engine, hello, control)?;
    let summary: Summary = campaign.run(1_usize, None::<Duration>, |_: &Summary| {});
    let _: usize = Folder::prepare(Path::new(""), Dialect::Rexx)?.write(&summary, "")?;
    let _: [usize; 3] = [summary.generated, summary.judged, summary.finding_count()];
    let _: (String, Vec<String>) = (summary.to_string(), summary.warnings);
    let _ = [summary.ending, Ending::Complete, Ending::Interrupted];
    let _: (Ending, fn(Error) -> Ending) = (Ending::TooManyHangs, Ending::Failed);
    Ok(())
}

fn small_tasks(paths: &[PathBuf], chosen: &Chosen) -> Result<(), Error> {
    let warn = |_: String| {};
    let checked: Checked = check(paths, chosen, warn)?;
    let _: (usize, usize, Vec<Problem>) = (checked.rules, checked.cases, checked.problems);
    let _: String = explain(Filter::literal(""), paths, chosen, warn)?;
    let exported: Exported = export(Path::new(""), false)?;
    let _: [usize; 2] = [exported.written, exported.kept];
    let _: Corpus = selected_cases(paths, &Selection::default(), warn)?;
    let _: fn(&Request) -> Option<Expression> = reference::parse;
    let _: [fn(Harness, &str) -> Harness; 2] = [Harness::profile, Harness::library];
    Ok(())
}

fn recording(given: Given, engine: &mut dyn Implementation, chosen: Chosen) -> Result<(), Error> {
    let (control, warn) = (Control::default(), |_: String| {});
    let _: fn(Dialect, &[String], &[String]) -> Result<Given, String> = Given::parse;
    let _: (Outcome, String) = given.on_reference("", &chosen, true);
    let _: Outcome = given.on_implementation("", &chosen, engine, &control, warn)?;
    let mut dbf = Dbf::new(PathBuf::new());
    let page: Result<CodePage, String> = "850".parse();
    (dbf.path, dbf.rows, dbf.code_page) = (PathBuf::new(), Dbf::ROWS + 1_u32, page.ok());
    let mut recording = Recording::new(given.clone(), PathBuf::new(), PathBuf::new());
    (recording.given, recording.chosen) = (given, chosen);
    (recording.list, recording.out) = (PathBuf::new(), PathBuf::new());
    (recording.force, recording.dbf) = (true, Some(dbf));
    let recorded: Recorded = recording.run(engine, &control, warn)?;
    let _: (usize, Vec<String>, String) = (recorded.cases, recorded.lost, recorded.summary);
    Ok(())
}

fn running(engine: Box<dyn Implementation>, known: KnownFailures) -> Result<(), Error> {
    let mut plan = Plan::default();
    (plan.cases, plan.selection) = (vec![PathBuf::new()], Selection::default());
    (plan.chosen, plan.strictness) = (Chosen::default(), Strictness::FULL);
    (plan.is_interpreter, plan.update_known_failures) = (true, true);
    (plan.known_failures, plan.arguments) = (Some(known), Some(vec![String::new()]));
    let finished: Finished = plan.run(engine, &Control::default(), |_: &str| {})?;
    let _: (RunResult, Option<Result<String, Error>>) = (finished.result, finished.update);
    let _: fn(&Path) -> Result<RunResult, Error> = open_report;
    Ok(())
}
