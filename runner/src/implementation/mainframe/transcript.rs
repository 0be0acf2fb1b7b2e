//! The output of a set of programs, as replies to requests.

use std::collections::{BTreeMap, HashMap};
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use super::case;
use super::line::{Kind, program_name};
use super::listing::Listing;
use super::output::{Answer, Header, Output};
use crate::implementation::control::Control;
use crate::implementation::interface::{Implementation, Replies, Reply};
use crate::implementation::interpreter::charset::Charset;
use crate::implementation::interpreter::{errors, guard, probe};
use crate::model::dialect::Dialect;
use crate::model::value::Outcome;
use crate::protocol::hello::Hello;
use crate::protocol::request::Request;
use crate::text::problem::{Error, Problem};
use crate::text::show;

const MOST_MIB: usize = 64;

/// How much of a file shows what it is. A job's log may stand before the first line.
const START: usize = 1 << 20;

pub(crate) struct Transcript {
    /// The file's name, fit to print.
    file: String,
    header: Header,
    /// By the case's key.
    answers: HashMap<Vec<u8>, Answer>,
    /// By the program's number.
    troubles: BTreeMap<usize, String>,
}

impl Transcript {
    /// Refuses a file of the programs' output that is past the limit, from its start alone.
    pub(crate) fn check_size(path: &Path) -> Result<(), Problem> {
        if fs::metadata(path).is_ok_and(|file| file.len() > (MOST_MIB as u64) << 20) {
            let mut start = Vec::new();
            _ = File::open(path).and_then(|file| file.take(START as u64).read_to_end(&mut start));
            if find_lines(&start).is_some() {
                return Err(too_large(path));
            }
        }
        Ok(())
    }

    /// `None` if the bytes are not the programs' output, and so may be the protocol's answers.
    pub(crate) fn recognise(bytes: &[u8], path: &Path) -> Option<Result<Self, Problem>> {
        if bytes.len() > MOST_MIB << 20 {
            return find_lines(&bytes[..START]).map(|_| Err(too_large(path)));
        }
        let Some(listing) = find_lines(bytes) else {
            return ebcdic_without_lines(bytes).map(|why| Err(Problem::in_file(path, why)));
        };
        let read = Self::new(listing, show::plain(&path.display().to_string()));
        Some(read.map_err(|why| Problem::in_file(path, why)))
    }

    fn new(listing: Listing, file: String) -> Result<Self, String> {
        let mut outputs = by_program(listing);
        let headers = outputs
            .iter()
            .filter_map(|(number, output)| Some((*number, output.header()?.0)));
        let headers: Vec<_> = headers.collect();
        let Some((first, header)) = headers.first().cloned() else {
            let trouble = outputs
                .iter()
                .find_map(|(number, output)| output.trouble(*number));
            return Err(trouble.unwrap_or_default());
        };
        if let Some((other, _)) = headers.iter().find(|(_, other)| *other != header) {
            let [first, other] = [first, *other].map(program_name);
            return Err(format!(
                "{first} and {other} ran on different interpreters: run {other} again on that of {first}"
            ));
        }
        for number in 1..=header.programs {
            outputs.entry(number).or_default();
        }
        // Damage may have changed a line's program number to any other.
        let is_real = |(number, output): &(&usize, &Output)| {
            (1..=header.programs).contains(number) || output.stale.is_some()
        };
        let troubles = outputs.iter().filter(is_real);
        let troubles =
            troubles.filter_map(|(number, output)| Some((*number, output.trouble(*number)?)));
        let readable = outputs.values().filter(|output| output.header().is_some());
        let answers = readable.flat_map(Output::answers);
        Ok(Self {
            file,
            answers: answers.map(|answer| (answer.key.clone(), answer)).collect(),
            troubles: troubles.collect(),
            header,
        })
    }
}

impl Implementation for Transcript {
    /// Offers the interpreter's charset, and what the programs were written for.
    fn hello(&mut self, _: &Control) -> Result<Hello, Error> {
        let mut hello = probe::named(&self.header.version).unwrap_or_else(|| Hello::new("REXX"));
        let charset = match self.header.charset {
            Charset::Ebcdic => "ebcdic",
            _ => "latin1",
        };
        let [profile, library] = &self.header.options;
        for (option, values) in [
            ("charset", charset),
            ("profile", profile),
            ("library", library),
        ] {
            let values: Vec<_> = values.split(',').collect();
            let refuse = |why: String| Error::Implementation(show::plain(&why));
            hello
                .offer_option(Dialect::Rexx, option, &values)
                .map_err(refuse)?;
        }
        Ok(hello)
    }

    fn answer(&self, requests: &[Request], _: &Control) -> Result<Replies, Error> {
        guard::refuse_second_clauses(requests)?;
        let (mut found, mut absent) = (0, Vec::new());
        let reply = |request: &Request| {
            let key = match case::pack(request) {
                Ok(packed) => packed.key,
                Err(why) => return Reply::withhold(&why),
            };
            let answer = self.answers.get(key.as_bytes());
            if let Some(reply) = answer.and_then(|answer| self.reply(answer)) {
                found += 1;
                return reply;
            }
            let program = case::program_of(request, self.header.programs);
            Reply::Invalid(match self.troubles.get(&program) {
                Some(trouble) => format!("no answer in {}: {trouble}", self.file),
                None => {
                    absent.push(show::plain(&request.id));
                    format!(
                        "{} was written without this case, or before it changed",
                        program_name(program)
                    )
                }
            })
        };
        let each: Vec<_> = requests.iter().map(reply).collect();
        let troubles = self
            .troubles
            .values()
            .map(|trouble| format!("{}: {trouble}", self.file));
        let absence = absent.first().map(|first| {
            format!(
                "the programs were written without {}, such as {first}, or before they changed: select the cases that `conform program` was given, or write and run the programs again",
                show::counted(absent.len(), "selected case")
            )
        });
        let faults: Vec<_> = troubles.chain(absence).collect();
        if found == 0 && !faults.is_empty() {
            let (file, faults) = (&self.file, faults.join("\n"));
            let why = format!("{file} answers none of the selected cases\n{faults}");
            return Err(Error::NothingToRun(why));
        }
        let mut replies = Replies::from(each);
        replies.faults = faults;
        Ok(replies)
    }
}

impl Transcript {
    fn reply(&self, answer: &Answer) -> Option<Reply> {
        let text = || self.header.charset.decode_hex(&answer.digits);
        let said =
            |what| format!("the program's argument says that this case {what} the interpreter");
        Some(match answer.kind {
            Kind::Value => Reply::Answer(Outcome::string(text()?)),
            Kind::CutValue => Reply::Answer(Outcome::string(text()? + "…[more]")),
            Kind::Error => match errors::numbered(str::from_utf8(&answer.digits).ok()?, "") {
                Some(error) => Reply::Answer(error),
                None => Reply::Crash("raised an error with no REXX error number".to_owned()),
            },
            Kind::SetupRejected => Reply::Invalid(
                "the interpreter rejects this case's settings or variables, whatever the expression".to_owned(),
            ),
            Kind::Withheld => Reply::withhold(
                "this interpreter gives no error for an unknown function or for `~`, so the case might run a command",
            ),
            Kind::Hang => Reply::Timeout(said("hung")),
            Kind::Crash => Reply::Crash(said("killed")),
            Kind::Header | Kind::DamagedSource => return None,
        })
    }
}

fn find_lines(bytes: &[u8]) -> Option<Listing> {
    // An answer of the protocol has an id, and may hold anything, even a line of a program.
    let start = bytes.iter().take(START).copied();
    let start: Vec<_> = start.filter(|&byte| byte != 0).collect();
    if start.windows(4).any(|word| word == b"\"id\"") {
        return None;
    }
    Some(Listing::read(bytes)).filter(|found| found.lines.len() + found.damaged.len() > 0)
}

/// What a job that failed before its first case sends back. The user may have no way to read it.
fn ebcdic_without_lines(bytes: &[u8]) -> Option<String> {
    let start = &bytes[..bytes.len().min(START)];
    let text = Charset::Ebcdic.decode(start);
    let is_plain = |c: &char| c.is_ascii_alphanumeric() || *c == ' ';
    if str::from_utf8(start).is_ok() || text.chars().filter(is_plain).count() <= start.len() / 2 {
        return None;
    }
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    Some(format!(
        "is EBCDIC, but holds no line of the programs: run them again, and send their whole output. It says: {}",
        show::plain(&show::clipped(&words.join(" "), 300))
    ))
}

fn too_large(path: &Path) -> Problem {
    let why = format!(
        "larger than the limit of {MOST_MIB} MiB for the programs' output: leave out the rest of the listing, or write fewer cases"
    );
    Problem::in_file(path, why)
}

/// Sorts the lines by program. The set of programs that has the most lines is the one meant.
fn by_program(listing: Listing) -> BTreeMap<usize, Output> {
    let mut counts = BTreeMap::<_, usize>::new();
    for (line, _) in &listing.lines {
        *counts.entry(line.stamp).or_default() += 1;
    }
    let meant = counts.into_iter().max_by_key(|(_, count)| *count);
    let mut outputs = BTreeMap::<_, Output>::new();
    for (line, place) in listing.lines {
        let output = outputs.entry(line.program).or_default();
        if meant.is_some_and(|(stamp, _)| stamp == line.stamp) {
            output.add(line, place);
        } else {
            output.stale.get_or_insert(place);
        }
    }
    for (program, place) in listing.damaged {
        outputs
            .entry(program)
            .or_default()
            .damaged
            .get_or_insert(place);
    }
    outputs
}
