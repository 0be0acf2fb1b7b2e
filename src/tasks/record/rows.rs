//! Making a table's records the current records of cases.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use conform_runner::protocol::Request;
use conform_runner::{Case, Dialect, Problem, Setting, Settings, Value, show};

use super::needs::{self, Needs};
use crate::options::explain_with;
use crate::reference;
use crate::sources::tables::code_page::CodePage;
use crate::sources::tables::field::Field;
use crate::sources::tables::table::Table;

/// A DBF table, and how to read it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Dbf {
    /// The table's file. Its name is the alias.
    pub path: PathBuf,
    /// How many records to take, from the first on.
    pub rows: u32,
    /// The code page of its text, whatever its header says.
    pub code_page: Option<CodePage>,
}

impl Dbf {
    /// How many records are taken by default.
    pub const ROWS: u32 = 100;

    /// The first [`Self::ROWS`] records of a table, in its own code page.
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            rows: Self::ROWS,
            code_page: None,
        }
    }
}

pub(super) struct Rows {
    table: Table,
    fields: Vec<Field>,
    /// The file's name, fit to print.
    name: String,
    /// How many records are taken.
    pub(super) count: u32,
    deleted: usize,
    /// The alias, unless the user has set one.
    settings: Settings,
    page: CodePage,
    is_page_guessed: bool,
    pub(super) warnings: BTreeSet<String>,
}

impl Rows {
    pub(super) fn open(dbf: &Dbf, given: &Settings) -> Result<Self, Problem> {
        let table = Table::open(&dbf.path)?;
        if table.records() == 0 {
            let why = "the header counts no record, and an expression needs one";
            return Err(Problem::in_file(&dbf.path, why));
        }
        let page = dbf.code_page.or(table.code_page());
        let guess = match given.text("collation") {
            Some("oem") => CodePage::OEM,
            _ => CodePage::ANSI,
        };
        let named = |field: &Field| field.named_in(page.unwrap_or(guess));
        let mut rows = Self {
            fields: table.fields().iter().map(named).collect(),
            name: show::plain(&dbf.path.file_name().unwrap_or_default().to_string_lossy()),
            count: dbf.rows.min(table.records()),
            deleted: 0,
            settings: Settings::default(),
            page: page.unwrap_or(guess),
            is_page_guessed: page.is_none(),
            warnings: BTreeSet::new(),
            table,
        };
        let stem = dbf.path.file_stem().unwrap_or_default().to_string_lossy();
        match Dialect::Advantage.parse_setting("alias", &stem.to_ascii_uppercase()) {
            _ if given.0.contains_key("alias") => rows.settings = given.clone(),
            Ok((name, alias)) => drop(rows.settings.0.insert(name, alias)),
            Err(_) => rows.warn("its name is no alias, so T is: --set alias=NAME gives another"),
        }
        if let uncounted @ 1.. = rows.table.uncounted {
            let more = show::counted(uncounted as usize, "more record");
            rows.warn(&format!(
                "it has room for {more} than its header counts; no engine reads those"
            ));
        }
        Ok(rows)
    }

    fn warn(&mut self, what: &str) {
        self.warnings.insert(format!("{}: {what}", self.name));
    }

    pub(super) fn needs(&self, case: &Case) -> Result<Needs, String> {
        needs::of(case, &self.fields)
    }

    pub(super) fn advance(&mut self) -> Result<(), Problem> {
        self.table.advance()?;
        self.deleted += usize::from(self.table.is_deleted() == Ok(true));
        Ok(())
    }

    /// Gives a case what it needs of the current record. What the user has set stays.
    pub(super) fn fill(&mut self, case: &mut Case, needs: &Needs) -> Result<(), String> {
        let mut settings = self.settings.clone();
        let deleted = Setting::Flag(self.table.is_deleted()?);
        let recno = Setting::Number(self.table.recno);
        (settings.0).extend(needs.deleted.then(|| ("deleted".to_owned(), deleted)));
        (settings.0).extend(needs.recno.then(|| ("recno".to_owned(), recno)));
        for field in &needs.fields {
            let value = self.table.value(field, self.page)?;
            match &value {
                Value::String(text) if !text.is_ascii() => self.check_letters(&field.name, text)?,
                Value::Null(_) if case.settings.text("table") == Some("dbf") => {
                    return Err(format!("{} is NULL, which needs table=adt", field.name));
                }
                Value::Null(_) => {
                    self.warn("a case with a NULL sets `table: adt`, and an engine that does not offer that skips it");
                    settings.set_text("table", "adt");
                }
                _ => {}
            }
            Arc::make_mut(&mut case.vars).insert(field.name.clone(), value);
        }
        case.settings = Arc::new(settings.with(&case.settings));
        declare(case, &needs.fields);
        if self.page.is_dos() && needs_oem(case) {
            Arc::make_mut(&mut case.settings).set_text("collation", "oem");
        }
        Ok(())
    }

    /// A case has two code pages to choose from.
    fn check_letters(&mut self, field: &str, text: &str) -> Result<(), String> {
        let page = self.page;
        if !fits(text, "ansi") && !fits(text, "oem") {
            return Err(format!(
                "{field} holds `{}`, but a case's text is in code page 1252 or 437: --code-page 1252 passes the bytes on as they are",
                show::clipped(text.trim_end(), 40)
            ));
        }
        if self.is_page_guessed {
            self.warn(&format!("its header names no known code page, so its text is read as {page}: --code-page gives another"));
        } else if ![CodePage::ANSI, CodePage::OEM].contains(&page) {
            self.warn(&format!("its letters go from {page} to 1252 or 437, where their bytes and their order may differ"));
        }
        Ok(())
    }

    /// Which records were taken, and how they were read.
    pub(super) fn description(&self) -> String {
        let taken = match (self.count, self.table.records()) {
            (1, all) => format!("record 1 of {all}"),
            (count, all) => format!("records 1 to {count} of {all}"),
        };
        let (name, deleted, page) = (&self.name, self.deleted, self.page);
        let alias = self.settings.text("alias").unwrap_or("T");
        format!("{taken} in {name} ({deleted} deleted), with the alias {alias}, in {page}")
    }
}

/// Gives a case the declared widths of its fields, if it needs them.
fn declare(case: &mut Case, fields: &[Field]) {
    let size = |field: &Field| Some((field.name.clone(), field.declaration()?));
    let mut sized = case.clone();
    Arc::make_mut(&mut sized.declarations).extend(fields.iter().filter_map(size));
    if sized.declarations != case.declarations && crate::needs::widths(&sized) {
        *case = sized;
    }
}

/// Whether a case of a DOS table can have the collation `oem`, and would be another without it.
fn needs_oem(case: &Case) -> bool {
    let strings = case.vars.values().filter_map(|value| match value {
        Value::String(text) => Some(text.as_str()),
        _ => None,
    });
    let text: String = strings.chain([case.expr.as_str()]).collect();
    let is_free =
        !case.settings.0.contains_key("collation") && case.settings.text("table") != Some("adt");
    let changes = || {
        let request = Request::of(case);
        explain_with(&request, &[("collation", "oem")]).outcome != reference::evaluate(&request)
    };
    is_free && fits(&text, "oem") && (!text.is_ascii() || changes())
}

fn fits(text: &str, collation: &str) -> bool {
    let mut settings = Settings::default();
    settings.set_text("collation", collation);
    Dialect::Advantage.check_text(text, &settings).is_ok()
}
