//! The profiles and the library that a user chooses, whatever the implementation offers.

use crate::model::dialect::Dialect;
use crate::model::named::unknown;
use crate::model::settings::Settings;

/// What `--profile` and `--library` say. The default chooses nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chosen {
    profiles: Vec<&'static str>,
    library: Option<&'static str>,
}

impl Chosen {
    /// Adds a profile. It concerns the dialect that has it, and leaves the other alone.
    pub fn profile(&mut self, name: &str) -> Result<(), String> {
        let profile = proper("profile", name)?;
        if !self.profiles.contains(&profile) {
            self.profiles.push(profile);
        }
        Ok(())
    }

    /// Chooses `core`, `full` or `extended`. Each offers the smaller ones too.
    pub fn library(&mut self, name: &str) -> Result<(), String> {
        self.library = Some(proper("library", name)?);
        Ok(())
    }

    /// The flags that choose the same.
    pub fn arguments(&self) -> Vec<String> {
        let profiles = self.profiles.iter().map(|profile| ["--profile", profile]);
        let library = self.library.map(|library| ["--library", library]);
        let words = profiles.chain(library).flatten();
        words.map(str::to_owned).collect()
    }

    /// The settings that the choice comes to in a dialect. Two of its profiles set neither.
    pub fn settings(&self, dialect: Dialect) -> Settings {
        let mut settings = Settings::default();
        for (option, values) in self.offers(dialect) {
            if let Some(value) = values
                .last()
                .filter(|_| option == "library" || values.len() == 1)
            {
                settings.set_text(&option, value);
            }
        }
        settings
    }

    /// The options of a dialect that are chosen, each with the values to offer.
    pub(super) fn offers(&self, dialect: Dialect) -> impl Iterator<Item = (String, Vec<String>)> {
        dialect.options().filter_map(|(option, values)| {
            let is_chosen = |value: &&&str| match (option, self.library) {
                ("profile", _) => self.profiles.contains(value),
                ("library", Some(library)) => holds(library, value),
                _ => false,
            };
            let chosen = values.iter().filter(is_chosen);
            let chosen: Vec<_> = chosen.map(|&value| value.to_owned()).collect();
            (!chosen.is_empty()).then(|| (option.to_owned(), chosen))
        })
    }
}

/// Whether the first library has all of the second.
pub(crate) fn holds(library: &str, other: &str) -> bool {
    let size = |name| {
        ["core", "full", "extended"]
            .iter()
            .position(|own| *own == name)
    };
    size(library) >= size(other)
}

/// How any dialect spells this value of an option.
fn proper(option: &str, given: &str) -> Result<&'static str, String> {
    let options = Dialect::ALL.iter().flat_map(|dialect| dialect.options());
    let mut values = Vec::new();
    for (_, list) in options.filter(|(name, _)| *name == option) {
        let new: Vec<_> = list
            .iter()
            .filter(|value| !values.contains(*value))
            .collect();
        values.extend(new);
    }
    let found = values
        .iter()
        .find(|value| value.eq_ignore_ascii_case(given));
    found
        .copied()
        .ok_or_else(|| unknown(option, given, &values))
}
