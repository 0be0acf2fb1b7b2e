//! The embedded corpus.

use std::collections::BTreeSet;

use conform_runner::Corpus;

use crate::listed;
use crate::support::{Sandbox, in_repository};

#[test]
fn the_reference_answers_alike_in_process_and_behind_the_protocol() {
    let run = |more: &[&str]| {
        let strictly = [
            "run",
            "--strict-errors",
            "--enforce-unspecified",
            "--report",
            "json",
        ];
        Sandbox::new()
            .conform(&[&strictly, more].concat())
            .exits(0)
            .json()
    };
    let (inside, outside) = (run(&[]), run(&["--impl", "conform serve"]));
    assert!(inside["cases"] == outside["cases"]);
    assert_eq!(inside["summary"]["pass"], listed(&[]).len());
}

#[test]
fn the_pages_print_ninety_examples() {
    assert_eq!(listed(&["--documented", "advantage"]).len(), 85);
    assert_eq!(listed(&["--documented", "rexx"]).len(), 5);
}

#[test]
fn the_embedded_corpus_is_the_cases_folder() {
    assert_eq!(
        listed(&[]),
        listed(&["--cases", in_repository("cases").to_str().unwrap()])
    );
}

#[test]
fn the_corpus_has_no_lint() {
    Sandbox::new()
        .conform(&["check", in_repository("cases").to_str().unwrap()])
        .exits(0);
}

#[test]
fn every_released_id_stays() {
    let ids = BTreeSet::from_iter(listed(&[]));
    let released = include_str!("../released-ids.txt").lines();
    let gone: Vec<_> = released.filter(|id| !ids.contains(*id)).collect();
    assert!(gone.is_empty(), "known-failures files may hold {gone:?}");
}

#[test]
fn the_order_of_building_names_every_topic() {
    let ids = listed(&[]);
    let topics = ids.iter().filter_map(|id| id.rsplitn(3, '/').nth(2));
    let mut unnamed = BTreeSet::from_iter(topics);
    unnamed.retain(|topic| !Corpus::TOPICS.contains(topic));
    assert!(unnamed.is_empty(), "add {unnamed:?} to Corpus::TOPICS");
    assert!(Corpus::topic_order("rexx/ansi") < Corpus::topic_order("a/topic-of-my-own"));
}
