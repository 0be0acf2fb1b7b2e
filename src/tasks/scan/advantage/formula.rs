//! A tag's key or condition, with the fields that it names.

use std::sync::Arc;

use conform_reference::advantage;
use conform_runner::{Dialect, Settings, Value, Vars, show};

use crate::sources::tables::code_page::CodePage;
use crate::sources::tables::field::{Field, Storage};
use crate::sources::tables::table::Table;

const KEYWORDS: [&str; 6] = ["AND", "OR", "NOT", "TRUE", "FALSE", "NULL"];
const BETWEEN_DOTS: [&str; 8] = ["AND", "OR", "NOT", "T", "F", "Y", "N", "NULL"];
/// The most characters in the name of a DBF field.
const LONGEST_NAME: usize = 10;

pub(super) struct Formula {
    /// As its author wrote it.
    pub(super) shown: String,
    /// As it is evaluated: byte for byte, and with names that any engine can take.
    pub(super) text: String,
    /// Each field with its name in `text`.
    pub(super) fields: Vec<(String, Field)>,
    /// The functions that it calls, in upper case.
    pub(super) calls: Vec<String>,
    /// The names that are no field of the table.
    pub(super) strangers: Vec<String>,
    /// The alias that it names.
    pub(super) alias: Option<String>,
    /// Whether it asks which of two values is the larger.
    has_order: bool,
    /// Whether it has a `;`.
    pub(super) joins: bool,
    /// The code page of the table's text, and the one whose characters stand for its bytes.
    pub(super) page: CodePage,
    pub(super) carrier: CodePage,
}

/// What an expression can see of one record.
#[derive(Clone, Debug)]
pub(super) struct Sample {
    pub(super) vars: Arc<Vars>,
    pub(super) recno: u32,
    pub(super) is_deleted: bool,
}

impl Formula {
    /// An ADI has `F1` for the first field, and so on.
    pub(super) fn read(stored: &[u8], table: &Table, is_adi: bool, given: &Settings) -> Self {
        let carrier = CodePage::of_collation(given);
        let mut formula = Self {
            shown: String::new(),
            text: String::new(),
            fields: Vec::new(),
            calls: Vec::new(),
            strangers: Vec::new(),
            alias: None,
            has_order: false,
            joins: false,
            page: table.code_page.unwrap_or(carrier),
            carrier,
        };
        let mut at = 0;
        while at < stored.len() {
            let (before, rest) = stored.split_at(at);
            let (token, after) = rest.split_at(token_length(rest));
            let is_name = is_letter(token[0]) && !token[0].is_ascii_digit();
            let field = (is_name && formula.is_operand(before, token, after))
                .then(|| formula.field(token, table, is_adi))
                .flatten();
            formula.has_order |= matches!(token, b"<" | b">" | b"<=" | b">=");
            formula.joins |= token == b";";
            formula.shown += &formula.page.read(match &field {
                Some((_, field)) if is_adi => &field.stored_name,
                _ => token,
            });
            formula.text += &field.map_or_else(|| carrier.read(token), |(name, _)| name);
            at += token.len();
        }
        formula
    }

    /// Whether a word stands for a value. If it is a function or an alias, that is noted.
    fn is_operand(&mut self, before: &[u8], word: &[u8], after: &[u8]) -> bool {
        let upper = self.page.read(word).to_uppercase();
        let is_dotted = |word: &str| BETWEEN_DOTS.contains(&word);
        let next_word = after.get(1..).map(|rest| &rest[..word_length(rest)]);
        let next_word = self.page.read(next_word.unwrap_or_default()).to_uppercase();
        let has_dot = after.starts_with(b".");
        if before.ends_with(b".") && has_dot && is_dotted(&upper) {
            return false;
        }
        let after = after.trim_ascii_start();
        if after.starts_with(b"->") || (has_dot && !next_word.is_empty() && !is_dotted(&next_word))
        {
            let is_alias = Dialect::Advantage.parse_setting("alias", &upper).is_ok();
            if is_alias && !["FIELD", "_FIELD"].contains(&upper.as_str()) {
                self.alias.get_or_insert(upper);
            }
            return false;
        }
        if after.starts_with(b"(") && !KEYWORDS.contains(&upper.as_str()) {
            self.calls.push(upper);
            return false;
        }
        true
    }

    fn field(&mut self, word: &[u8], table: &Table, is_adi: bool) -> Option<(String, Field)> {
        let upper = self.page.read(word).to_uppercase();
        let fields = table.fields();
        let named =
            |name: &str| (fields.iter()).position(|field| field.named_in(self.page).name == name);
        let number = upper
            .strip_prefix('F')
            .and_then(|rest| rest.parse::<usize>().ok());
        let index = match number.filter(|_| is_adi) {
            Some(number) => number.checked_sub(1).filter(|&index| index < fields.len()),
            // Visual FoxPro keeps a long name in its database, and only its start in the table.
            None => named(&upper).or_else(|| named(upper.get(..LONGEST_NAME)?)),
        };
        let Some(index) = index else {
            self.strangers
                .extend((!KEYWORDS.contains(&upper.as_str())).then_some(upper));
            return None;
        };
        let field = fields[index].named_in(self.page);
        let is_plain = field.name.len() <= LONGEST_NAME
            && !field.name.contains(' ')
            && !field.name.starts_with("F_")
            && !KEYWORDS.contains(&field.name.as_str())
            && Dialect::Advantage.variable_name(&field.name).is_ok();
        let name = if is_plain {
            field.name.clone()
        } else {
            format!("F_{}_", index + 1)
        };
        if !self.fields.iter().any(|(known, _)| *known == name) {
            self.fields.push((name.clone(), field.clone()));
        }
        Some((name, field))
    }

    /// The functions that it calls and the reference lacks.
    pub(super) fn unknown_calls(&self) -> impl Iterator<Item = &String> {
        let has = |name: &str| {
            let mut rows = advantage::functions()
                .iter()
                .chain(advantage::extended_functions());
            rows.any(|row| row.names.contains(&name))
        };
        self.calls.iter().filter(move |name| !has(name))
    }

    pub(super) fn calls_any(&self, names: &[&str]) -> bool {
        self.calls.iter().any(|call| names.contains(&call.as_str()))
    }

    pub(super) fn has(&self, storage: &Storage) -> bool {
        self.fields
            .iter()
            .any(|(_, field)| field.storage == *storage)
    }

    pub(super) fn is_lone_field(&self) -> bool {
        matches!(&self.fields[..], [(name, _)] if name == self.text.trim())
    }

    /// The table's current record.
    pub(super) fn sample(&self, table: &Table) -> Result<Sample, String> {
        let value =
            |(name, field): &(String, Field)| Ok((name.clone(), table.value(field, self.carrier)?));
        Ok(Sample {
            is_deleted: table.is_deleted()?,
            recno: table.recno.max(1),
            vars: Arc::new(
                self.fields
                    .iter()
                    .map(value)
                    .collect::<Result<_, String>>()?,
            ),
        })
    }

    /// Whether its value on a record may rest on a language's order or letter case.
    pub(super) fn needs_language(&self, sample: &Sample) -> bool {
        let is_national = |value: &Value| matches!(value, Value::String(text) if !text.is_ascii());
        let minds_letters = self.has_order
            || self.calls_any(&["UPPER", "LOWER", "MAX", "MIN", "COLLATE"])
            || self.has(&Storage::CaselessText);
        minds_letters && (!self.text.is_ascii() || sample.vars.values().any(is_national))
    }

    /// A part of `text` as its author would write it.
    pub(super) fn show_part(&self, part: &str) -> String {
        let renamed = self
            .fields
            .iter()
            .filter(|(name, field)| *name != field.name);
        renamed.fold(self.in_own_letters(part), |text, (name, field)| {
            text.replace(name, &self.page.read(&field.stored_name))
        })
    }

    pub(super) fn show_value(&self, value: &Value) -> String {
        show::value(&match value {
            Value::String(text) => Value::String(self.in_own_letters(text)),
            other => other.clone(),
        })
    }

    /// The fields of a sample that a part of `text` names.
    pub(super) fn show_fields(&self, sample: &Sample, part: &str) -> String {
        let named = self.fields.iter().filter(|(name, _)| part.contains(name));
        let each = named.filter_map(|(name, field)| {
            Some(format!(
                "{}={}",
                field.name,
                self.show_value(sample.vars.get(name)?)
            ))
        });
        each.collect::<Vec<_>>().join(", ")
    }

    fn in_own_letters(&self, text: &str) -> String {
        (self.carrier.encode(text)).map_or_else(|| text.to_owned(), |bytes| self.page.read(&bytes))
    }
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

fn word_length(text: &[u8]) -> usize {
    text.iter().take_while(|&&byte| is_letter(byte)).count()
}

/// The length of the string, word or sign that a text starts with.
fn token_length(text: &[u8]) -> usize {
    let closed_by = |end: u8| {
        let inside = text.iter().skip(1).position(|&byte| byte == end);
        inside.map_or(text.len(), |inside| inside + 2)
    };
    match text {
        [quote @ (b'"' | b'\''), ..] => closed_by(*quote),
        [b'[', ..] => closed_by(b']'),
        [b'-' | b'<', b'>', ..] | [b'<' | b'>', b'=', ..] => 2,
        _ => word_length(text).max(1),
    }
}
