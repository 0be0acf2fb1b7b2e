//! Only a case that is silent alone times out.

use crate::trial::{OK, SHORT_TIMEOUT, Trial, for_each};

#[test]
fn a_hang_costs_its_own_case_and_names_the_flag() {
    let ways = [
        ("", "hang"),
        ("buffers", "hang"),
        ("slurps reverses", "hang"),
        ("launches", "hang"),
        ("", "chatter"),
        ("", "tree hang"),
    ];
    for_each(ways, |(habits, expr)| {
        let trial = Trial::new(habits, &[OK, (expr, "timeout"), ("wrong", "fail"), OK]);
        trial.run(&SHORT_TIMEOUT);
        trial.says(expr, &["no answer within 2 s", "--timeout"]);
    });
}

#[test]
fn one_job_is_one_live_process() {
    let (hang, long) = (("hang", "timeout"), ("dawdle", "pass"));
    let trial = Trial::new(
        "scratch",
        &[OK, long, OK, hang, OK, long, OK, ("census", "pass")],
    );
    trial.run(&["--timeout", "4"]);
    assert_eq!(trial.numbers("hangs")[0], 0);
}

#[test]
fn a_slow_answer_gets_no_process_ended() {
    Trial::new("locks", &[OK, ("dawdle", "pass"), OK]).run(&["--timeout", "10"]);
}

#[test]
fn a_process_is_asked_to_end_and_what_it_then_says_is_no_answer() {
    let rows = [[OK; 10], [OK; 10]].join(&("hang", "timeout"));
    Trial::new("locks tidies", &rows).run(&SHORT_TIMEOUT);
}

#[test]
fn answers_stand_when_a_lock_is_left_behind() {
    for_each(["hang", "signal"], |death| {
        let rows = [[OK; 10], [("ok", "not-run"); 10]].join(&(death, "not-run"));
        let trial = Trial::new("locks", &rows);
        trial
            .run_to(&SHORT_TIMEOUT, 1)
            .prints("such as a lock file");
        assert!(trial.faults()[0].contains("FileExistsError"));
    });
}

#[test]
fn a_program_that_cannot_run_twice_at_once_is_not_made_to() {
    let hang = ("hang", "timeout");
    Trial::new("exclusive", &[OK, hang, OK, OK]).run(&SHORT_TIMEOUT);
}

#[test]
fn junit_has_the_time_that_each_case_took() {
    let trial = Trial::new("", &[OK, ("slow", "pass"), ("hang", "timeout")]);
    let xml = trial.run(&["--timeout", "2", "--report", "junit"]).stdout;
    let document = roxmltree::Document::parse(&xml).unwrap();
    let times = document
        .descendants()
        .filter_map(|node| node.attribute("time"));
    let times: Vec<f64> = times.map(|time| time.parse().unwrap()).collect();
    // The run, the suite, and then the cases.
    assert!(
        times[0] >= 2.3 && times[3] >= 0.3 && times[4] >= 2.0,
        "{times:?}"
    );
}

#[test]
fn a_slow_right_program_passes_whether_or_not_it_flushes() {
    // The cases take longer than the time-out together, but not alone.
    for_each(["", "buffers"], |habits| {
        Trial::new(habits, &[("slow", "pass"); 8]).run(&SHORT_TIMEOUT);
    });
}

#[test]
fn a_hang_that_needs_earlier_cases_looks_like_slowness_and_is_warned_about() {
    let ran = Trial::new("sticks", &[OK; 5]).run(&SHORT_TIMEOUT);
    ran.complains("silent past --timeout on a batch of cases");
}

#[test]
fn a_case_that_other_jobs_slow_down_does_not_time_out() {
    let trial = Trial::new("", &[("crowded", "pass"); 2]);
    trial.run(&["--timeout", "2", "--jobs", "2"]);
}

#[test]
fn a_run_gives_up_at_the_same_case_whatever_the_jobs() {
    let (hang, unrun) = (("hang", "timeout"), ("ok", "not-run"));
    let rows = [OK, hang, hang, unrun, ("hang", "not-run"), unrun];
    for_each(["1", "3"], |jobs| {
        let trial = Trial::new("", &rows);
        trial.run_to(
            &["--timeout", "2", "--max-timeouts", "2", "--jobs", jobs],
            1,
        );
        assert_eq!(
            trial.faults(),
            ["gave up after 2 time-outs, with 3 cases not run; --max-timeouts changes the limit"]
        );
    });
}
