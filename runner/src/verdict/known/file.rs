//! The text of a known-failures file.

use std::fmt::{self, Display};
use std::path::Path;

use super::offered::Record;
use super::reach::Reach;
use crate::corpus::select::Filter;
use crate::model::named::unknown;
use crate::text::problem::{Error, Problem};
use crate::verdict::result::Verdict;

const FLAKY: &str = "flaky";
const VERDICTS: [&str; 4] = ["crash", "timeout", "invalid", FLAKY];

#[derive(Clone, Debug, Default)]
pub(super) struct Listing {
    /// The comments before the first entry, but for those that touch it after a blank line.
    pub(super) header: Vec<String>,
    pub(super) entries: Vec<Entry>,
    /// The comments after the last entry.
    pub(super) footer: Vec<String>,
    /// What was offered when the file was last updated.
    pub(super) records: Vec<Record>,
    pub(super) reach: Reach,
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    /// The comment lines above it, which move with it.
    pub(super) comments: Vec<String>,
    pub(super) filter: Filter,
    /// `None` for a flaky case, which may have any.
    pub(super) verdict: Option<Verdict>,
    pub(super) reason: Option<String>,
    pub(super) line: usize,
}

impl Listing {
    /// Whether a line calls the case flaky, which overrules every other line.
    pub(super) fn flaky(&self) -> impl Fn(&str) -> bool {
        let entries = self.entries.iter().filter(|entry| entry.verdict.is_none());
        let mut filters: Vec<_> = entries.map(|entry| entry.filter.clone()).collect();
        Filter::sort(&mut filters);
        move |id| Filter::any_matches(&filters, id)
    }

    pub(super) fn parse(text: &str, path: &Path) -> Result<Self, Error> {
        let (mut listing, mut problems) = (Self::default(), Vec::new());
        for (line, number) in text.lines().zip(1..) {
            let content = line.trim();
            let problem = |why| problems.push(Problem::in_file(path, why).at(number, 1, line));
            if let Some(read) = listing.reach.read(content) {
                read.unwrap_or_else(problem);
                continue;
            }
            if let Some(record) = Record::parse(content, number) {
                listing.records.extend(record.map_err(problem));
                continue;
            }
            if content.is_empty() || content.starts_with('#') {
                listing.footer.push(content.to_owned());
                continue;
            }
            let mut comments = std::mem::take(&mut listing.footer);
            if listing.entries.is_empty() {
                let own = comments
                    .iter()
                    .rposition(String::is_empty)
                    .map_or(comments.len(), |blank| blank + 1);
                listing.header = comments.drain(..own).collect();
            }
            match Entry::parse(content) {
                Ok(entry) => listing.entries.push(Entry {
                    comments,
                    line: number,
                    ..entry
                }),
                Err(why) => problems.push(Problem::in_file(path, why).at(number, 1, line)),
            }
        }
        if listing.entries.is_empty() {
            listing.header = std::mem::take(&mut listing.footer);
        }
        if problems.is_empty() {
            Ok(listing)
        } else {
            Err(Error::Files(problems))
        }
    }
}

impl Entry {
    pub(super) fn for_id(id: &str, verdict: Option<Verdict>) -> Self {
        Self {
            comments: Vec::new(),
            filter: Filter::literal(id),
            verdict,
            reason: None,
            line: 0,
        }
    }

    fn parse(line: &str) -> Result<Self, String> {
        let (filter, rest) = if line.starts_with('"') {
            let mut strings = serde_json::Deserializer::from_str(line).into_iter::<String>();
            let id = strings
                .next()
                .and_then(Result::ok)
                .ok_or("an id in quotes must be a JSON string")?;
            (Filter::literal(&id), &line[strings.byte_offset()..])
        } else {
            let (filter, rest) = line.split_at(
                line.find(|c: char| c.is_whitespace() || c == '#')
                    .unwrap_or(line.len()),
            );
            (filter.parse()?, rest)
        };
        let (word, reason) = rest.split_once('#').unwrap_or((rest, ""));
        let verdict = match word.trim().parse() {
            _ if word.trim().is_empty() => Some(Verdict::Fail),
            _ if word.trim().eq_ignore_ascii_case(FLAKY) => None,
            Ok(verdict) if Verdict::is_failure(verdict) => Some(verdict),
            _ => {
                let why = unknown("verdict", word.trim(), &VERDICTS);
                return Err(format!(
                    "{why} (a reason goes after #, and an id with blanks in double quotes)"
                ));
            }
        };
        let reason = Some(reason.trim().to_owned()).filter(|reason| !reason.is_empty());
        Ok(Self {
            filter,
            reason,
            ..Self::for_id("", verdict)
        })
    }
}

impl Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let filter = self.filter.to_string();
        let needs_quotes = |c: char| c.is_whitespace() || c.is_control() || "#\"*?[{".contains(c);
        if !self.filter.is_glob() && filter.contains(needs_quotes) {
            write!(f, "{}", serde_json::Value::String(filter))?;
        } else {
            f.write_str(&filter)?;
        }
        match self.verdict {
            Some(Verdict::Fail) => {}
            Some(verdict) => write!(f, " {verdict}")?,
            None => write!(f, " {FLAKY}")?,
        }
        self.reason
            .iter()
            .try_for_each(|reason| write!(f, " # {reason}"))
    }
}

impl Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = |f: &mut fmt::Formatter<'_>, lines: &[String]| {
            lines.iter().try_for_each(|line| writeln!(f, "{line}"))
        };
        lines(f, &self.header)?;
        for entry in &self.entries {
            lines(f, &entry.comments)?;
            writeln!(f, "{entry}")?;
        }
        lines(f, &self.footer)?;
        (self.records.iter()).try_for_each(|record| writeln!(f, "{record}"))?;
        self.reach.fmt(f)
    }
}
