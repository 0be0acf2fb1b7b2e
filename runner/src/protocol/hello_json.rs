//! The `hello` answer as JSON.

use std::path::Path;

use serde::de::IgnoredAny;
use serde_json::{Value as Json, json};

use super::answer::{self, shown_text};
use super::hello::{HELLO_EXAMPLE, Hello};
use crate::model::dialect::Dialect;
use crate::model::named::{nearest, unknown};
use crate::text::problem::{Error, Problem};
use crate::text::{decode, show};

const VERSION: u32 = 1;

/// A tree of JSON can take a hundred times the room of its text.
const LONGEST_HELLO: usize = 256 << 10;

const KEYS: [&str; 5] = ["id", "protocol", "name", "version", "dialects"];

const MOST_WARNINGS: usize = 20;

impl Hello {
    /// Reads the hello answer in a file, which may hold other lines too.
    pub fn from_file(path: &Path) -> Result<Self, Error> {
        let text = decode::read(path, 1024)?;
        if let Some(hello) = Self::find(&text, path)? {
            return Ok(hello);
        }
        // A file of one hello may well have been pretty-printed.
        let whole = Self::from_line(text.as_bytes()).unwrap_or_else(|| {
            Err(match serde_json::from_str::<IgnoredAny>(&text) {
                Ok(_) => {
                    r#"holds no hello answer, which has "id":"hello" and "dialects""#.to_owned()
                }
                Err(error) => format!("holds no hello answer, and is not one JSON object: {error}"),
            })
        });
        let refuse =
            |why| Problem::in_file(path, format!("{why}. A right hello is {HELLO_EXAMPLE}"));
        Ok(whole.map_err(refuse)?)
    }

    /// The first hello answer among the lines of a file.
    pub(crate) fn find(text: &str, path: &Path) -> Result<Option<Self>, Problem> {
        let mut candidates = text
            .lines()
            .zip(1..)
            .filter(|(line, _)| line.contains("\"hello\""));
        let found = candidates.find_map(|(line, number)| {
            let place = |why| {
                Problem::in_file(path, format!("{why}. A right hello is {HELLO_EXAMPLE}"))
                    .at(number, 1, line)
            };
            Some(Self::from_line(line.as_bytes())?.map_err(place))
        });
        found.transpose()
    }

    /// `None` if the line is not JSON with the id `hello`, or is only the request printed back.
    pub(crate) fn from_line(line: &[u8]) -> Option<Result<Self, String>> {
        if line.len() > LONGEST_HELLO {
            return None;
        }
        let json: Json = serde_json::from_slice(line).ok()?;
        let is_echo = json["op"] == "hello" && json["name"].is_null() && json["dialects"].is_null();
        (json["id"] == "hello" && !is_echo)
            .then(|| Self::from_json(&json).map_err(|why| show::plain(&show::clipped(&why, 300))))
    }

    fn from_json(json: &Json) -> Result<Self, String> {
        match &json["protocol"] {
            version if version.as_f64() == Some(VERSION.into()) => {}
            Json::Null => return Err("the hello has no `protocol`".to_owned()),
            other => {
                return Err(format!(
                    "unknown protocol version {other}: this kit speaks the number {VERSION}"
                ));
            }
        }
        let name = json["name"]
            .as_str()
            .ok_or("the hello needs a `name`, as a string")?;
        let mut hello = Self::new(show::clipped(name, 200));
        hello.version = shown_text(&json["version"]);
        let mut ignored: Vec<_> = given_keys(json).filter_map(misplaced).collect();
        let dialects = json["dialects"]
            .as_object()
            .filter(|dialects| !dialects.is_empty());
        for (name, options) in
            dialects.ok_or("`dialects` must be an object with a key for each dialect offered")?
        {
            let dialect = name.parse()?;
            // Some languages write an empty map as `[]` or `null`.
            if !(options.is_object() || options.is_null() || *options == json!([])) {
                return Err(format!(
                    "`{name}` must be an object of options, which may be empty"
                ));
            }
            hello.offer(dialect);
            ignored.extend(given_keys(options).filter_map(|key| no_option(dialect, key)));
            for (option, _) in dialect
                .options()
                .filter(|(option, _)| !options[option].is_null())
            {
                let values: Option<Vec<_>> = options[option]
                    .as_array()
                    .and_then(|list| list.iter().map(Json::as_str).collect());
                hello.offer_option(
                    dialect,
                    option,
                    &values.ok_or(format!("`{option}` must be a list of strings"))?,
                )?;
            }
        }
        let warn =
            |why: &String| show::plain(&format!("the hello has a key that is ignored: {why}"));
        hello.warnings = ignored.iter().take(MOST_WARNINGS).map(warn).collect();
        Ok(hello)
    }

    pub(super) fn to_json(&self) -> Json {
        let mut dialects = json!(self.dialects);
        for (&dialect, options) in &self.dialects {
            for option in options.keys() {
                dialects[dialect.name()][option] = json!(self.offered(dialect, option));
            }
        }
        json!({"id": "hello", "protocol": VERSION, "name": self.name, "version": self.version, "dialects": dialects})
    }
}

/// A list that was never filled is absent too.
fn is_absent(json: &Json) -> bool {
    answer::is_absent(json) || json.as_array().is_some_and(Vec::is_empty)
}

/// The keys of an object that say something.
fn given_keys(json: &Json) -> impl Iterator<Item = &str> {
    let entries = json.as_object().into_iter().flatten();
    entries
        .filter(|(_, value)| !is_absent(value))
        .map(|(key, _)| key.as_str())
}

fn option_names(dialect: Dialect) -> Vec<&'static str> {
    dialect.options().map(|(name, _)| name).collect()
}

/// Why a key under a dialect is ignored, if it is.
fn no_option(dialect: Dialect, key: &str) -> Option<String> {
    let options = option_names(dialect);
    (!options.contains(&key)).then(|| unknown(&format!("{dialect} option"), key, &options))
}

/// Any key is free at the top, but one that is like a known name was meant as that.
fn misplaced(key: &str) -> Option<String> {
    if KEYS.contains(&key) {
        return None;
    }
    let dialects: Vec<_> = Dialect::ALL.iter().map(|dialect| dialect.name()).collect();
    let options: Vec<_> = Dialect::ALL
        .iter()
        .copied()
        .flat_map(option_names)
        .collect();
    let is_typo = |name: &&str| strsim::osa_distance(name, &key.to_lowercase()) <= name.len() / 3;
    let meant = nearest(key, &[&KEYS[..], &dialects, &options].concat()).filter(is_typo)?;
    let home = match meant {
        _ if dialects.contains(&meant) => " It belongs in `dialects`.",
        _ if options.contains(&meant) => " It belongs under its dialect, in `dialects`.",
        _ => "",
    };
    let key = show::clipped(key, 60);
    Some(match key == meant {
        true => format!("`{key}` is at the top.{home}"),
        false => format!("unknown key `{key}` at the top: did you mean `{meant}`?{home}"),
    })
}
