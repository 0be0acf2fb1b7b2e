//! Writing cases as REXX programs that any transfer to a mainframe leaves whole.

use std::collections::BTreeMap;
use std::path::Path;

use super::case::{self, Packed};
use super::folder;
use super::line::{CHARSET_SAMPLE, MODULUS, program_name};
use crate::corpus::digest;
use crate::implementation::interpreter::charset::EBCDIC;
use crate::implementation::interpreter::guard;
use crate::implementation::interpreter::reach::SEARCH_PATHS;
use crate::model::case::{Case, Corpus};
use crate::model::dialect::Dialect;
use crate::protocol::chosen::Chosen;
use crate::protocol::hello::Hello;
use crate::text::problem::Error;
use crate::text::show;

const CASES_A_PROGRAM: usize = 800;

/// A program's number has two digits.
pub(super) const MOST_PROGRAMS: usize = 99;

/// The characters of text that fit between `call t "` and `"` in 72 columns.
const PIECE_SIZE: usize = 63;

/// Besides letters and digits, these are the same in every EBCDIC code page. So are `"` and `?`,
/// which the programs use to quote and to escape.
const SAFE: &str = " %&'()*+,-./:;<=>_";

/// REXX programs that answer cases where the kit cannot run, with sample JCL and a note for CMS.
/// [`Replay`](crate::implementation::Replay) judges what they print.
pub struct Programs {
    sources: Vec<String>,
    cases: usize,
    withheld: Vec<String>,
    skipped: BTreeMap<String, usize>,
}

impl Programs {
    /// Programs for the corpus's REXX cases, in both charsets.
    pub fn new(corpus: &Corpus, chosen: &Chosen) -> Result<Self, Error> {
        // A recording asks what changes, so all of it is wanted, as under `--rexx`.
        let mut wanted = Chosen::default();
        if corpus.rules.values().all(|rule| rule.recorded.is_some()) {
            wanted.library("full").map_err(Error::Implementation)?;
        }
        let hello = Hello::offering_all("").with(&wanted).with(chosen);
        let is_rexx = |case: &&Case| case.dialect == Dialect::Rexx;
        let offered = hello.requests(corpus.cases.iter().filter(is_rexx));
        let mut skipped = BTreeMap::<_, usize>::new();
        for why in offered.iter().filter_map(|request| request.as_ref().err()) {
            *skipped.entry(why.clone()).or_default() += 1;
        }
        let requests: Vec<_> = offered.into_iter().flatten().collect();
        guard::refuse_second_clauses(&requests)?;

        let count = (requests.len().div_ceil(CASES_A_PROGRAM)).clamp(1, MOST_PROGRAMS);
        let (mut shares, mut withheld) = (Vec::new(), Vec::new());
        shares.resize_with(count, Vec::new);
        for request in &requests {
            match case::pack(request) {
                Ok(packed) => shares[case::program_of(request, count) - 1].push(packed),
                Err(why) => {
                    withheld.push(format!("{} is withheld: {why}", show::plain(&request.id)))
                }
            }
        }
        if withheld.len() == requests.len() {
            let why = withheld.pop().or(skipped.into_keys().next());
            return Err(Error::NothingToRun(format!(
                "no selected case can be written: {}",
                why.as_deref().unwrap_or("none is a REXX case")
            )));
        }
        let options =
            ["profile", "library"].map(|name| hello.offered(Dialect::Rexx, name).join(","));
        let options = options.join(" ");
        let keys: String = shares.iter().flatten().map(|case| &*case.key).collect();
        let set = Set {
            count,
            stamp: digest::of_id(&format!("{keys}{options}")) & 0xff_ffff,
            options,
            room: requests
                .iter()
                .map(|request| request.room)
                .max()
                .unwrap_or(0),
        };
        let source = |(cases, number): (&Vec<_>, _)| set.program(number, cases);
        Ok(Self {
            sources: shares.iter().zip(1..).map(source).collect(),
            cases: requests.len() - withheld.len(),
            withheld,
            skipped,
        })
    }

    /// The programs' names, which are also those of their files.
    pub fn names(&self) -> Vec<String> {
        (1..=self.sources.len()).map(program_name).collect()
    }

    /// How many cases they hold.
    pub fn cases(&self) -> usize {
        self.cases
    }

    /// For each case that is left out since it might run something, its id and why.
    pub fn withheld(&self) -> &[String] {
        &self.withheld
    }

    /// For each profile or library that was not chosen, that reason and how many cases need it.
    pub fn skipped(&self) -> &BTreeMap<String, usize> {
        &self.skipped
    }

    /// Writes the files into a folder, which is made if need be. If other programs are there,
    /// nothing is written, unless `replace` allows them to be overwritten or removed.
    pub fn save(&self, folder: &Path, replace: bool) -> Result<(), Error> {
        let names = self.names();
        let commands: Vec<_> = names.iter().map(|name| format!("     {name}")).collect();
        let note = filled(
            include_str!("cms.txt"),
            &[("commands", commands.join("\n"))],
        );
        let samples = [
            ("ZOS.jcl".to_owned(), jcl(&names)),
            ("CMS.txt".to_owned(), note),
        ];
        let programs = names.into_iter().zip(self.sources.iter().cloned());
        folder::save(
            folder,
            &programs.chain(samples).collect::<Vec<_>>(),
            replace,
        )
    }
}

/// What the programs that are written together share.
struct Set {
    count: usize,
    stamp: u64,
    /// The profiles and the libraries that were offered.
    options: String,
    /// The most bytes of a value that are worth printing.
    room: usize,
}

impl Set {
    fn program(&self, number: usize, cases: &[Packed]) -> String {
        let table = |codes| format!("ebcdic = ebcdic'{}'x", show::hex(codes));
        let confine = |path| format!("  call evaluate \"x = value('{path}', '', 'ENVIRONMENT')\"");
        let case = |case: &Packed| {
            let (calls, sum) = text_calls(&format!("{} {}", case.key, case.text));
            format!("{calls}\ncall c {sum}")
        };
        let header = format!(
            "{CHARSET_SAMPLE} {} {} {}",
            self.count,
            cases.len(),
            self.options
        );
        let lines = |lines: Vec<String>| lines.join("\n");
        filled(
            include_str!("program.rexx"),
            &[
                ("program", format!("{number:02}")),
                ("stamp", format!("{:06X}", self.stamp)),
                ("modulus", MODULUS.to_string()),
                ("most", (2 * self.room + 1).to_string()),
                ("ebcdic", lines(EBCDIC.chunks(26).map(table).collect())),
                ("confinement", lines(SEARCH_PATHS.map(confine).into())),
                ("header", text_calls(&header).0),
                ("cases", lines(cases.iter().map(case).collect())),
            ],
        )
    }
}

/// No value holds a brace, which is not a safe character.
fn filled(template: &str, values: &[(&str, String)]) -> String {
    let fill =
        |text: String, (name, value): &(&str, String)| text.replace(&format!("{{{name}}}"), value);
    values.iter().fold(template.replace('\r', ""), fill)
}

/// The lines that hand a text to the program, and the sum that it will make of them.
fn text_calls(text: &str) -> (String, u64) {
    let (mut pieces, mut piece) = (Vec::new(), String::new());
    for c in text.chars() {
        let spelt = if c.is_ascii_alphanumeric() || SAFE.contains(c) {
            c.to_string()
        } else {
            format!("?{:02X}", u32::from(c))
        };
        if piece.len() + spelt.len() > PIECE_SIZE {
            pieces.push(std::mem::take(&mut piece));
        }
        piece += &spelt;
    }
    pieces.push(piece);
    let as_number = |piece: &String| {
        let digits = piece.bytes().map(u64::from);
        digits.fold(0, |number, byte| (number * 256 + byte) % MODULUS)
    };
    let sum = (pieces.iter().map(as_number)).fold(0, |sum, piece| (3 * sum + piece) % MODULUS);
    let calls: Vec<_> = pieces
        .iter()
        .map(|piece| format!("call t \"{piece}\""))
        .collect();
    (calls.join("\n"), sum)
}

/// A job a program, since a step that passes its `TIME` ends its job, whatever `COND` says.
fn jcl(names: &[String]) -> String {
    let job = |name| {
        format!(
            "//{name:<8} JOB (ACCOUNT),'CONFORM',CLASS=A,MSGCLASS=X
//* Send the programs as text to a library of FB 80 records. In every
//* job, name it below and change the JOB statement to suit your site.
//* Give the whole output of all the jobs to conform run --replay.
//* This sample has not been tried on a real system.
//RUN      EXEC PGM=IRXJCL,PARM='{name}',TIME=1
//SYSEXEC  DD DISP=SHR,DSN=YOUR.CONFORM.EXEC
//SYSTSPRT DD SYSOUT=*
//SYSTSIN  DD DUMMY
"
        )
    };
    names.iter().map(job).collect()
}
