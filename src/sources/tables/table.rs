//! An open table. It holds one record at a time, however many the file has.

use std::cell::OnceCell;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use conform_runner::{Problem, Value, show};

use super::code_page::CodePage;
use super::field::{Field, Storage};
use super::header::{self, ENCRYPTED, Header, TableType};
use super::memo::{self, Memos};
use super::{adt, dbf, stored};

pub(crate) const EXTENSIONS: &[&str] = &["adt", "dbf"];

pub(crate) struct Table {
    pub(crate) path: PathBuf,
    file: BufReader<File>,
    /// The code page that the header names, if it names one that is known.
    pub(crate) code_page: Option<CodePage>,
    header: Header,
    memos: OnceCell<Result<Memos, String>>,
    /// How many whole records follow those that the header counts.
    pub(crate) uncounted: u64,
    /// The current record's number, counting from 1. It is 0 before the first is read.
    pub(crate) recno: u32,
    record: Vec<u8>,
}

impl Table {
    pub(crate) fn open(path: &Path) -> Result<Self, Problem> {
        let problem = |why| Problem::in_file(path, why);
        let file = File::open(path).map_err(|error| problem(format!("cannot be read: {error}")))?;
        let size = (file.metadata().ok()).and_then(|found| found.is_file().then_some(found.len()));
        let mut file = BufReader::new(file);
        let header = read_header(&mut file).map_err(problem)?;
        let mut table = Self {
            path: path.to_owned(),
            file,
            record: vec![0; header.record_length],
            code_page: CodePage::of_mark(header.code_page_mark),
            header,
            memos: OnceCell::new(),
            uncounted: 0,
            recno: 0,
        };
        if let Some(size) = size {
            let after_header = size.saturating_sub(table.header.length as u64);
            let whole = after_header / table.header.record_length as u64;
            let uncounted = whole.checked_sub(table.records().into());
            table.uncounted = uncounted.ok_or_else(|| table.cut_short(whole + 1))?;
        }
        let first = table
            .file
            .fill_buf()
            .ok()
            .and_then(|rest| rest.first().copied());
        if table.records() > 0 && first.is_some_and(|mark| table.is_encrypted(mark)) {
            let at = table.header.length;
            return Err(problem(format!(
                "byte {at} says that the table is {ENCRYPTED}"
            )));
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

    /// Its own file, and its memo file once that is opened.
    pub(crate) fn files(&self) -> impl Iterator<Item = &PathBuf> {
        let memos = self.memos.get().into_iter().flatten();
        [&self.path].into_iter().chain(memos.map(|it| &it.path))
    }

    pub(crate) fn table_type(&self) -> TableType {
        self.header.table_type
    }

    pub(crate) fn fields(&self) -> &[Field] {
        &self.header.fields
    }

    /// Makes a record the current one. Only going to the next works on a pipe.
    pub(crate) fn go_to(&mut self, recno: u32) -> Result<(), Problem> {
        let skipped = i64::from(recno) - i64::from(self.recno) - 1;
        self.recno = recno;
        let moved = (self.file).seek_relative(skipped * self.header.record_length as i64);
        let read = moved.and_then(|()| self.file.read_exact(&mut self.record));
        read.map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => self.cut_short(self.recno.into()),
            _ => Problem::in_file(&self.path, format!("cannot be read: {error}")),
        })
    }

    /// Whether a record with this first byte is encrypted.
    fn is_encrypted(&self, mark: u8) -> bool {
        self.header.has_password
            && match self.table_type() {
                TableType::Adt => matches!(mark, 2 | 3 | 6 | 7),
                _ => matches!(mark, b'D' | b'E'),
            }
    }

    /// Any other first byte than these shows that the record is damaged or out of step.
    pub(crate) fn is_deleted(&self) -> Result<bool, String> {
        let what = match (self.table_type(), self.record[0]) {
            (_, mark) if self.is_encrypted(mark) => format!("the record is {ENCRYPTED}"),
            (TableType::Adt, flags @ (0 | 1 | 4 | 5)) => return Ok(flags & 1 == 1),
            (TableType::Adt, other) => {
                format!("the record starts with 0x{other:02x}, not with an ADT record's flags")
            }
            (_, mark @ (b'*' | b' ' | 0)) => return Ok(mark == b'*'),
            (_, other) => format!("the record starts with 0x{other:02x}, not with a blank or a *"),
        };
        Err(self.damage(0, &what))
    }

    /// Whether such a record is gone for good, as a deleted one of an ADT table is.
    pub(crate) fn hides(&self, is_deleted: bool) -> bool {
        is_deleted && self.table_type() == TableType::Adt
    }

    /// A field's value in the current record. Before the first, every field is as in a new record.
    pub(crate) fn value(&self, field: &Field, page: CodePage) -> Result<Value, String> {
        let damage = |why| self.damage(field.span.start, &format!("{} {why}", field.name));
        match field.storage {
            _ if self.recno == 0 && self.table_type() == TableType::Adt => {
                field.type_of().map(Value::Null)
            }
            _ if self.recno == 0 => field.blank(),
            _ if stored::is_null(field, &self.record) => field.type_of().map(Value::Null),
            Storage::Memo => self.memo(field, page).map(Value::String).map_err(damage),
            _ => stored::value(field, &self.record, page).map_err(damage),
        }
    }

    fn memo(&self, field: &Field, page: CodePage) -> Result<String, String> {
        let bytes = stored::bytes(field, &self.record);
        let no_place = || {
            format!(
                "holds `{}`, which is no place of a memo",
                bytes.escape_ascii()
            )
        };
        let text = match memo::block(bytes).ok_or_else(no_place)? {
            0 => Vec::new(),
            block => {
                let open = || Memos::beside(&self.path, self.table_type());
                self.memos.get_or_init(open).as_ref()?.text(block, bytes)?
            }
        };
        (page.decode(&text)).ok_or_else(|| format!("is a memo that is no text in {page}"))
    }

    fn damage(&self, offset: usize, what: &str) -> String {
        let byte = self.start_of(self.recno.into()) + offset as u64;
        format!("at byte {byte} of {}, {what}", self.path.display())
    }
}

/// Reads up to the first record. An error names the cause and the byte, counting from 0.
fn read_header(file: &mut impl Read) -> Result<Header, String> {
    let mut start = Vec::new();
    header::read_up_to(file, adt::SIGNATURE.len(), &mut start)?;
    match start == adt::SIGNATURE {
        true => adt::read(file, start),
        false => dbf::read(file, start),
    }
}
