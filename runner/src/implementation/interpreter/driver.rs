//! Getting a reply to each request: in a batch where that is safe, and otherwise alone.
//!
//! A program of its own is what decides a case. A batch is only a faster way to the same
//! answers, so a case that does anything unusual in one is run again alone.

use std::time::{Duration, Instant};

use super::guard::{ALSO_HARMLESS, Check, Guard};
use super::launch::{Interpreter, Ran};
use super::probe::BATCH_TEXT;
use super::scan::Shape;
use super::spelling::is_control;
use super::values::Values;
use super::{functions, source};
use crate::implementation::blame::attempt::{Attempt, Launcher, Trouble};
use crate::implementation::control::Control;
use crate::implementation::interface::Reply;
use crate::implementation::process::Ending;
use crate::model::settings::Settings;
use crate::protocol::request::Request;
use crate::text::problem::Error;
use crate::text::show;

/// The most cases in one program, which bounds what a crash can waste.
const BATCH_SIZE: usize = 250;

pub(super) struct Driver<'a> {
    pub(super) interpreter: &'a Interpreter,
    pub(super) guard: &'a Guard,
    pub(super) values: &'a Values,
    pub(super) is_batching: bool,
}

/// A request that may be put to the interpreter.
struct Job<'a> {
    /// Its place in the attempt.
    index: usize,
    request: &'a Request,
    /// The clauses that set its variables and settings.
    setup: Vec<String>,
    /// It calls a function that the interpreter may look for among files.
    needs_confinement: bool,
    /// It means the same in a batch as alone, and leaves nothing behind for the next.
    can_share: bool,
}

impl Driver<'_> {
    /// The job, or why the interpreter is not given the request.
    fn prepare<'a>(
        &self,
        index: usize,
        request: &'a Request,
        control: &Control,
    ) -> Result<Result<Job<'a>, String>, Error> {
        let (interpreter, shape) = (self.interpreter, Shape::of(&request.expr));
        let check = Check {
            guard: self.guard,
            interpreter,
            control,
        };
        if let Some(why) = check.objection(request, &shape)? {
            return Ok(Err(why));
        }
        let mut setup = Vec::new();
        for (name, value) in source::variables(request) {
            let Some(spelling) = self.values.spelling(value, interpreter, control)? else {
                return Ok(Err(format!(
                    "the interpreter has no way to give {} its value: a string, a hexadecimal or binary string, X2C and D2C were tried",
                    show::plain(name)
                )));
            };
            setup.extend(interpreter.set(name, value, spelling));
        }
        setup.extend(interpreter.writer.style.numeric(&request.settings));
        let fits_a_line = |text: &str| {
            text.len() <= BATCH_TEXT && !text.contains(|c| is_control(c, interpreter.strings))
        };
        let calls = || shape.exposure.calls.iter();
        let may_see_program = |name: String| ALSO_HARMLESS.contains(&name.as_str());
        Ok(Ok(Job {
            index,
            request,
            needs_confinement: !calls().all(|call| functions::is_core(call))
                || !shape.exposure.spaced_calls.is_empty(),
            can_share: fits_a_line(&setup.join(";"))
                && fits_a_line(&request.expr)
                && !shape.must_be_bare
                && !shape.sees_program
                && !calls()
                    .filter_map(|call| functions::name(call))
                    .any(may_see_program),
            setup,
        }))
    }

    fn confinement(&self, jobs: &[Job]) -> &[String] {
        if jobs.iter().any(|job| job.needs_confinement) {
            &self.guard.confinement
        } else {
            &[]
        }
    }
}

impl Launcher for Driver<'_> {
    const MAY_KEEP_STATE: bool = false;

    fn may_be_cut_short(&self) -> bool {
        true
    }

    fn attempt(
        &self,
        batch: &[&Request],
        patience: Duration,
        control: &Control,
    ) -> Result<Attempt, Error> {
        let mut round = Round {
            driver: self,
            patience,
            control,
            replies: vec![None; batch.len()],
            working_on: None,
        };
        let ended = round.answer_all(batch);
        control.take_back(round.replies.iter().flatten().count());
        let trouble = match ended {
            Ok(()) => None,
            Err(Stop::Trouble(trouble)) => Some(trouble),
            Err(Stop::Error(error)) => return Err(error),
        };
        Ok(Attempt {
            replies: round.replies,
            trouble,
            suspect: round.working_on,
            doubted: Vec::new(),
        })
    }
}

/// One attempt, in as many programs as it takes. It stops at a hang, which `blame` pins down.
struct Round<'a> {
    driver: &'a Driver<'a>,
    patience: Duration,
    control: &'a Control,
    replies: Vec<Option<Reply>>,
    working_on: Option<usize>,
}

enum Stop {
    Trouble(Trouble),
    Error(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl Round<'_> {
    fn answer_all(&mut self, requests: &[&Request]) -> Result<(), Stop> {
        let mut waiting = Vec::new();
        for (index, request) in requests.iter().enumerate() {
            let job = self.driver.prepare(index, request, self.control)?;
            if self.control.is_interrupted() {
                return Err(Stop::Trouble(Trouble::Interrupted));
            }
            match job {
                Err(why) => self.settle(index, Reply::withhold(&why)),
                Ok(job) if self.driver.is_batching && job.can_share => waiting.push(job),
                Ok(job) => self.answer_alone(&job)?,
            }
            if waiting.len() == BATCH_SIZE {
                self.answer_together(&std::mem::take(&mut waiting))?;
            }
        }
        self.answer_together(&waiting)
    }

    fn answer_together(&mut self, mut waiting: &[Job]) -> Result<(), Stop> {
        let interpreter = self.driver.interpreter;
        while waiting.len() > 1 {
            let cases = waiting.iter().map(|job| (&*job.setup, &*job.request.expr));
            let rooms: Vec<_> = waiting.iter().map(|job| job.request.room).collect();
            let confinement = self.driver.confinement(waiting);
            let source = interpreter
                .writer
                .batch(confinement, &Vec::from_iter(cases));
            let mut ran = interpreter.run(&source, &rooms, self.patience, self.control)?;
            // Any one of the cases may be why it died after the last answer.
            if ran.outcomes.len() == waiting.len() && !interpreter.has_ended_well(&ran) {
                break;
            }
            let (answered, rest) = waiting.split_at(ran.outcomes.len());
            for (job, (outcome, time)) in answered.iter().zip(ran.outcomes.drain(..)) {
                self.control.record_time(job.request, time);
                self.settle(job.index, Reply::Answer(outcome));
            }
            let Some((suspect, rest)) = rest.split_first() else {
                return Ok(());
            };
            self.working_on = Some(suspect.index);
            finished(ran)?;
            self.answer_alone(suspect)?;
            waiting = rest;
        }
        waiting.iter().try_for_each(|job| self.answer_alone(job))
    }

    fn answer_alone(&mut self, job: &Job) -> Result<(), Stop> {
        let (interpreter, started) = (self.driver.interpreter, Instant::now());
        self.working_on = Some(job.index);
        let confinement = self.driver.confinement(std::slice::from_ref(job));
        let setup = [confinement, &job.setup].concat();
        let run = |expr| {
            let source = interpreter.writer.single(&setup, expr);
            finished(interpreter.run(&source, &[job.request.room], self.patience, self.control)?)
        };
        let ran = run(&job.request.expr)?;
        self.control.record_time(job.request, started.elapsed());
        let is_setup_known_good =
            ran.is_ready || job.setup == interpreter.writer.style.numeric(&Settings::default());
        let reply = match interpreter.outcome(&ran) {
            // Before READY, it may have checked the whole file, or have turned down the setup.
            Some(error) if ran.outcomes.is_empty() && !is_setup_known_good => match run("1")? {
                blank if blank.outcomes.is_empty() => Reply::Invalid(format!(
                    "the interpreter rejects this case's settings or variables, whatever the expression{}",
                    blank.log
                )),
                _ => Reply::Answer(error),
            },
            Some(outcome) => Reply::Answer(outcome),
            None if ran.outcomes.is_empty() => Reply::Crash(format!(
                "{}, with no value, and not as it reports an error{}",
                ran.ending, ran.log
            )),
            None => Reply::Crash(format!("gave a value, but then {}{}", ran.ending, ran.log)),
        };
        self.settle(job.index, reply);
        Ok(())
    }

    fn settle(&mut self, index: usize, reply: Reply) {
        self.replies[index] = Some(reply);
        self.control.advance(1);
    }
}

/// Stops the attempt unless the program came to an end.
fn finished(ran: Ran) -> Result<Ran, Stop> {
    match ran.ending {
        Ending::Silent => Err(Stop::Trouble(Trouble::Silence(ran.log))),
        Ending::Interrupted => Err(Stop::Trouble(Trouble::Interrupted)),
        Ending::Exited(_) | Ending::Lingered => Ok(ran),
    }
}
