//! What a scan of either dialect is given.

use std::sync::Mutex;

use conform_runner::Settings;
use conform_runner::implementation::Control;

use crate::sources::files::Found;
use crate::sources::tables::code_page::CodePage;

pub(super) struct Job<'a> {
    pub(super) files: Vec<Found>,
    /// What `--set` says of the source system.
    pub(super) settings: &'a Settings,
    pub(super) rows: Option<u32>,
    pub(super) code_page: Option<CodePage>,
    pub(super) control: &'a Control,
    pub(super) progress: &'a Progress,
}

/// How far a scan has come, for another thread to show.
#[derive(Default)]
pub struct Progress(Mutex<(&'static str, (usize, usize))>);

impl Progress {
    /// What is being counted, how many are done, and of how many.
    pub fn get(&self) -> (&'static str, (usize, usize)) {
        self.0.lock().map(|now| *now).unwrap_or_default()
    }

    pub(super) fn start(&self, unit: &'static str, total: usize) {
        if let Ok(mut now) = self.0.lock() {
            *now = (unit, (0, total));
        }
    }

    pub(super) fn advance(&self, count: usize) {
        if let Ok(mut now) = self.0.lock() {
            now.1.0 += count;
        }
    }
}
