//! Enums that have one spelling in case files, in JSON and on the command line.

use crate::text::show;

/// Declares an enum with `ALL`, `name`, `Display`, serde, and a `FromStr` that ignores case.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident as $what:literal {
        $($(#[$variant_meta:meta])* $variant:ident = $spelling:literal,)+
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "schemas", derive(schemars::JsonSchema))]
        pub enum $name {
            $($(#[$variant_meta])* #[serde(rename = $spelling)] $variant,)+
        }

        impl $name {
            /// Every value, in order.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// How the value is spelt.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $spelling,)+
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.name())
            }
        }

        impl std::str::FromStr for $name {
            type Err = String;

            fn from_str(text: &str) -> Result<Self, String> {
                let found = Self::ALL.iter().find(|value| value.name().eq_ignore_ascii_case(text));
                found.copied().ok_or_else(|| $crate::model::named::unknown($what, text, &[$($spelling),+]))
            }
        }
    };
}
pub(crate) use named_enum;

/// Says that `given` is none of `choices`, and which of them was probably meant.
pub(crate) fn unknown(what: &str, given: &str, choices: &[&str]) -> String {
    let given = show::clipped(given, 60);
    match nearest(&given, choices) {
        Some(choice) => format!("unknown {what} `{given}`: did you mean `{choice}`?"),
        None => format!(
            "unknown {what} `{given}`: use one of {}",
            choices.join(", ")
        ),
    }
}

/// The choice that `given` is most like, if it is much like any.
pub(crate) fn nearest<'a>(given: &str, choices: &[&'a str]) -> Option<&'a str> {
    let lower = given.to_lowercase();
    let likeness = |choice: &str| strsim::jaro_winkler(&lower, choice);
    let choices = choices.iter().copied();
    let nearest = choices.max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    nearest.filter(|choice| likeness(choice) >= 0.8)
}
