//! All that the runner knows of each dialect: its settings, its names and its values.

use yore::code_pages::{CP437, CP1252};

use super::named::{named_enum, unknown};
use super::settings::{Setting, Settings};
use super::spec::{Domain, Known, Spec, is_identifier};
use super::value::{Type, Value};

named_enum! {
    /// An expression language.
    #[non_exhaustive]
    Dialect as "dialect" {
        /// The Advantage Database Server expression engine.
        Advantage = "advantage",
        /// IBM's REXX.
        Rexx = "rexx",
    }
}

const fn library(values: &'static [&'static str]) -> Spec {
    Spec::new("library", Domain::Option(values)).sent_with(Known::Option("library"))
}

const fn profile(values: &'static [&'static str]) -> Spec {
    Spec::new("profile", Domain::Option(values)).sent_with(Known::Option("profile"))
}

const fn whole(name: &'static str, default: u32, least: u32, most: u32) -> Spec {
    Spec::new(
        name,
        Domain::Whole {
            default,
            least,
            most,
        },
    )
}

const ADVANTAGE: &[Spec] = &[
    Spec::new("alias", Domain::Name { default: "T" }),
    Spec::new("collation", Domain::Option(&["ansi", "oem"])),
    Spec::new("date_format", Domain::DateFormat).sent_with(Known::Extended),
    whole("decimals", 2, 0, 18).sent_with(Known::Extended),
    Spec::new("deleted", Domain::Flag).sent_with(Known::Option("library")),
    whole("epoch", 1900, 100, 9900).sent_with(Known::Extended),
    Spec::new("exact", Domain::Flag),
    whole("recno", 1, 1, u32::MAX).sent_with(Known::Option("library")),
    Spec::new("table", Domain::Option(&["dbf", "adt", "vfp"])),
    library(&["core", "full", "extended"]),
    profile(&["manual", "ace11", "ace12"]),
];

const REXX: &[Spec] = &[
    Spec::new("charset", Domain::Option(&["latin1", "ebcdic"])),
    whole("digits", 9, 1, 10_000),
    Spec::new("form", Domain::Choice(&["scientific", "engineering"])),
    whole("fuzz", 0, 0, 9_999),
    library(&["core", "full"]),
    profile(&["ibm", "ansi"]),
];

impl Dialect {
    fn specs(self) -> &'static [Spec] {
        match self {
            Self::Advantage => ADVANTAGE,
            Self::Rexx => REXX,
        }
    }

    /// Every setting at its default.
    pub fn defaults(self) -> Settings {
        self.defaults_sent(|_| true)
    }

    /// The defaults of the settings that are sent to a hello that knows these things.
    pub(crate) fn defaults_sent(self, knows: impl Fn(Known) -> bool) -> Settings {
        let specs = self.specs().iter();
        let sent = specs.filter(|spec| spec.sent_with.is_none_or(&knows));
        Settings(
            sent.map(|spec| (spec.name.to_owned(), spec.default()))
                .collect(),
        )
    }

    /// Whether a setting of the extended library has another value than its default.
    pub(crate) fn changes_extended(self, settings: &Settings) -> bool {
        let is_changed = |spec: &Spec| {
            let own = settings.0.get(spec.name);
            own.is_some_and(|own| *own != spec.default())
        };
        let mut specs = self.specs().iter();
        specs.any(|spec| spec.sent_with == Some(Known::Extended) && is_changed(spec))
    }

    /// The settings that an implementation may offer in part, each with its values, default first.
    pub fn options(self) -> impl Iterator<Item = (&'static str, &'static [&'static str])> {
        self.specs().iter().filter_map(|spec| match spec.domain {
            Domain::Option(values) => Some((spec.name, values)),
            _ => None,
        })
    }

    /// The values of a setting that is one of a few words; none for any other.
    #[doc(hidden)]
    pub fn choices(self, name: &str) -> &'static [&'static str] {
        match self.spec(name).map(|spec| &spec.domain) {
            Ok(Domain::Choice(values) | Domain::Option(values)) => values,
            _ => &[],
        }
    }

    /// Reads one setting as a person types it, and gives its proper name and its value.
    pub fn parse_setting(self, name: &str, text: &str) -> Result<(String, Setting), String> {
        let spec = self.spec(name)?;
        Ok((spec.name.to_owned(), spec.parse(text)?))
    }

    /// The JSON Schema of any of the dialect's settings.
    #[cfg(feature = "schemas")]
    pub(crate) fn settings_schema(self) -> schemars::Schema {
        let specs = self.specs().iter();
        let properties: serde_json::Map<_, _> = specs
            .map(|spec| (spec.name.into(), spec.schema()))
            .collect();
        schemars::json_schema!({"type": "object", "properties": properties})
    }

    pub(crate) fn check_setting_name(self, name: &str) -> Result<(), String> {
        self.spec(name).map(drop)
    }

    fn spec(self, name: &str) -> Result<&'static Spec, String> {
        self.specs()
            .iter()
            .find(|spec| spec.name.eq_ignore_ascii_case(name))
            .ok_or_else(|| {
                let names: Vec<_> = self.specs().iter().map(|spec| spec.name).collect();
                unknown(&format!("{self} setting"), name, &names)
            })
    }

    /// Checks what no setting can say alone.
    pub fn check_settings(self, settings: &Settings) -> Result<(), String> {
        let Some(fuzz) = settings.number("fuzz") else {
            return Ok(());
        };
        match settings
            .number("digits")
            .or_else(|| self.defaults().number("digits"))
        {
            Some(digits) if fuzz >= digits => Err(format!(
                "fuzz is {fuzz}, but must be below digits, which is {digits}"
            )),
            _ => Ok(()),
        }
    }

    /// A variable's name in upper case, if the dialect allows it.
    pub fn variable_name(self, name: &str) -> Result<String, String> {
        let (allowed, rule) = match self {
            Self::Advantage => (
                is_identifier(&name.replace(' ', "")) && name.trim() == name,
                "letters, digits, _ and inner blanks, and does not start with a digit",
            ),
            Self::Rexx => (
                name.starts_with(|c: char| !c.is_ascii_digit() && c != '.')
                    && name
                        .chars()
                        .all(|c| c.is_ascii_alphanumeric() || ".!?_@#$¢".contains(c)),
                "a symbol that does not start with a digit or a point",
            ),
        };
        if !allowed {
            return Err(format!("`{name}` cannot be a variable: a name is {rule}"));
        }
        Ok(name.to_ascii_uppercase())
    }

    /// Checks that the dialect has values like this one.
    pub fn check_value(self, value: &Value) -> Result<(), String> {
        match (self, value) {
            (Self::Advantage, _) | (Self::Rexx, Value::String(_)) => Ok(()),
            (Self::Rexx, Value::Null(_)) => {
                Err("REXX has no NULL: every value is a string".to_owned())
            }
            (Self::Rexx, _) => Err(not_a_string(value.type_of())),
        }
    }

    /// Checks that the dialect's variables are fields, which may name a type.
    #[doc(hidden)]
    pub fn check_field_type(self) -> Result<(), String> {
        match self {
            Self::Advantage => Ok(()),
            Self::Rexx => Err("REXX has no field types: every value is a string".to_owned()),
        }
    }

    /// Checks that each character stands for a byte under these settings.
    pub fn check_text(self, text: &str, settings: &Settings) -> Result<(), String> {
        if text.is_ascii() {
            return Ok(());
        }
        let (code_page, has): (_, fn(char) -> bool) = match (self, settings.text("collation")) {
            (Self::Rexx, _) => ("Latin-1 or EBCDIC", |c| u8::try_from(c).is_ok()),
            (Self::Advantage, Some("oem")) => ("code page 437 (collation: oem)", |c| {
                CP437.encode_char(c).is_some()
            }),
            (Self::Advantage, _) => ("Windows-1252 (collation: ansi)", |c| {
                CP1252.encode_char(c).is_some()
            }),
        };
        match text.chars().find(|&c| !has(c)) {
            None => Ok(()),
            Some(c) => Err(format!(
                "the character {c:?} (U+{:04X}) is not in {code_page}: use one that is",
                u32::from(c)
            )),
        }
    }
}

fn not_a_string(given: Type) -> String {
    format!(
        "every REXX value is a string, not a {given}: 1.50 and 1.5 are different results, and true is \"1\""
    )
}
