//! How a formula is put to the source, and to an engine with perhaps other tables.

use std::sync::Arc;

use conform_runner::protocol::{FieldType, Request};
use conform_runner::{Case, Declaration, Dialect, Outcome, Setting, Settings, Type, Value};

use super::formula::{Formula, Sample};
use super::joined;
use crate::sources::tables::field::{Field, Storage};
use crate::tasks::scan::target::Target;
use crate::{needs, reference};

/// A request that lacks only the record.
#[derive(Clone)]
pub(super) struct Side(pub(super) Request);

/// How much an engine is told of the fields, the most first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Told {
    Types,
    Widths,
    Values,
}

impl Side {
    /// With `as_digits`, a binary number that has no type in the protocol gets its width in characters.
    pub(super) fn source(formula: &Formula, settings: &Settings, as_digits: bool) -> Self {
        let (id, text) = (String::new(), formula.text.clone());
        let mut request = Request::new(id, Dialect::Advantage, text, settings, [].into());
        for (name, field) in &formula.fields {
            if let Some(size) = field
                .declaration()
                .or(digits_of(field).filter(|_| as_digits))
            {
                Arc::make_mut(&mut request.declarations).insert(name.clone(), size);
            } else if let Some(own) = field.field_type() {
                Arc::make_mut(&mut request.field_types).insert(name.clone(), own);
            }
        }
        Self(request)
    }

    pub(super) fn table(&self) -> &str {
        self.0.settings.text("table").unwrap_or("dbf")
    }

    pub(super) fn has(&self, field_type: FieldType) -> bool {
        self.0.field_types.values().any(|own| *own == field_type)
    }

    pub(super) fn with(&self, setting: &str, value: &str) -> Self {
        let mut request = self.0.clone();
        Arc::make_mut(&mut request.settings).set_text(setting, value);
        Self(request)
    }

    pub(super) fn without(&self, field_type: FieldType) -> Self {
        let mut request = self.0.clone();
        Arc::make_mut(&mut request.field_types).retain(|_, own| *own != field_type);
        Self(request)
    }

    /// The same on another type of table, unless that has no such fields.
    pub(super) fn on_table(&self, table: &str) -> Option<Self> {
        if table == self.table() {
            return Some(self.clone());
        }
        let mut side = self.with("table", table);
        if table == "dbf" {
            let is_kept = |own: FieldType| matches!(own, FieldType::Integer | FieldType::Memo);
            Arc::make_mut(&mut side.0.field_types).retain(|_, own| is_kept(*own));
        }
        (table != "dbf" || !self.has_time()).then_some(side)
    }

    fn has_time(&self) -> bool {
        self.has(FieldType::Time) || self.has(FieldType::Timestamp)
    }

    /// The nearest to this source that the target offers, or why it offers nothing that will do.
    pub(super) fn on_target(&self, formula: &Formula, target: &Target) -> Result<Self, String> {
        if formula.has(&Storage::Raw) {
            return Err("the protocol has no field of raw bytes".to_owned());
        }
        let mut first_refusal = None;
        for side in [self.table(), "dbf", "adt"]
            .iter()
            .filter_map(|it| self.on_table(it))
        {
            let levels = [Told::Types, Told::Widths, Told::Values].into_iter();
            for told in levels.filter(|told| *told == Told::Types || !self.has_time()) {
                match target.request(&side.case(formula, told)) {
                    Ok(request) => return Ok(Self(request)),
                    Err(why) => drop(first_refusal.get_or_insert(why)),
                }
            }
        }
        Err(first_refusal.unwrap_or_default())
    }

    /// A case that leaves the profile to the target, and asks for no larger library than it needs.
    fn case(&self, formula: &Formula, told: Told) -> Case {
        let (expr, nothing) = (self.0.expr.clone(), Outcome::string(""));
        let mut case = Case::new("scan".into(), "tag", Dialect::Advantage, expr, nothing);
        let mut settings = Settings::clone(&self.0.settings);
        settings
            .0
            .retain(|name, _| !["profile", "library"].contains(&name.as_str()));
        case.settings = Arc::new(settings);
        let blanks =
            (formula.fields.iter()).filter_map(|(name, it)| Some((name.clone(), it.blank().ok()?)));
        case.vars = Arc::new(blanks.collect());
        if told <= Told::Widths {
            case.declarations = Arc::clone(&self.0.declarations);
        }
        if told == Told::Types {
            case.field_types = Arc::clone(&self.0.field_types);
        }
        needs::set_library(&mut case);
        case
    }

    /// This side as the source's engine would answer it.
    pub(super) fn as_answered_by(&self, source: &Self) -> Self {
        self.with(
            "profile",
            source.0.settings.text("profile").unwrap_or_default(),
        )
    }

    /// This side, told no more of the numbers' widths and types than another is.
    pub(super) fn with_numbers_of(&self, other: &Self) -> Self {
        let mut request = self.0.clone();
        request.declarations = Arc::clone(&other.0.declarations);
        Arc::make_mut(&mut request.field_types).retain(|name, own| {
            own.value_type() != Type::Number || other.0.field_types.contains_key(name)
        });
        Self(request)
    }

    pub(super) fn request(&self, formula: &Formula, sample: &Sample) -> Request {
        let mut request = self.0.clone();
        request.vars = Arc::clone(&sample.vars);
        for (name, field) in formula.fields.iter().filter(|_| self.table() == "dbf") {
            if let Some(Value::Null(_)) = sample.vars.get(name)
                && let Ok(blank) = field.blank()
            {
                Arc::make_mut(&mut request.vars).insert(name.clone(), blank);
            }
        }
        for (function, setting, value) in [
            ("RECNO", "recno", Setting::Number(sample.recno)),
            ("DELETED", "deleted", Setting::Flag(sample.is_deleted)),
        ] {
            if formula.calls_any(&[function]) {
                Arc::make_mut(&mut request.settings)
                    .0
                    .insert(setting.to_owned(), value);
            }
        }
        request
    }

    /// The reference's answer.
    pub(super) fn evaluate(&self, formula: &Formula, sample: &Sample) -> Outcome {
        let request = self.request(formula, sample);
        match reference::evaluate(&request) {
            Outcome::Value(Value::Bytes(narrow)) if joined::has_short_text(formula, sample) => {
                Value::Bytes(joined::key(formula, sample, &request).unwrap_or(narrow)).into()
            }
            outcome => outcome,
        }
    }
}

/// The width that Advantage gives a binary number when it writes it out.
pub(super) fn digits_of(field: &Field) -> Option<Declaration> {
    let decimals = field.decimals;
    let width = match (&field.storage, field.span.len()) {
        (Storage::Double, _) if decimals <= 11 => 21 + decimals,
        (Storage::Integer, 2) if decimals == 0 => 6,
        (Storage::Integer, 8) if decimals == 0 => 20,
        _ => return None,
    };
    Some(Declaration { width, decimals })
}
