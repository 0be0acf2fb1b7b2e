//! How the reference's work grows with the length of an expression.

use std::hint::black_box;
use std::time::Instant;

use anyhow::Result;
use conform_reference::{advantage, rexx};

use crate::measure::{Bench, Bound, Row};

const TERMS: usize = 1_000;

type Explain = fn(&str) -> Result<()>;

pub(crate) fn growth(bench: &Bench) -> Result<Vec<Row>> {
    let in_rexx: Explain = |expr| {
        black_box(rexx::explain(
            expr,
            &Default::default(),
            &Default::default(),
        ))
        .0?;
        Ok(())
    };
    let in_advantage: Explain = |expr| {
        black_box(advantage::explain(
            expr,
            &Default::default(),
            &Default::default(),
        ))
        .0?;
        Ok(())
    };
    let row = |(dialect, term, explain): (&str, &str, Explain)| {
        let milliseconds = |terms: usize| {
            let (expr, started) = (term.repeat(terms) + "''", Instant::now());
            explain(&expr).map(|()| started.elapsed().as_secs_f64() * 1e3)
        };
        Ok(Row {
            measure: format!("the working of 10,000 {dialect} terms, against 1,000"),
            turns: bench.side_by_side(15, || milliseconds(TERMS * 10), || milliseconds(TERMS))?,
            unit: "ms",
            bound: Bound::AtMost(15.0),
        })
    };
    let workloads = [
        ("REXX", "left(1+2,5)||", in_rexx),
        ("Advantage", "STR(1+2,5)+", in_advantage),
    ];
    workloads.into_iter().map(row).collect()
}
