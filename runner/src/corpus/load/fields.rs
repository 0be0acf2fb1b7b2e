//! Reading a YAML node as text, as named fields, or as a tagged value.

use std::collections::{HashMap, HashSet};

use saphyr_parser::ScalarStyle;

use super::pitfalls;
use super::yaml::{Complaint, Content, Node};
use crate::model::declaration::Field;
use crate::model::dialect::Dialect;
use crate::model::named::unknown;
use crate::model::value::{ErrorKind, Outcome, Value};

const VALUE_TAGS: [&str; 6] = ["string", "number", "logical", "date", "bytes", "nil"];
const OUTCOME_TAGS: [&str; 7] = [
    "string", "number", "logical", "date", "bytes", "nil", "error",
];
const DECLARING_KEYS: [&str; 3] = ["width", "decimals", "field"];
const TAG_EXAMPLE: &str = "{ string: \"A\" }";

/// A key's text, the key and its value.
type Entry<'n, 'a> = (&'n str, &'n Node<'a>, &'n Node<'a>);

impl<'a> Node<'a> {
    /// Whether nothing at all was typed, as after `note:`.
    pub(super) fn is_blank(&self) -> bool {
        matches!(self.content(), Content::Scalar(scalar) if scalar.text.is_empty() && scalar.style == ScalarStyle::Plain)
    }

    /// Whether it stands for nothing where a map or a remark may be left out.
    pub(super) fn is_null(&self) -> bool {
        matches!(self.content(), Content::Scalar(scalar)
            if scalar.style == ScalarStyle::Plain && matches!(scalar.text, "" | "~" | "null" | "Null" | "NULL"))
    }

    pub(super) fn text(&self) -> Result<&str, Complaint> {
        match self.content() {
            _ if self.is_blank() => Err(self
                .place
                .complain("the value is missing: write one, or \"\" for empty text")),
            Content::Scalar(scalar) => Ok(scalar.text),
            _ => Err(self.place.complain(
                "expected text, but YAML reads this as a list or a map: put it in single quotes",
            )),
        }
    }

    pub(super) fn parse<T>(
        &self,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<T, Complaint> {
        parse(self.text()?).map_err(|message| self.place.complain(message))
    }

    /// A map's entries, with those of a `<<` merge key after its own. Letter case is ignored.
    pub(super) fn entries(&self, example: &str) -> Result<Vec<Entry<'_, 'a>>, Complaint> {
        let pairs = match self.content() {
            Content::Map(nodes) => nodes.chunks_exact(2),
            _ if self.is_null() => return Ok(Vec::new()),
            _ => {
                return Err(self
                    .place
                    .complain(format!("expected keys and values, as in {example}")));
            }
        };
        let mut entries = pairs
            .map(|pair| Ok((pair[0].text()?, &pair[0], &pair[1])))
            .collect::<Result<Vec<_>, _>>()?;
        if let Some((first, (name, key, _))) = first_repeat(&entries) {
            let line = first.1.place.line;
            return Err(key.place.complain(format!(
                "duplicate key `{name}`, first on line {line}: remove or rename one"
            )));
        }
        if let Some(index) = entries.iter().position(|(name, ..)| *name == "<<") {
            let merged = entries.remove(index).2;
            let maps = match merged.content() {
                Content::List(maps) => *maps,
                _ => std::slice::from_ref(merged),
            };
            let mut taken: HashSet<_> = entries
                .iter()
                .map(|entry| entry.0.to_ascii_lowercase())
                .collect();
            for map in maps {
                let inherited = map.entries(example)?.into_iter();
                entries
                    .extend(inherited.filter(|entry| taken.insert(entry.0.to_ascii_lowercase())));
            }
        }
        Ok(entries)
    }

    /// The values of the given keys, in their order. Any other key is a problem.
    pub(super) fn fields<const N: usize>(
        &self,
        keys: [&str; N],
        example: &str,
    ) -> Result<[Option<&Self>; N], Complaint> {
        let mut values = [None; N];
        for (name, key, value) in self.entries(example)? {
            let index = keys
                .iter()
                .position(|known| known.eq_ignore_ascii_case(name));
            values[index.ok_or_else(|| strange("key", (name, key, value), &keys))?] = Some(value);
        }
        Ok(values)
    }

    /// A variable's value, with what is declared of its field.
    pub(super) fn variable(&self, dialect: Dialect) -> Result<Field, Complaint> {
        let mut entries = self.tag_entries()?;
        let [width, decimals, field] = DECLARING_KEYS.map(|key| {
            let index = entries
                .iter()
                .position(|entry| entry.0.eq_ignore_ascii_case(key))?;
            Some(entries.remove(index).2)
        });
        if let [_, other] = entries[..]
            && DECLARING_KEYS.iter().any(|key| is_near(key, other.0))
        {
            return Err(strange("key", other, &DECLARING_KEYS));
        }
        let (tag, content) = self.tagged(&entries, &VALUE_TAGS, "a value needs exactly one tag")?;
        let size = |key: &str, node: &Self| {
            node.parse(|text| {
                text.parse()
                    .map_err(|_| format!("`{key}` must be a whole number up to 255, not `{text}`"))
            })
        };
        let field_type =
            |node: &Self| node.parse(|text| dialect.check_field_type().and_then(|()| text.parse()));
        Ok(Field {
            value: content.value_after(tag, dialect)?,
            width: width.map(|node| size("width", node)).transpose()?,
            decimals: decimals.map(|node| size("decimals", node)).transpose()?,
            field: field.map(field_type).transpose()?,
        })
    }

    pub(super) fn outcome(&self, dialect: Dialect) -> Result<Outcome, Complaint> {
        match self.tagged(
            &self.tag_entries()?,
            &OUTCOME_TAGS,
            "`expect` needs exactly one tagged value or error",
        )? {
            ("error", kind) => kind.parse(|text| match text.parse()? {
                ErrorKind::Internal => {
                    Err("`internal` is a crash, which no case can expect: use `other`".to_owned())
                }
                kind => Ok(Outcome::from(kind)),
            }),
            (tag, content) => content.value_after(tag, dialect).map(Outcome::Value),
        }
    }

    fn value_after(&self, tag: &str, dialect: Dialect) -> Result<Value, Complaint> {
        pitfalls::check_curly_quotes(self)?;
        self.parse(|text| {
            let value = Value::parse(tag, text)?;
            dialect.check_value(&value).map(|()| value)
        })
    }

    fn tag_entries(&self) -> Result<Vec<Entry<'_, 'a>>, Complaint> {
        match self.content() {
            Content::Map(_) => self.entries(TAG_EXAMPLE),
            _ => Ok(Vec::new()),
        }
    }

    fn tagged<'n>(
        &self,
        entries: &[Entry<'n, 'a>],
        tags: &[&'static str],
        needs: &str,
    ) -> Result<(&'static str, &'n Self), Complaint> {
        if let [_, spilt, ..] = entries[..]
            && spilt.2.is_blank()
            && !tags.contains(&spilt.0)
        {
            return Err(strange("tag", spilt, tags));
        }
        let [(name, key, content)] = entries[..] else {
            return Err(self.place.complain(format!(
                "{needs}, as in {TAG_EXAMPLE}; the tags are {}",
                tags.join(", ")
            )));
        };
        let tag = tags.iter().find(|tag| tag.eq_ignore_ascii_case(name));
        Ok((
            tag.ok_or_else(|| strange("tag", (name, key, content), tags))?,
            content,
        ))
    }
}

/// Complains of a key that is not known, which may be a piece of something else.
fn strange(what: &str, (name, key, value): Entry, known: &[&str]) -> Complaint {
    key.place.complain(if name.starts_with('\u{a0}') {
        "this line is indented with no-break spaces, as on a web page: retype them".to_owned()
    } else if !value.is_blank() {
        unknown(what, name, known)
    } else if name.contains(':') {
        format!("`{name}` is one word to YAML: put a space after the colon")
    } else if name.len() < 20 && known.iter().any(|choice| is_near(choice, name)) {
        unknown(what, name, known)
    } else {
        format!("unknown {what} `{name}`: between braces a comma ends a value, so put that value in quotes")
    })
}

fn is_near(known: &str, typed: &str) -> bool {
    strsim::damerau_levenshtein(known, &typed.to_lowercase()) <= 2
}

/// The first key that stands twice, at both its places.
fn first_repeat<'n, 'a>(entries: &[Entry<'n, 'a>]) -> Option<(Entry<'n, 'a>, Entry<'n, 'a>)> {
    // Nearly every map is a case's few keys, which are not worth hashing.
    if entries.len() <= 8 {
        return entries.iter().enumerate().find_map(|(index, entry)| {
            let first = entries[..index]
                .iter()
                .find(|first| first.0.eq_ignore_ascii_case(entry.0))?;
            Some((*first, *entry))
        });
    }
    let mut seen = HashMap::new();
    entries
        .iter()
        .find_map(|entry| Some((seen.insert(entry.0.to_ascii_lowercase(), *entry)?, *entry)))
}
