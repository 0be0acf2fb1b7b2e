//! Killing a child with all that it started. Everything that differs by platform is here.
//!
//! A Unix process group or a Windows job object holds the tree. On Linux, a process that has
//! left its group is also found, by a mark in the environment that it inherited.

use std::collections::HashSet;
use std::io;
use std::process::{Command, ExitStatus};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use process_wrap::std::{ChildWrapper, CommandWrap};

const MARK: &str = "CONFORM_PROCESS_TREE";
const MOST_SWEEPS: usize = 20;
#[cfg(unix)]
const SIGTERM: i32 = 15;

static NEXT_NUMBER: AtomicUsize = AtomicUsize::new(0);

/// All the trees of one command. Dropping it kills whatever they left behind.
pub(super) struct Family {
    mark: String,
    kept: Mutex<Option<Tree>>,
}

/// One child and its descendants. Dropping it kills those that are still in its group.
pub(super) struct Tree {
    child: Box<dyn ChildWrapper>,
    mark: String,
    is_killed: bool,
}

impl Family {
    pub(super) fn new() -> Self {
        Self {
            mark: format!(
                "{}.{}.",
                std::process::id(),
                NEXT_NUMBER.fetch_add(1, Relaxed)
            ),
            kept: Mutex::default(),
        }
    }

    /// Lets what is left of a tree live as long as the family.
    pub(super) fn keep(&self, tree: Tree) {
        if let Ok(mut kept) = self.kept.lock() {
            *kept = Some(tree);
        }
    }

    pub(super) fn spawn(&self, mut command: Command) -> io::Result<Tree> {
        let mark = format!("{}{}.", self.mark, NEXT_NUMBER.fetch_add(1, Relaxed));
        command.env(MARK, &mark);
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        Ok(Tree {
            child: command.spawn()?,
            mark,
            is_killed: false,
        })
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        kill_marked(&self.mark);
    }
}

impl Tree {
    pub(super) fn child(&mut self) -> &mut dyn ChildWrapper {
        self.child.as_mut()
    }

    /// How the child itself ended, if it has.
    pub(super) fn status(&mut self) -> Option<ExitStatus> {
        self.child.inner_mut().try_wait().ok().flatten()
    }

    /// Asks the group to end, and gives whether that was possible. Windows has no way to ask.
    pub(super) fn ask_to_end(&self) -> bool {
        #[cfg(unix)]
        return self.child.signal(SIGTERM).is_ok();
        #[cfg(not(unix))]
        false
    }

    pub(super) fn kill_group(&mut self) {
        if std::mem::replace(&mut self.is_killed, true) {
            return;
        }
        // These fail only when there is nothing left to kill.
        let _ = self.child.start_kill();
        // The id of a child that has been waited for may be another process's by now.
        if self.status().is_none() {
            let _ = self.child.inner_mut().kill();
        }
    }

    /// On Unix a daemon has left the group. Nothing leaves a job object, so there only the child dies.
    pub(super) fn kill_all_but_daemons(&mut self) {
        if cfg!(unix) {
            self.kill_group();
        } else if self.status().is_none() {
            let _ = self.child.inner_mut().kill();
        }
    }

    /// Kills the descendants that have left the group, which would else live until the run ends.
    pub(super) fn kill_strays(&self) {
        kill_marked(&self.mark);
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        self.kill_group();
    }
}

/// A process may fork while the list is read, so it is read again until it shows nothing new.
fn kill_marked(mark: &str) {
    let mut killed = HashSet::new();
    for _ in 0..MOST_SWEEPS {
        let before = killed.len();
        killed.extend(sweep(mark));
        if killed.len() == before {
            return;
        }
    }
}

/// Kills each process that bears the mark, and gives their ids.
#[cfg(target_os = "linux")]
fn sweep(mark: &str) -> Vec<i32> {
    use rustix::process::{Pid, Signal, kill_process};

    let variable = format!("{MARK}={mark}");
    let mut killed = Vec::new();
    for entry in std::fs::read_dir("/proc").into_iter().flatten().flatten() {
        let pid = entry
            .file_name()
            .to_str()
            .and_then(|name| name.parse().ok())
            .and_then(Pid::from_raw);
        if let Some(pid) = pid
            && let Ok(environment) = std::fs::read(entry.path().join("environ"))
            && environment
                .split(|&byte| byte == 0)
                .any(|pair| pair.starts_with(variable.as_bytes()))
        {
            let _ = kill_process(pid, Signal::KILL);
            killed.push(pid.as_raw_nonzero().get());
        }
    }
    killed
}

#[cfg(not(target_os = "linux"))]
fn sweep(_mark: &str) -> Vec<i32> {
    Vec::new()
}
