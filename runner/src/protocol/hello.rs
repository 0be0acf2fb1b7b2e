//! What an implementation offers, and so which cases it is sent.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::chosen::{Chosen, holds};
use super::request::Request;
use crate::model::case::Case;
use crate::model::dialect::Dialect;
use crate::model::named::unknown;
use crate::model::settings::Settings;
use crate::model::spec::Known;

pub(crate) const HELLO_REQUEST: &str = r#"{"id":"hello","op":"hello","protocol":1}"#;
pub(crate) const HELLO_EXAMPLE: &str =
    r#"{"id":"hello","protocol":1,"name":"my-rexx","version":"0.1","dialects":{"rexx":{}}}"#;

/// The offered values of each option that the hello names.
type Options = BTreeMap<String, Vec<String>>;

/// What an implementation says of itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Hello {
    /// Its name.
    pub name: String,
    /// Its version.
    pub version: Option<String>,
    pub(super) dialects: BTreeMap<Dialect, Options>,
    pub(super) warnings: Vec<String>,
}

impl Hello {
    /// An implementation that offers nothing yet.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            version: None,
            dialects: BTreeMap::new(),
            warnings: Vec::new(),
        }
    }

    /// An implementation that offers every dialect, charset, collation and table, with the
    /// default profile and the core library.
    pub fn offering_all(name: impl Into<String>) -> Self {
        Self::offering(name.into(), |option, _| {
            !["profile", "library"].contains(&option)
        })
    }

    /// What [`Self::offering_all`] offers, with the profiles `ansi` and `ace12` and the full
    /// library. It will never offer more: add to it with [`Self::offer_option`].
    pub fn offering_everything(name: impl Into<String>) -> Self {
        Self::offering(name.into(), |_, value| {
            !["ace11", "extended"].contains(&value)
        })
    }

    /// Every value of every option that this kit has.
    #[doc(hidden)]
    pub fn offering_the_whole_kit(name: impl Into<String>) -> Self {
        Self::offering(name.into(), |_, _| true)
    }

    fn offering(name: String, offers: fn(&str, &str) -> bool) -> Self {
        let all = |&dialect: &Dialect| {
            let options = dialect.options().filter_map(|(option, values)| {
                let offered = values.iter().filter(|value| offers(option, value));
                let offered: Vec<_> = offered.map(|&value| value.to_owned()).collect();
                (!offered.is_empty()).then(|| (option.to_owned(), offered))
            });
            (dialect, options.collect())
        };
        Self {
            dialects: Dialect::ALL.iter().map(all).collect(),
            ..Self::new(name)
        }
    }

    /// Offers what was chosen in place of what the implementation said, in the dialects it offers.
    #[must_use]
    pub fn with(mut self, chosen: &Chosen) -> Self {
        for &dialect in Dialect::ALL {
            let mut offers = chosen.offers(dialect);
            match self.dialects.get_mut(&dialect) {
                Some(options) => options.extend(offers),
                None if offers.any(|(option, _)| option == "profile") => self.warnings.push(format!(
                    "the profile chosen for {dialect} changes nothing, as {dialect} is not offered"
                )),
                None => {}
            }
        }
        self
    }

    /// The dialects that it offers.
    pub fn dialects(&self) -> impl Iterator<Item = Dialect> {
        self.dialects.keys().copied()
    }

    /// The values of an option that it offers; none if it does not offer the dialect.
    pub fn offered(&self, dialect: Dialect, option: &str) -> Vec<&str> {
        let default = || dialect.options().find(|(name, _)| *name == option);
        let mut offered = match self
            .dialects
            .get(&dialect)
            .map(|options| options.get(option))
        {
            Some(Some(values)) => values.iter().map(String::as_str).collect(),
            Some(None) => default().map(|(_, values)| values[0]).into_iter().collect(),
            None => Vec::new(),
        };
        // Visual FoxPro's tables belong to the extended library.
        if option == "table"
            && offered.iter().any(|table| *table != "vfp")
            && !self.offers_extended(dialect)
        {
            offered.retain(|table| *table != "vfp");
        }
        offered
    }

    fn offers_extended(&self, dialect: Dialect) -> bool {
        self.offered(dialect, "library").contains(&"extended")
    }

    /// Offers a dialect, with each option at its default until more is offered.
    pub fn offer(&mut self, dialect: Dialect) {
        self.dialects.entry(dialect).or_default();
    }

    /// Offers a dialect with these values of one of its options.
    pub fn offer_option(
        &mut self,
        dialect: Dialect,
        option: &str,
        values: &[&str],
    ) -> Result<(), String> {
        let options: Vec<_> = dialect.options().map(|(name, _)| name).collect();
        if !options.contains(&option) {
            return Err(unknown(&format!("{dialect} option"), option, &options));
        }
        if values.is_empty() {
            return Err(format!("`{option}` lists no value"));
        }
        let proper = values
            .iter()
            .map(|value| Ok(dialect.parse_setting(option, value)?.1.to_string()));
        let mut proper = proper.collect::<Result<Vec<_>, String>>()?;
        let has = |library: &str| proper.iter().any(|own| own == library);
        if has("extended") && !has("full") {
            proper.push("full".to_owned());
        }
        self.dialects
            .entry(dialect)
            .or_default()
            .insert(option.to_owned(), proper);
        Ok(())
    }

    /// What the hello answer holds that is ignored, but was probably meant to offer something.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The request for each case, or why it is skipped.
    pub fn requests<'a>(
        &self,
        cases: impl IntoIterator<Item = &'a Case>,
    ) -> Vec<Result<Request, String>> {
        let mut completed = HashMap::new();
        let request = |case: &'a Case| {
            let needed = (case.beyond_full().map(|_| "extended"))
                .or_else(|| case.beyond_core().map(|_| "full"));
            let settings = completed
                .entry((case.dialect, &*case.settings, &*case.profiles, needed))
                .or_insert_with(|| self.complete(case, needed));
            settings
                .clone()
                .map(|settings| Request::for_case(case, settings))
        };
        cases.into_iter().map(request).collect()
    }

    /// An option that is not set gets its default if that is offered, else the first value offered.
    fn complete(&self, case: &Case, library: Option<&str>) -> Result<Arc<Settings>, String> {
        let dialect = case.dialect;
        let named = self
            .dialects
            .get(&dialect)
            .ok_or_else(|| format!("{dialect} is not offered"))?;
        let mut chosen = Settings::clone(&case.settings);
        if let Some(library) = library
            && !chosen
                .text("library")
                .is_some_and(|own| holds(own, library))
        {
            chosen.set_text("library", library);
        }
        if let Some(profile) = self.listed_profile(case) {
            chosen.set_text("profile", profile);
        }
        for (option, values) in dialect.options() {
            let offered = self.offered(dialect, option);
            match chosen.text(option) {
                Some(wanted) if !offered.contains(&wanted) => {
                    return Err(format!("{option} {wanted} is not offered"));
                }
                None if !offered.contains(&values[0]) => chosen.set_text(option, offered[0]),
                _ => {}
            }
        }
        let sent = dialect.defaults_sent(|known| match known {
            Known::Option(option) => named.contains_key(option),
            Known::Extended => self.offers_extended(dialect),
        });
        chosen.0.retain(|name, _| sent.0.contains_key(name));
        Ok(Arc::new(sent.with(&chosen)))
    }

    /// Of the profiles that a case lists, the first that is offered.
    fn listed_profile<'a>(&self, case: &'a Case) -> Option<&'a str> {
        let mut listed = case.profiles.iter().map(String::as_str);
        listed.find(|profile| self.offered(case.dialect, "profile").contains(profile))
    }

    /// Gives a case that lists several profiles the one that it is sent with, for reports to show.
    #[doc(hidden)]
    pub fn choose_profile(&self, case: &mut Case) {
        if let Some(profile) = self.listed_profile(case).map(str::to_owned)
            && case.settings.text("profile") != Some(&profile)
        {
            Arc::make_mut(&mut case.settings).set_text("profile", &profile);
        }
    }
}
