//! One operand or argument, and the forms in which its value can be written.

use std::rc::Rc;

use conform_runner::{Dialect, Value};

use crate::diagnose::generate::write;

/// A setting's name and value, as a person types them.
pub(super) type Choice = (&'static str, &'static str);

pub(super) const ADT: Choice = ("table", "adt");

/// A dialect, and how much of its library is offered.
#[derive(Clone, Copy)]
pub(super) struct Language {
    pub(super) dialect: Dialect,
    pub(super) is_full: bool,
    pub(super) is_extended: bool,
}

/// A value as a person types it, with the way that a variable holds it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Held {
    /// A type's name, or `nil`.
    pub(super) tag: &'static str,
    pub(super) text: Rc<str>,
    pub(super) field: Field,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Field {
    Plain,
    /// A REXX variable with the tail `1`.
    Compound,
    /// A width and a number of decimals.
    Declared(u8, u8),
    /// One of the extended library's field types.
    Typed(&'static str),
}

#[derive(Clone, Default)]
pub(super) struct Term {
    /// `{P}` stands for the name of the term's variable, and `{p}` for that name in lower case.
    /// An omitted argument has no text.
    pub(super) text: Rc<str>,
    pub(super) value: Option<Held>,
    pub(super) is_variable: bool,
    pub(super) settings: Vec<Choice>,
}

impl Held {
    pub(super) fn parse(&self) -> Option<Value> {
        Value::parse(self.tag, &self.text).ok()
    }
}

impl Term {
    /// An expression with no variable.
    pub(super) fn written(text: impl Into<Rc<str>>) -> Self {
        let text = text.into();
        Self {
            text,
            ..Self::default()
        }
    }

    /// The value's plainest literal, or a variable if it has none.
    pub(super) fn plain(dialect: Dialect, tag: &'static str, text: &str) -> Self {
        let (text, field) = (text.into(), Field::Plain);
        let held = Held { tag, text, field };
        let literal = (held.parse()).and_then(|value| write::plain_literal(dialect, &value));
        Self {
            is_variable: literal.is_none(),
            text: literal.as_deref().unwrap_or("{P}").into(),
            value: Some(held),
            settings: Vec::new(),
        }
    }

    pub(super) fn under(mut self, setting: Choice) -> Self {
        self.settings.push(setting);
        self
    }

    /// The same value in a variable. An expression stays as it is.
    pub(super) fn in_variable(&self) -> Self {
        self.named(
            "{P}",
            self.value.as_ref().map_or(Field::Plain, |it| it.field),
        )
    }

    pub(super) fn named(&self, text: &str, field: Field) -> Self {
        let mut term = self.clone();
        if let Some(value) = &mut term.value {
            (value.field, term.text, term.is_variable) = (field, text.into(), true);
        }
        term
    }

    /// This term in the place of each `{}` of a larger one.
    fn inside(&self, larger: &str) -> Self {
        let text = larger.replace("{}", &self.text).into();
        Self {
            text,
            ..self.clone()
        }
    }

    fn spelt(&self, text: String) -> Self {
        Self {
            settings: self.settings.clone(),
            ..Self::written(text)
        }
    }

    /// The ways to give this value, other than as it stands and in a plain variable.
    pub(super) fn other_forms(&self, language: Language) -> Vec<Self> {
        let Some(value) = self.value.as_ref().and_then(Held::parse) else {
            return vec![self.inside("({})")];
        };
        // A time has no other form that is still a time.
        if self
            .value
            .as_ref()
            .is_some_and(|it| it.field != Field::Plain)
        {
            return vec![self.inside("({})")];
        }
        let literals = write::other_literals(language.dialect, &value).into_iter();
        let mut forms = Vec::from_iter(literals.map(|text| self.spelt(text)));
        forms.extend(["({P})", "{p}"].map(|text| self.named(text, Field::Plain)));
        forms.push(self.inside("({})"));
        forms.extend(match (language.dialect, &value) {
            (Dialect::Rexx, Value::String(text)) => self.rexx_forms(text),
            _ => self.advantage_forms(&value, language),
        });
        forms
    }

    fn rexx_forms(&self, text: &str) -> Vec<Self> {
        let mut forms = vec![
            self.named("{P}.1", Field::Compound),
            self.inside("SUBSTR({}, 1)"),
            self.inside("({} || '')"),
        ];
        // An engine may hold the result of arithmetic as a machine's number, with no text.
        if write::is_number_symbol(text.strip_prefix('-').unwrap_or(text)) {
            forms.extend([self.spelt(format!("({text})")), self.inside("({} * 1)")]);
        }
        forms
    }

    fn advantage_forms(&self, value: &Value, language: Language) -> Vec<Self> {
        let mut forms = Vec::from(["T->{P}", "T.{P}"].map(|text| self.named(text, Field::Plain)));
        forms.extend([
            self.in_variable().under(ADT),
            self.inside("IIF(.T., {}, {})"),
        ]);
        let typed = |name| {
            let term = self.named("{P}", Field::Typed(name)).under(ADT);
            language.is_extended.then_some(term)
        };
        match value {
            Value::Number(number) => {
                let call = self.spelt(format!("VAL(\"{number}\")"));
                forms.extend([self.inside("({} + 0)"), call]);
                let own = number.to_string().split('.').nth(1).map_or(0, str::len);
                for (decimals, spare) in [(own, 0), (own + 2, 2)] {
                    let width = format!("{number:.decimals$}").len() + spare;
                    if language.is_full && width < 20 {
                        forms.push(self.named("{P}", Field::Declared(width as u8, decimals as u8)));
                    }
                }
                forms.extend(["integer", "money"].into_iter().filter_map(typed));
            }
            Value::String(text) => {
                forms.extend(["({} + \"\")", "SUBSTR({}, 1)"].map(|it| self.inside(it)));
                if !self.is_variable {
                    forms.extend(
                        [format!("'{text}'"), format!("[{text}]")].map(|it| self.spelt(it)),
                    );
                }
                forms.extend(typed("cichar"));
            }
            Value::Date(day) => {
                let call = self.spelt(format!("STOD(\"{}\")", day.replace('-', "")));
                forms.extend([self.inside("({} + 0)"), call]);
            }
            Value::Logical(_) => {
                let lower = self.spelt(self.text.to_lowercase());
                forms.extend([self.inside("({} .AND. .T.)"), lower]);
            }
            _ => {}
        }
        forms
    }
}
