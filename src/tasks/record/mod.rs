//! Recording an engine's answers to a list of expressions as a case file, as `conform record` does.
//!
//! `rows` gives each case what it `needs` of a table's
//! record, `answers` asks the engine, and `marks` notes what is likely to change.

mod answers;
mod destination;
mod marks;
mod needs;
mod rows;
mod summary;

use std::path::{Path, PathBuf};

use conform_runner::implementation::{Control, Implementation};
use conform_runner::protocol::{Chosen, Hello};
use conform_runner::{Case, Dialect, Error, Problem, Rule, load, show};

use self::answers::{Answers, Entry};
pub use self::rows::Dbf;
use self::rows::Rows;
use crate::sources::list::{self, Line, List, MOST_CASES};
pub use crate::sources::tables::code_page::CodePage;
use crate::tasks::eval::Given;

/// What to record, and where.
#[derive(Debug)]
#[non_exhaustive]
pub struct Recording {
    /// The dialect, and the settings and variables of every expression. They win over a table's.
    pub given: Given,
    /// The file of expressions, one a line.
    pub list: PathBuf,
    /// The case file to write, or `-` for stdout.
    pub out: PathBuf,
    /// Whether `out` may be overwritten.
    pub force: bool,
    /// The table on whose records each expression is evaluated.
    pub dbf: Option<Dbf>,
    /// The profile and the library to offer, whatever the hello says.
    pub chosen: Chosen,
}

/// What came of a [`Recording`]. The texts are fit to print.
#[derive(Debug)]
#[non_exhaustive]
pub struct Recorded {
    /// How many cases were written. With none, no file was.
    pub cases: usize,
    /// For each line that lacks a case, its place and the reason.
    pub lost: Vec<String>,
    /// What was written, which lines give errors or are marked, and the command that runs the file.
    pub summary: String,
}

impl Recording {
    /// A recording without a table, which overwrites nothing.
    pub fn new(given: Given, list: PathBuf, out: PathBuf) -> Self {
        Self {
            given,
            list,
            out,
            force: false,
            dbf: None,
            chosen: Chosen::default(),
        }
    }

    /// Asks the trusted engine and writes the file. A line that gets no answer costs no other.
    /// After an interruption, or on an engine that stops answering, the file has the answers so far.
    pub fn run(
        mut self,
        implementation: &mut dyn Implementation,
        control: &Control,
        warn: impl FnMut(String),
    ) -> Result<Recorded, Error> {
        let list = list::read(&self.list)?;
        let mut rows = self.open_table(list.lines.len())?;
        self.destination()?;
        let hello = self.hello(implementation, control)?;
        let total = list.lines.len() * rows.as_ref().map_or(1, |rows| rows.count as usize);
        control.start(total);
        let mut answers = Answers::new(implementation, &hello, &self.chosen, control);
        match &mut rows {
            None => self.ask_lines(&list.lines, &mut answers)?,
            Some(rows) => self.ask_records(&list.lines, rows, &mut answers)?,
        }
        let of_table = rows.iter().flat_map(|rows| rows.warnings.clone());
        of_table.chain(answers.warnings).for_each(warn);
        answers.kept.sort_by_key(|entry| (entry.index, entry.recno));
        answers.lost.sort_by_key(|entry| (entry.index, entry.recno));

        let mut lost = summary::losses(&self.list, &list.lines, &answers.lost);
        let unasked = total - answers.kept.len() - answers.lost.len();
        if let Some(why) = answers.stopped.filter(|_| unasked > 0) {
            let (list, unasked) = (self.list.display(), show::counted(unasked, "case"));
            lost.insert(
                0,
                show::plain(&format!("{list}: {unasked} not recorded: {why}")),
            );
        }
        let remarks = summary::remarks(&list.lines, &answers.kept);
        let cases: Vec<_> = answers
            .kept
            .into_iter()
            .map(|entry| entry.content)
            .collect();
        let version = hello.version.as_deref().unwrap_or_default();
        let engine = show::prose(&show::clipped(&format!("{} {version}", hello.name), 200));
        let taken = rows.map(|rows| rows.description());
        if !cases.is_empty() {
            self.write(&engine, taken.as_deref(), &cases, &lost)?;
        }
        let taken = taken.map(|taken| format!("took {taken}\n"));
        let totals = self.totals(&engine, &list, cases.len(), total - cases.len());
        Ok(Recorded {
            cases: cases.len(),
            lost,
            summary: remarks + &taken.unwrap_or_default() + &totals + &self.next_step(&cases),
        })
    }

    fn open_table(&self, lines: usize) -> Result<Option<Rows>, Problem> {
        let Some(dbf) = &self.dbf else {
            return Ok(None);
        };
        if self.given.dialect() != Dialect::Advantage {
            return Err(Problem::in_file(
                &dbf.path,
                "only the dialect advantage has tables",
            ));
        }
        let (rows, most) = (Rows::open(dbf, self.given.settings())?, MOST_CASES / lines);
        if rows.count as usize > most {
            let [records, lines] = [(rows.count as usize, "record"), (lines, "expression")]
                .map(|(count, noun)| show::counted(count, noun));
            let why = format!(
                "{lines} on {records} is past the limit of {MOST_CASES} cases: give --rows {most}, or split the list"
            );
            return Err(Problem::in_file(&dbf.path, why));
        }
        Ok(Some(rows))
    }

    fn destination(&self) -> Result<conform_runner::Output, Error> {
        let mut inputs = vec![self.list.as_path()];
        inputs.extend(self.dbf.as_ref().map(|dbf| dbf.path.as_path()));
        destination::prepare(&self.out, &inputs, self.force)
    }

    /// The hello, with what is chosen. To set a profile or a library is to choose it.
    fn hello(
        &mut self,
        engine: &mut dyn Implementation,
        control: &Control,
    ) -> Result<Hello, Error> {
        let (dialect, set) = (self.given.dialect(), self.given.settings());
        let profile = set.text("profile").map(|name| self.chosen.profile(name));
        let library = set.text("library").map(|name| self.chosen.library(name));
        (profile.into_iter().chain(library))
            .try_for_each(|chosen| chosen.map_err(Error::NothingToRun))?;
        let hello = engine.hello(control)?.with(&self.chosen);
        if !hello.dialects().any(|offered| offered == dialect) {
            let name = show::plain(&hello.name);
            return Err(Error::NothingToRun(format!(
                "{name} does not offer {dialect}"
            )));
        }
        Ok(hello)
    }

    /// Numbers are padded, so that the order of ids is that of the list.
    fn case(&self, lines: &[Line], index: usize, record: Option<(u32, u32)>) -> Case {
        let padded = |number: usize, last: usize| format!("{number:00$}", last.to_string().len());
        let last = lines.last().map_or(0, |line| line.number);
        let mut name = format!("line-{}", padded(lines[index].number, last));
        if let Some((recno, count)) = record {
            name += &format!("-record-{}", padded(recno as usize, count as usize));
        }
        self.given.case("record", &name, &lines[index].expr)
    }

    fn ask_lines(&self, lines: &[Line], answers: &mut Answers) -> Result<(), Error> {
        for index in 0..lines.len() {
            let (recno, content) = (None, Ok(self.case(lines, index, None)));
            answers.add(Entry {
                index,
                recno,
                content,
            })?;
        }
        answers.ask()
    }

    fn ask_records(
        &self,
        lines: &[Line],
        rows: &mut Rows,
        answers: &mut Answers,
    ) -> Result<(), Error> {
        let needs: Vec<_> = (0..lines.len())
            .map(|index| rows.needs(&self.case(lines, index, None)))
            .collect();
        for recno in 1..=rows.count {
            rows.advance()?;
            for (index, needs) in needs.iter().enumerate() {
                let mut case = self.case(lines, index, Some((recno, rows.count)));
                let needs = needs.as_ref().map_err(String::clone);
                let content = needs
                    .and_then(|needs| rows.fill(&mut case, needs))
                    .map(|()| case);
                answers.add(Entry {
                    index,
                    recno: Some(recno),
                    content,
                })?;
            }
            // The first record goes alone, to find the expressions that hang.
            if recno == 1 {
                answers.ask()?;
            }
        }
        answers.ask()
    }

    fn write(
        &self,
        engine: &str,
        taken: Option<&str>,
        cases: &[Case],
        lost: &[String],
    ) -> Result<(), Error> {
        let list = Path::new(self.list.file_name().unwrap_or_default());
        let mut rule = Rule::default();
        rule.statement = Some(format!("Each expression gives what it gave on {engine}."));
        rule.recorded = Some(engine.to_owned());
        rule.source = Some(match taken {
            Some(taken) => format!("{}, on {taken}", list.display()),
            None => list.display().to_string(),
        });
        // The file says what it lacks, since a run of it cannot.
        let firsts = lost.iter().filter_map(|message| message.lines().next());
        let comments: String = firsts
            .take(1000)
            .map(|line| format!("# {line}\n"))
            .collect();
        let text = comments + &load::case_file(&rule, cases);
        // Checked again, as the asking may have taken minutes.
        let written = self.destination()?.write(text.as_bytes());
        let unwritable = |error| Problem::in_file(&self.out, format!("cannot be written: {error}"));
        Ok(written.map_err(unwritable)?)
    }

    fn totals(&self, engine: &str, list: &List, cases: usize, lost: usize) -> String {
        let mut totals = format!(
            "wrote {} to {}: the answers of {engine} to {}",
            show::counted(cases, "case"),
            show::plain(&self.out.display().to_string()),
            show::counted(list.lines.len(), "expression"),
        );
        if list.repeats > 0 {
            totals += &format!(", {} left out", show::counted(list.repeats, "repeat"));
        }
        if lost > 0 {
            totals += &format!(", {} NOT RECORDED", show::counted(lost, "case"));
        }
        totals + "\n"
    }

    fn next_step(&self, cases: &[Case]) -> String {
        let mut libraries = cases
            .iter()
            .filter_map(|case| case.settings.text("library"));
        let beyond_core = libraries.clone().filter(|name| *name != "core").count();
        let library = libraries.find(|name| *name == "extended").unwrap_or("full");
        let out = match self.out.display().to_string() {
            stdout if stdout == "-" => "CASES.yaml".to_owned(),
            path => path,
        };
        let mut words = vec!["conform", "run", "--cases", &out];
        let chosen = self.chosen.settings(self.given.dialect());
        words.extend(
            chosen
                .text("profile")
                .into_iter()
                .flat_map(|name| ["--profile", name]),
        );
        let mut text = String::new();
        if beyond_core > 0 {
            words.extend(["--library", library]);
            let count = show::counted(beyond_core, "case");
            text = format!(
                "Without --library {library}, an adapter that offers only the core is not asked {count}, and the run fails.\n"
            );
        }
        let flag = match self.given.dialect() {
            Dialect::Rexx => "--rexx",
            _ => "--impl",
        };
        words.extend([flag, "CMD"]);
        format!(
            "{text}To see what changes on another engine:\n  {}\n",
            show::command(words)
        )
    }
}
