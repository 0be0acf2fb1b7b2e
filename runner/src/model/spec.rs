//! What a setting may be, and how its text is read.

use super::named::unknown;
use super::settings::Setting;
use super::value::parse_logical;

pub(super) struct Spec {
    pub(super) name: &'static str,
    pub(super) domain: Domain,
    /// What a hello must have for requests to hold this setting, if anything.
    pub(super) sent_with: Option<Known>,
}

/// A sign in a hello that the implementation knows some settings.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Known {
    /// The hello names this option.
    Option(&'static str),
    /// The hello offers the extended library.
    Extended,
}

/// The values of a setting. A list has its default first, and a flag's is false.
pub(super) enum Domain {
    Flag,
    Whole {
        default: u32,
        least: u32,
        most: u32,
    },
    Name {
        default: &'static str,
    },
    DateFormat,
    Choice(&'static [&'static str]),
    /// A choice of which an implementation may offer only some.
    Option(&'static [&'static str]),
}

impl Spec {
    pub(super) const fn new(name: &'static str, domain: Domain) -> Self {
        Self {
            name,
            domain,
            sent_with: None,
        }
    }

    pub(super) const fn sent_with(mut self, known: Known) -> Self {
        self.sent_with = Some(known);
        self
    }

    pub(super) fn default(&self) -> Setting {
        match self.domain {
            Domain::Flag => Setting::Flag(false),
            Domain::Whole { default, .. } => Setting::Number(default),
            Domain::DateFormat => Setting::Text("MM/DD/YYYY".to_owned()),
            Domain::Name { default } => Setting::Text(default.to_owned()),
            Domain::Choice(values) | Domain::Option(values) => Setting::Text(values[0].to_owned()),
        }
    }

    #[cfg(feature = "schemas")]
    pub(super) fn schema(&self) -> serde_json::Value {
        use serde_json::json;

        let mut schema = match self.domain {
            Domain::Flag => json!({"type": "boolean"}),
            Domain::Whole { least, most, .. } => {
                json!({"type": "integer", "minimum": least, "maximum": most})
            }
            Domain::Name { .. } => json!({"type": "string", "pattern": "^[A-Za-z_][A-Za-z0-9_]*$"}),
            Domain::DateFormat => json!({"type": "string"}),
            Domain::Choice(values) | Domain::Option(values) => json!({"enum": values}),
        };
        schema["default"] = json!(self.default());
        schema
    }

    pub(super) fn parse(&self, text: &str) -> Result<Setting, String> {
        let name = self.name;
        match self.domain {
            Domain::Flag => parse_logical(text).map(Setting::Flag),
            Domain::Whole { least, most, .. } => match text.parse() {
                Ok(number) if (least..=most).contains(&number) => Ok(Setting::Number(number)),
                _ => Err(format!(
                    "{name} must be a whole number from {least} to {most}, not `{text}`"
                )),
            },
            Domain::Name { .. } if is_identifier(text) => Ok(Setting::Text(text.to_owned())),
            Domain::Name { .. } => Err(format!(
                "{name} must be a name of letters, digits and _, not `{text}`"
            )),
            Domain::DateFormat => date_format(text).map(Setting::Text).ok_or_else(|| format!(
                "{name} must have DD, MM, and YY or YYYY, in any order, with at most one sign or blank between two, not `{text}`"
            )),
            Domain::Choice(values) | Domain::Option(values) => values
                .iter()
                .find(|value| value.eq_ignore_ascii_case(text))
                .map(|value| Setting::Text((*value).to_owned()))
                .ok_or_else(|| unknown(name, text, values)),
        }
    }
}

pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

/// The format in upper case, with Advantage's `CCYY` spelt `YYYY`.
fn date_format(text: &str) -> Option<String> {
    let format = text.to_ascii_uppercase().replace("CCYY", "YYYY");
    let (mut rest, mut seen) = (format.as_str(), Vec::new());
    for index in 0..3 {
        let is_separator = |c: char| index > 0 && (c.is_ascii_punctuation() || c == ' ');
        rest = rest.strip_prefix(is_separator).unwrap_or(rest);
        let part = (["DD", "MM", "YYYY", "YY"].into_iter()).find(|part| rest.starts_with(part))?;
        rest = rest.strip_prefix(part)?;
        seen.extend(part.chars().next());
    }
    seen.sort_unstable();
    (rest.is_empty() && seen == ['D', 'M', 'Y']).then_some(format)
}
