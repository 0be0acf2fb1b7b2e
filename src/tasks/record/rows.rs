//! Making a table's records the current records of cases.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;

use conform_runner::protocol::{FieldType, FieldTypes, Request};
use conform_runner::{Case, Dialect, Outcome, Problem, Setting, Settings, Value, show};

use super::needs::{self, Needs};
use crate::options::explain_with;
use crate::reference;
use crate::sources::tables::code_page::CodePage;
use crate::sources::tables::field::Field;
use crate::sources::tables::header::TableType;
use crate::sources::tables::table::Table;

/// A DBF or ADT table, and how to read it.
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
        let page = dbf.code_page.or(table.code_page);
        let guess = CodePage::of_collation(given);
        let named = |field: &Field| field.named_in(page.unwrap_or(guess));
        let mut rows = Self {
            fields: table.fields().iter().map(named).collect(),
            name: show::plain(&dbf.path.file_name().unwrap_or_default().to_string_lossy()),
            count: dbf.rows.min(table.records()).max(1),
            deleted: 0,
            settings: Settings::default(),
            page: page.unwrap_or(guess),
            is_page_guessed: page.is_none() && table.table_type() != TableType::Adt,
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
        if self.table.records() > 0 {
            self.table.go_to(self.table.recno + 1)?;
        }
        self.deleted += usize::from(self.table.is_deleted() == Ok(true));
        Ok(())
    }

    /// Gives a case what it needs of the current record. What the user has set stays.
    pub(super) fn fill(&mut self, case: &mut Case, needs: &Needs) -> Result<(), String> {
        let mut settings = self.settings.clone();
        let deleted = Setting::Flag(self.table.is_deleted()?);
        let recno = Setting::Number(self.table.recno.max(1));
        (settings.0).extend(needs.deleted.then(|| ("deleted".to_owned(), deleted)));
        (settings.0).extend(needs.recno.then(|| ("recno".to_owned(), recno)));
        if self.table.table_type() == TableType::Adt {
            settings.set_text("table", "adt");
        }
        case.settings = Arc::new(settings.with(&case.settings));
        if !self.page.is_western() {
            self.pass_bytes_on(case);
        }
        for field in &needs.fields {
            let value = self.value(field, case)?;
            Arc::make_mut(&mut case.vars).insert(field.name.clone(), value);
        }
        declare(case, &needs.fields);
        if self.table.table_type() == TableType::Vfp && needs_vfp(case) {
            self.warn("a case that needs it sets `table: vfp`, and an engine that does not offer that skips it: --set table=dbf makes each NULL blank");
            Arc::make_mut(&mut case.settings).set_text("table", "vfp");
        }
        if self.page.is_dos() && self.page.is_western() && needs_oem(case) {
            Arc::make_mut(&mut case.settings).set_text("collation", "oem");
        }
        Ok(())
    }

    fn value(&mut self, field: &Field, case: &Case) -> Result<Value, String> {
        let is_western = self.page.is_western();
        let page = if is_western {
            self.page
        } else {
            CodePage::of_collation(&case.settings)
        };
        let value = self.table.value(field, page)?;
        match &value {
            Value::String(text) if text.is_ascii() => {}
            Value::String(text) if is_western => self.check_letters(&field.name, text)?,
            Value::String(_) => self.warn_of_bytes(),
            Value::Null(_) if case.settings.text("table") == Some("dbf") => {
                self.warn("a DBF table has no NULL, so each is made blank");
                return field.blank();
            }
            _ => {}
        }
        Ok(value)
    }

    /// Writes the user's literals and variables as the bytes that the table has for them.
    fn pass_bytes_on(&mut self, case: &mut Case) {
        let (page, carrier) = (self.page, CodePage::of_collation(&case.settings));
        let values = Arc::make_mut(&mut case.vars).values_mut();
        let strings = values.filter_map(|value| match value {
            Value::String(text) => Some(text),
            _ => None,
        });
        for text in strings.chain([&mut case.expr]) {
            if let Some(bytes) = page.encode(text).filter(|bytes| !bytes.is_ascii()) {
                *text = carrier.read(&bytes);
                self.warn_of_bytes();
            }
        }
    }

    fn warn_of_bytes(&mut self) {
        let page = self.page;
        self.warn(&format!("text in {page} is passed on byte for byte, so the cases know nothing of its language's order or letter case"));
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
            (_, 0) => "a blank record, as there is none".to_owned(),
            (1, all) => format!("record 1 of {all}"),
            (count, all) => format!("records 1 to {count} of {all}"),
        };
        let (name, deleted, page) = (&self.name, self.deleted, self.page);
        let alias = self.settings.text("alias").unwrap_or("T");
        format!("{taken} in {name} ({deleted} deleted), with the alias {alias}, in {page}")
    }
}

/// Gives a case the types and the declared widths of its fields, where it needs them.
fn declare(case: &mut Case, fields: &[Field]) {
    let is_dbf = case.settings.text("table") == Some("dbf");
    let mut numbers = FieldTypes::new();
    for field in fields {
        let value = case.vars.get(&field.name).cloned();
        let holds = |own: &FieldType| value.is_some_and(|value| own.holding(value).is_ok());
        let name = field.name.clone();
        match field.field_type().filter(holds) {
            None => None,
            Some(FieldType::CiChar) if is_dbf => None,
            Some(own @ (FieldType::Integer | FieldType::Money)) => numbers.insert(name, own),
            Some(own) => Arc::make_mut(&mut case.field_types).insert(name, own),
        };
    }
    let size = |field: &Field| Some((field.name.clone(), field.declaration()?));
    let mut sized = case.clone();
    Arc::make_mut(&mut sized.declarations).extend(fields.iter().filter_map(size));
    let mut typed = sized.clone();
    Arc::make_mut(&mut typed.field_types).extend(numbers);
    if typed.field_types != sized.field_types && real_answer(&typed) != real_answer(&sized) {
        *case = typed;
    } else if sized.declarations != case.declarations && crate::needs::widths(&sized) {
        *case = sized;
    }
}

/// What Advantage itself gives, by the reference.
fn real_answer(case: &Case) -> Outcome {
    explain_with(&Request::of(case), &[("profile", "ace11")]).outcome
}

/// Whether a case of a Visual FoxPro table would be another on a plain DBF table.
fn needs_vfp(case: &Case) -> bool {
    let has_null = case.vars.values().any(|it| matches!(it, Value::Null(_)));
    let changes = || {
        let choice = [("profile", "ace11"), ("table", "vfp")];
        let there = explain_with(&Request::of(case), &choice).outcome;
        matches!(there, Outcome::Value(_)) && there != real_answer(case)
    };
    !case.settings.0.contains_key("table")
        && (has_null || !case.field_types.is_empty() || changes())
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
