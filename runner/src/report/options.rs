//! The choices that a reader has.

/// How a report for people looks.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Use a terminal's colours.
    pub colour: bool,
    /// Show every case of every cause, known failures too.
    pub show_all: bool,
    /// In the text report, show every case of the cause with this number, and no other cause.
    pub cause: Option<usize>,
}
