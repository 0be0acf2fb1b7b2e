//! Grouping failures into causes, held to planted bugs.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod asking;
mod bounds;
mod commands;
mod planted;
mod score;
#[path = "../support/mod.rs"]
mod support;
mod titles;

use std::io::Write;

use conform_kit::Dialect;
use conform_runner::Cause;
use conform_runner::report::{Format, Options};

const BUGS_AT_ONCE: usize = 5;
const LONGEST_REPORT: usize = 150;

/// With `CONFORM_DRAWS` set, this gives the figures in the manual.
#[test]
fn causes_match_bugs_that_the_grouping_was_not_written_for() {
    let draws = std::env::var("CONFORM_DRAWS").map_or(4, |count| count.parse().unwrap());
    let means = [Dialect::Rexx, Dialect::Advantage].map(|dialect| {
        let (corpus, all) = (score::corpus(dialect), planted::bugs("held-out", dialect));
        let (mut mean, mut by_rule, mut longest) = (0.0, 0.0, 0);
        for seed in 0..draws {
            let bugs = fastrand::Rng::with_seed(seed).choose_multiple(&all, BUGS_AT_ONCE);
            let mut result = score::diagnosed(&corpus, &bugs);
            mean += score::score(&corpus, &bugs, &result) / draws as f64;
            longest = longest.max(
                Format::Text
                    .render(&result, Options::default())
                    .lines()
                    .count(),
            );
            result.set_causes(Vec::new());
            by_rule += score::score(&corpus, &bugs, &result) / draws as f64;
        }
        let figures = format!("F {mean:.3}, by rule {by_rule:.3}, longest report {longest} lines");
        writeln!(std::io::stdout(), "{dialect}: {figures}").unwrap();
        assert!(longest <= LONGEST_REPORT && mean > by_rule, "{figures}");
        mean
    });
    assert!(means.iter().sum::<f64>() / 2.0 >= 0.90, "{means:?}");
}

#[test]
fn the_score_weighs_each_bug_the_same() {
    let ids = |letters: &str| letters.chars().map(String::from).collect::<Vec<_>>();
    let score = |causes: &[&str]| {
        let causes: Vec<_> = causes
            .iter()
            .map(|it| Cause::new("", ids(it), None))
            .collect();
        score::b_cubed(&causes, &[ids("abcdz"), ids("ez")])
    };
    assert_eq!(score(&["abcd", "ez"]), 1.0);
    // Precision is 1, and recall is the mean of 1/2 and 1.
    assert!((score(&["ab", "cd", "e"]) - 6.0 / 7.0).abs() < 1e-9);
    // Recall is 1, and precision is the mean of 4/5 and 1/5.
    assert!((score(&["abcde"]) - 2.0 / 3.0).abs() < 1e-9);
}
