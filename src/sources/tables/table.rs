//! An open table. It holds one record at a time, however many the file has.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use conform_runner::{Problem, Value, show};

use super::code_page::CodePage;
use super::field::Field;
use super::header::{self, Header};

pub(crate) struct Table {
    path: PathBuf,
    file: BufReader<File>,
    header: Header,
    /// How many whole records follow those that the header counts.
    pub(crate) uncounted: u64,
    /// The current record's number, counting from 1.
    pub(crate) recno: u32,
    record: Vec<u8>,
}

impl Table {
    pub(crate) fn open(path: &Path) -> Result<Self, Problem> {
        let problem = |why| Problem::in_file(path, why);
        let file = File::open(path).map_err(|error| problem(format!("cannot be read: {error}")))?;
        let size = (file.metadata().ok()).and_then(|found| found.is_file().then_some(found.len()));
        let mut file = BufReader::new(file);
        let header = header::read(&mut file).map_err(problem)?;
        let mut table = Self {
            path: path.to_owned(),
            file,
            record: vec![0; header.record_length],
            header,
            uncounted: 0,
            recno: 0,
        };
        if let Some(size) = size {
            let after_header = size.saturating_sub(table.header.length as u64);
            let whole = after_header / table.header.record_length as u64;
            let uncounted = whole.checked_sub(table.records().into());
            table.uncounted = uncounted.ok_or_else(|| table.cut_short(whole + 1))?;
        }
        Ok(table)
    }

    fn cut_short(&self, recno: u64) -> Problem {
        let why = format!(
            "the header counts {}, but the file ends in record {recno}, which starts at byte {}: copy it again",
            show::counted(self.records() as usize, "record"),
            self.start_of(recno),
        );
        Problem::in_file(&self.path, why)
    }

    fn start_of(&self, recno: u64) -> u64 {
        self.header.length as u64 + recno.saturating_sub(1) * self.header.record_length as u64
    }

    pub(crate) fn records(&self) -> u32 {
        self.header.records
    }

    pub(crate) fn fields(&self) -> &[Field] {
        &self.header.fields
    }

    /// The code page that the header names, if it names one that is known.
    pub(crate) fn code_page(&self) -> Option<CodePage> {
        CodePage::of_mark(self.header.code_page_mark)
    }

    /// Makes the next record the current one.
    pub(crate) fn advance(&mut self) -> Result<(), Problem> {
        self.recno += 1;
        (self.file.read_exact(&mut self.record)).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => self.cut_short(self.recno.into()),
            _ => Problem::in_file(&self.path, format!("cannot be read: {error}")),
        })
    }

    /// Any other first byte than these shows that the record is damaged or out of step.
    pub(crate) fn is_deleted(&self) -> Result<bool, String> {
        match self.record[0] {
            b'*' => Ok(true),
            b' ' | 0 => Ok(false),
            other => Err(self.damage(
                0,
                &format!("the record starts with 0x{other:02x}, not with a blank or a *"),
            )),
        }
    }

    pub(crate) fn value(&self, field: &Field, page: CodePage) -> Result<Value, String> {
        let damage = |why| self.damage(field.span.start, &format!("{} {why}", field.name));
        field.value(&self.record, page).map_err(damage)
    }

    fn damage(&self, offset: usize, what: &str) -> String {
        let byte = self.start_of(self.recno.into()) + offset as u64;
        format!("at byte {byte} of {}, {what}", self.path.display())
    }
}
