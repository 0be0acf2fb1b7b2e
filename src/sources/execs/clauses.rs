//! An exec's text to clauses of tokens.

use conform_reference::rexx::is_symbol_character;
use conform_runner::implementation::comment_length;

/// Each costs a search to the end of the file, so only so many are forgiven.
const MOST_OPEN_COMMENTS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Symbol,
    String,
    /// Any other single character.
    Sign,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) text: &'a str,
    pub(super) line: usize,
    /// What to write before it: its blanks, one blank, an empty comment, or nothing.
    pub(super) gap: &'a str,
}

/// The tokens of a clause, or its line and why it has none.
pub(super) type Clause<'a> = Result<Vec<Token<'a>>, (usize, &'static str)>;

impl Token<'_> {
    /// Whether it is this keyword or this sign.
    pub(super) fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }
}

/// Damage ends with its line, so that it costs no other clause.
pub(super) fn split(text: &str) -> Vec<Clause<'_>> {
    let mut splitter = Splitter {
        rest: text,
        line: 1,
        gap: "",
        tokens: Vec::new(),
        clauses: Vec::new(),
        open_comments: 0,
    };
    if text.starts_with("#!") {
        splitter.skip_line();
    }
    while let Some(first) = splitter.rest.chars().next() {
        splitter.take(first);
    }
    splitter.end_clause();
    splitter.clauses
}

struct Splitter<'a> {
    rest: &'a str,
    line: usize,
    gap: &'a str,
    tokens: Vec<Token<'a>>,
    clauses: Vec<Clause<'a>>,
    open_comments: usize,
}

impl<'a> Splitter<'a> {
    fn take(&mut self, first: char) {
        match first {
            '\n' => {
                let line = self.line;
                let is_continued = |last: &mut Token| last.is(",") && last.line == line;
                match self.tokens.pop_if(is_continued) {
                    Some(_) => self.gap = " ",
                    None => self.end_clause(),
                }
                self.advance(1);
            }
            ';' => {
                self.end_clause();
                self.advance(1);
            }
            _ if is_blank(first) => {
                let blanks = self.advance(self.run(is_blank));
                let is_plain = self.gap.is_empty() && blanks.bytes().all(|byte| byte == b' ');
                self.gap = if is_plain { blanks } else { " " };
            }
            '/' if self.rest.starts_with("/*") => self.comment(),
            '\'' | '"' => match string_length(self.rest, first) {
                Some(length) => self.token(Kind::String, length),
                None => self.damaged("a string does not end on its line"),
            },
            _ if is_symbol_character(first) => {
                self.token(Kind::Symbol, self.run(is_symbol_character));
            }
            _ => self.token(Kind::Sign, first.len_utf8()),
        }
    }

    fn comment(&mut self) {
        if let Some(length) = comment_length(self.rest, true) {
            let line = self.line;
            self.advance(length);
            self.gap = if self.gap.starts_with(' ') {
                " "
            } else {
                "/**/"
            };
            // A comma still continues its clause after a comment of several lines.
            if let Some(last) = self
                .tokens
                .last_mut()
                .filter(|it| it.is(",") && it.line == line)
            {
                last.line = self.line;
            }
        } else if self.open_comments < MOST_OPEN_COMMENTS {
            self.open_comments += 1;
            self.damaged("a comment does not end; comments nest, so each /* needs its own */");
        } else {
            self.damaged("too many comments do not end, so the rest of the file is not read");
            self.rest = "";
        }
    }

    fn damaged(&mut self, why: &'static str) {
        self.tokens.clear();
        self.clauses.push(Err((self.line, why)));
        self.skip_line();
    }

    fn skip_line(&mut self) {
        self.advance(self.run(|c| c != '\n'));
    }

    fn token(&mut self, kind: Kind, length: usize) {
        let (line, gap) = (self.line, std::mem::take(&mut self.gap));
        let text = self.advance(length);
        self.tokens.push(Token {
            kind,
            text,
            line,
            gap,
        });
    }

    fn end_clause(&mut self) {
        if !self.tokens.is_empty() {
            self.clauses.push(Ok(std::mem::take(&mut self.tokens)));
        }
    }

    /// The length of the run of such characters that comes next.
    fn run(&self, is_such: impl Fn(char) -> bool) -> usize {
        self.rest.find(|c| !is_such(c)).unwrap_or(self.rest.len())
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }
}

/// DOS ends a file with Ctrl-Z, which stays in the middle when files are joined.
fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\u{c}' | '\u{1a}')
}

/// A doubled quote stands for one, and does not end the string.
fn string_length(text: &str, quote: char) -> Option<usize> {
    let mut length = 0;
    while text[length..].starts_with(quote) {
        let end = length + 1 + text[length + 1..].find([quote, '\n'])?;
        length = text[end..].starts_with(quote).then_some(end + 1)?;
    }
    Some(length)
}
