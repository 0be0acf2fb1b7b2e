//! The bounds of a run, and what other threads may see and change while it goes on.

use std::collections::HashMap;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crate::corpus::select::Filter;
use crate::protocol::request::Request;

/// How patient a run is. Clones share one run's progress, and can interrupt it.
#[derive(Clone, Debug)]
pub struct Control {
    /// How long to wait for the next answer.
    pub timeout: Duration,
    /// How many processes may work through the cases at once.
    pub jobs: usize,
    /// How many cases may time out before the run gives up. Known failures do not count.
    pub max_timeouts: usize,
    /// How many cases may end the program before the run gives up. Known failures do not count.
    pub max_crashes: usize,
    /// Whether to stop at the first case that fails the run.
    pub fail_fast: bool,
    /// Whether to measure how long each case takes, for a JUnit report.
    pub measures_times: bool,
    pub(crate) listed: Arc<Listed>,
    deadline: Option<Instant>,
    shared: Arc<Shared>,
}

/// The cases that a known-failures file lists, by how they may fail. Each list is sorted.
#[derive(Debug, Default)]
pub(crate) struct Listed {
    pub(crate) wrong: Vec<Filter>,
    pub(crate) crash: Vec<Filter>,
    pub(crate) timeout: Vec<Filter>,
    pub(crate) invalid: Vec<Filter>,
    /// These may fail in any way.
    pub(crate) flaky: Vec<Filter>,
}

impl Listed {
    /// Whether the case is in `list`, which is one of the above, or is flaky.
    pub(crate) fn excuses(&self, id: &str, list: &[Filter]) -> bool {
        Filter::any_matches(list, id) || Filter::any_matches(&self.flaky, id)
    }
}

#[derive(Debug, Default)]
struct Shared {
    interrupted: AtomicBool,
    done: AtomicUsize,
    total: AtomicUsize,
    times: Mutex<HashMap<String, Duration>>,
}

impl Default for Control {
    fn default() -> Self {
        Self {
            timeout: Duration::from_secs(5),
            jobs: 1,
            max_timeouts: 10,
            max_crashes: 500,
            fail_fast: false,
            measures_times: false,
            listed: Arc::default(),
            deadline: None,
            shared: Arc::default(),
        }
    }
}

impl Control {
    /// Ends the run soon, with its processes killed and the rest of its cases not run.
    pub fn interrupt(&self) {
        self.shared.interrupted.store(true, Relaxed);
    }

    /// Whether [`Self::interrupt`] has been called.
    pub fn is_interrupted(&self) -> bool {
        self.shared.interrupted.load(Relaxed) || self.deadline.is_some_and(|it| it < Instant::now())
    }

    /// A clone that also counts as interrupted once this time has passed.
    #[doc(hidden)]
    pub fn for_at_most(&self, time: Duration) -> Self {
        let deadline = Instant::now().checked_add(time);
        Self {
            deadline,
            ..self.clone()
        }
    }

    /// How many requests have a reply, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        // A case that is asked again counts again.
        let total = self.shared.total.load(Relaxed);
        (self.shared.done.load(Relaxed).min(total), total)
    }

    /// Starts the count of [`Self::progress`] afresh, for so many requests.
    pub fn start(&self, total: usize) {
        self.shared.done.store(0, Relaxed);
        self.shared.total.store(total, Relaxed);
    }

    pub(super) fn advance(&self, count: usize) {
        self.shared.done.fetch_add(count, Relaxed);
    }

    /// Notes how long a request took. If it is asked again, the later time stands.
    pub(super) fn record_time(&self, request: &Request, time: Duration) {
        if self.measures_times
            && let Ok(mut times) = self.shared.times.lock()
        {
            times.insert(request.id.clone(), time);
        }
    }

    /// The times noted since the last call, by id.
    pub(crate) fn take_times(&self) -> HashMap<String, Duration> {
        let times = self.shared.times.lock();
        times
            .map(|mut times| std::mem::take(&mut *times))
            .unwrap_or_default()
    }

    pub(super) fn take_back(&self, count: usize) {
        self.shared.done.fetch_sub(count, Relaxed);
    }
}
