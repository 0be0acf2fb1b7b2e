//! One exec's expressions, each with its line, and what the rest of the exec says about them.

use std::collections::BTreeSet;
use std::path::Path;

use conform_reference::expression::Expression;
use conform_reference::rexx;
use conform_runner::{Dialect, Settings, show};

use super::clauses::{self, Kind, Token};
use super::instructions::{self, Instruction};
use super::records;

pub(crate) const MOST_MIB: u64 = 16;

/// In a tree, this stands for each character that is in neither character set.
pub(crate) const FOREIGN: char = '¤';

/// `¬` arrives as `^` through code page 1047, and as `ª` from a DOS code page.
const NOT_SIGNS: [&str; 3] = ["¬", "^", "ª"];

const EXTENSIONS: [&str; 8] = ["exec", "orx", "regina", "rex", "rexx", "rx", "rxx", "xedit"];

/// Files of these kinds may quote an exec, or start with a comment about one.
const OTHER_EXTENSIONS: [&str; 16] = [
    "c", "cpp", "css", "go", "h", "htm", "html", "java", "js", "json", "md", "pdf", "py", "sh",
    "rs", "xml",
];

#[derive(Default)]
pub(crate) struct Exec {
    pub(crate) expressions: Vec<Written>,
    pub(crate) clauses: usize,
    /// The line of each clause that could not be read, and why.
    pub(crate) unread: Vec<(usize, String)>,
    /// In upper case, as are the names below.
    pub(crate) labels: BTreeSet<String>,
    /// The name after each `CALL`, as it is written.
    pub(crate) called: Vec<String>,
    /// The variables that a loop steps.
    pub(crate) stepped: BTreeSet<String>,
    /// The variables that a template sets.
    pub(crate) parsed: BTreeSet<String>,
    /// How many clauses are an instruction, an assignment or a label.
    instructions: usize,
    /// How many clauses are commands that do not start with a string, as prose would be.
    bare_commands: usize,
    is_announced: bool,
    is_panel: bool,
}

/// An expression at its place.
pub(crate) struct Written {
    pub(crate) line: usize,
    /// As it is written, but on one line and without comments.
    pub(crate) text: String,
    /// With `¬` for each of its look-alikes, and [`FOREIGN`] for a character past U+00FF.
    pub(crate) tree: Expression,
    /// The one of `¬` and its look-alikes that it has.
    pub(crate) not_sign: Option<&'static str>,
    /// The variable that gets its value.
    pub(crate) assigned: Option<String>,
    /// What the `NUMERIC` instructions before it have set.
    pub(crate) numeric: Settings,
}

impl Exec {
    pub(crate) fn read(bytes: &[u8]) -> Result<Self, String> {
        let mut reader = Reader::default();
        let text = without_data(&records::text(bytes)?, &mut reader.exec.unread);
        let first = text.trim_start().lines().next().unwrap_or_default();
        reader.exec.is_announced = (first.starts_with("/*") || first.starts_with("#!"))
            && first.to_ascii_uppercase().contains("REXX");
        reader.exec.is_panel = first.starts_with(')');
        for clause in clauses::split(&text) {
            match clause {
                Ok(tokens) => reader.clauses(&tokens),
                Err((line, why)) => {
                    reader.exec.clauses += 1;
                    reader.exec.unread.push((line, why.to_owned()));
                }
            }
        }
        reader.exec.unread.sort_by_key(|(line, _)| *line);
        Ok(reader.exec)
    }

    /// Whether its text is REXX. A library also holds jobs, panels and notes, with no extension.
    pub(crate) fn is_rexx(&self) -> bool {
        let odd = self.unread.len() + self.bare_commands;
        self.is_announced || (self.instructions > 0 && odd * 4 <= self.clauses && !self.is_panel)
    }
}

/// Empties the lines that are no REXX: the statements of a job that carries the exec, and the
/// panels that many ISPF execs keep between the lines `>START` and `>END`.
fn without_data(text: &str, unread: &mut Vec<(usize, String)>) -> String {
    let mut lines: Vec<_> = text.lines().collect();
    let marked = |mark: &str, line: &&str| {
        let word = line.split(' ').next();
        word.is_some_and(|word| word.eq_ignore_ascii_case(mark))
    };
    let start = lines.iter().position(|line| marked(">START", line));
    let end = lines.iter().rposition(|line| marked(">END", line));
    if let Some((start, end)) = start.zip(end).filter(|(start, end)| start < end) {
        lines[start..=end].fill("");
        let why = format!(
            "the lines from >START to the >END on line {} are data",
            end + 1
        );
        unread.push((start + 1, why));
    }
    if text.starts_with("//") {
        let is_control = |line: &&mut &str| line.starts_with("//") || line.trim_end() == "/*";
        lines
            .iter_mut()
            .filter(is_control)
            .for_each(|line| *line = "");
    }
    lines.join("\n")
}

/// Whether a file's name says that it is an exec, says that it is not, or says nothing.
pub(crate) fn is_named_as_exec(path: &Path) -> Option<bool> {
    let extension = path.extension()?.to_str()?.to_ascii_lowercase();
    let is_exec = EXTENSIONS.contains(&extension.as_str());
    (is_exec || OTHER_EXTENSIONS.contains(&extension.as_str())).then_some(is_exec)
}

#[derive(Default)]
struct Reader {
    exec: Exec,
    numeric: Settings,
    /// The settings at the end of the main program, with which each routine is taken to start.
    inherited: Option<Settings>,
    has_left: bool,
}

impl Reader {
    fn clauses(&mut self, mut tokens: &[Token]) {
        while !tokens.is_empty() {
            let (instruction, rest) = instructions::first(tokens);
            self.exec.clauses += 1;
            self.instruction(instruction);
            tokens = rest;
        }
    }

    fn instruction(&mut self, instruction: Instruction) {
        let name = |token: &Token| token.text.trim_matches(['\'', '"']).to_ascii_uppercase();
        let has_left = std::mem::take(&mut self.has_left);
        self.exec.instructions += usize::from(!matches!(instruction, Instruction::Command(_)));
        match instruction {
            Instruction::Label(label) => {
                self.exec.labels.insert(name(label));
                if has_left {
                    self.numeric = self.inherited.get_or_insert(self.numeric.clone()).clone();
                }
            }
            Instruction::Assignment(variable, value) => {
                if let Some(written) = self.expressions(&[value]) {
                    written.assigned = Some(name(variable));
                }
            }
            Instruction::Loop(variable, parts) => {
                self.exec.stepped.extend(variable.map(name));
                self.expressions(&parts);
            }
            Instruction::Call(routine, arguments) => {
                self.exec.called.push(routine.text.to_owned());
                self.expressions(&arguments);
            }
            Instruction::Parse(parts, template) => {
                let symbols = template.iter().filter(|token| token.kind == Kind::Symbol);
                self.exec.parsed.extend(symbols.map(name));
                self.expressions(&parts);
            }
            Instruction::Numeric(setting, value) => self.numeric(setting, value),
            Instruction::Leaving(value) => {
                self.expressions(&[value]);
                self.has_left = true;
            }
            Instruction::Keyword(value) => drop(self.expressions(&[value])),
            Instruction::Command(command) => {
                let is_bare =
                    self.expressions(&[command]).is_some() && command[0].kind != Kind::String;
                self.exec.bare_commands += usize::from(is_bare);
            }
        }
    }

    /// Follows a setting that is constant. Any other leaves the earlier one in force.
    fn numeric(&mut self, setting: &Token, value: &[Token]) {
        let name = setting.text.to_ascii_lowercase();
        let text = match value {
            [] => return drop(self.numeric.0.remove(&name)),
            [form] if name == "form" => Some(form.text.to_owned()),
            [word, value @ ..] if name == "form" && word.is("VALUE") => self.constant(value),
            _ => self.constant(value),
        };
        let parsed = text.and_then(|text| Dialect::Rexx.parse_setting(&name, &text).ok());
        let parsed = parsed.filter(|_| ["digits", "fuzz", "form"].contains(&name.as_str()));
        let changed = self
            .numeric
            .clone()
            .with(&Settings(parsed.into_iter().collect()));
        if Dialect::Rexx.check_settings(&changed).is_ok() {
            self.numeric = changed;
        }
    }

    fn constant(&mut self, tokens: &[Token]) -> Option<String> {
        let text = self.expressions(&[tokens])?.tree.to_string();
        rexx::evaluate(&text, &rexx::Settings::default(), &rexx::Variables::new()).ok()
    }

    /// Adds the expressions of one clause, and gives the last if all could be read.
    fn expressions(&mut self, parts: &[&[Token]]) -> Option<&mut Written> {
        let (count, mut unread) = (self.exec.expressions.len(), None);
        for tokens in parts.iter().filter(|tokens| !tokens.is_empty()) {
            match written(tokens, &self.numeric) {
                Ok(written) => self.exec.expressions.push(written),
                Err(why) => unread = unread.or(Some((tokens[0].line, why))),
            }
        }
        let is_read = unread.is_none();
        self.exec.unread.extend(unread);
        self.exec.expressions[count..]
            .last_mut()
            .filter(|_| is_read)
    }
}

fn written(tokens: &[Token], numeric: &Settings) -> Result<Written, String> {
    let (mut text, mut for_ibm, mut not_sign) = (String::new(), String::new(), None);
    for (index, token) in tokens.iter().enumerate() {
        if index > 0 {
            text += token.gap;
            for_ibm += token.gap;
        }
        text += token.text;
        let sign = NOT_SIGNS.into_iter().find(|sign| token.is(sign));
        not_sign = not_sign.or(sign);
        let is_foreign = |c: char| token.kind == Kind::String && c > '\u{ff}';
        let characters = sign.map_or(token.text, |_| NOT_SIGNS[0]).chars();
        for_ibm.extend(characters.map(|c| if is_foreign(c) { FOREIGN } else { c }));
    }
    match rexx::parse(&for_ibm, &rexx::Settings::default()) {
        Ok(tree) => Ok(Written {
            line: tokens[0].line,
            text,
            tree,
            not_sign,
            assigned: None,
            numeric: numeric.clone(),
        }),
        Err(error) => Err(format!(
            "{}, in `{}`",
            error.message,
            show::clipped(&text, 60)
        )),
    }
}
