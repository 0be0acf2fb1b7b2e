//! One dialect's table: the implementations that ran it across, and its topics, rules and cases down.

use std::collections::BTreeMap;

use super::cell::{Cell, Mark, mark};
use crate::model::case::{Case, Level, Rule};
use crate::model::describe;
use crate::model::dialect::Dialect;
use crate::report::excerpt::{self, QUESTION_WIDTH};
use crate::text::show;
use crate::verdict::result::{CaseResult, RunResult, Verdict};

pub(super) struct Column<'a> {
    pub(super) run: &'a RunResult,
    /// No two columns have the same.
    pub(super) name: String,
    pub(super) version: String,
}

pub(super) struct Grid<'a> {
    pub(super) dialect: Dialect,
    pub(super) columns: Vec<&'a Column<'a>>,
    /// In order of topic and rule, and then as in the case file.
    rows: Vec<Row<'a>>,
}

/// A case, with each column's result. Reports that disagree on what a case is give a row each.
pub(super) struct Row<'a> {
    pub(super) case: &'a Case,
    results: Vec<Option<&'a CaseResult>>,
}

/// The rows of a grid, of a topic or of a rule. There is at least one.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a>(pub(super) &'a [Row<'a>]);

/// What some of the implementations said.
pub(super) struct Answer {
    pub(super) mark: Mark,
    pub(super) text: String,
    pub(super) names: String,
}

impl<'a> Grid<'a> {
    /// `None` if no implementation ran the dialect.
    pub(super) fn new(dialect: Dialect, columns: &'a [Column<'a>]) -> Option<Self> {
        let results = |column: &'a Column<'a>| {
            column
                .run
                .cases
                .iter()
                .filter(move |result| result.case.dialect == dialect)
        };
        let ran =
            |column: &&'a Column<'a>| results(column).any(|result| result.verdict != Verdict::Skip);
        let columns: Vec<_> = columns.iter().filter(ran).collect();
        let mut by_id = BTreeMap::<_, Vec<Row>>::new();
        for (index, column) in columns.iter().enumerate() {
            for result in results(column) {
                let (case, rows) = (&result.case, by_id.entry(&result.case.id).or_default());
                let same = rows
                    .iter()
                    .position(|row| row.case.asks_as(case) && row.case.demands_as(case));
                let place = same.unwrap_or_else(|| {
                    rows.push(Row {
                        case,
                        results: vec![None; columns.len()],
                    });
                    rows.len() - 1
                });
                rows[place].results[index] = Some(result);
            }
        }
        let mut rows: Vec<_> = by_id.into_values().flatten().collect();
        rows.sort_by_key(|row| (row.case.topic(), &row.case.rule, row.case.line));
        (!rows.is_empty()).then_some(Self {
            dialect,
            columns,
            rows,
        })
    }

    pub(super) fn title(&self) -> &'static str {
        match self.dialect {
            Dialect::Advantage => "Advantage",
            Dialect::Rexx => "REXX",
        }
    }

    pub(super) fn all(&self) -> Rows<'_> {
        Rows(&self.rows)
    }

    /// Whether some report lacks a case that another has, or has another form of it.
    pub(super) fn is_ragged(&self) -> bool {
        self.rows.iter().any(|row| row.results.contains(&None))
    }

    pub(super) fn rule(&self, rows: &Rows) -> Rule {
        let mut rules = self.columns.iter().map(|column| &column.run.rules);
        let rule = rules.find_map(|rules| rules.get(&rows.first().rule));
        rule.cloned().unwrap_or_default()
    }

    /// Each different answer once, or none if every one is just what is expected.
    pub(super) fn answers(&self, row: &Row) -> Vec<Answer> {
        let mut answers: Vec<Answer> = Vec::new();
        for (column, result) in self.columns.iter().zip(&row.results) {
            let Some(result) = result.filter(|result| result.verdict != Verdict::Skip) else {
                continue;
            };
            let text = excerpt::answer(result);
            match answers.iter_mut().find(|answer| answer.text == text) {
                Some(answer) => answer.names += &format!(", {}", column.name),
                None => answers.push(Answer {
                    mark: mark(Some(result)),
                    text,
                    names: column.name.clone(),
                }),
            }
        }
        let expected = describe::outcome(&row.case.expected);
        if answers.iter().all(|answer| answer.text == expected) {
            answers.clear();
        }
        // Cut only now, since two long answers may differ past the cut.
        for answer in &mut answers {
            answer.text = show::clipped(&answer.text, QUESTION_WIDTH).into_owned();
        }
        answers
    }
}

impl<'a> Rows<'a> {
    pub(super) fn first(&self) -> &'a Case {
        self.0[0].case
    }

    pub(super) fn topics(&self) -> Vec<Self> {
        let topics = self.0.chunk_by(|a, b| a.case.topic() == b.case.topic());
        topics.map(Self).collect()
    }

    pub(super) fn rules(&self) -> Vec<Self> {
        let rules = self.0.chunk_by(|a, b| a.case.rule == b.case.rule);
        rules.map(Self).collect()
    }

    /// The first rule's id, without its topic.
    pub(super) fn rule_name(&self) -> String {
        show::plain(self.first().rule.rsplit('/').next().unwrap_or_default())
    }

    /// Each column's rate.
    pub(super) fn cells(&self) -> Vec<Cell> {
        self.cells_where(|_| true)
    }

    /// Each level that occurs, with each column's rate.
    pub(super) fn levels(&self) -> Vec<(Level, Vec<Cell>)> {
        let levels = Level::ALL.iter().copied();
        let levels = levels.filter(|&level| self.0.iter().any(|row| row.case.level == level));
        levels
            .map(|level| (level, self.cells_where(|other| other == level)))
            .collect()
    }

    /// How many cases each column skipped or lacks.
    pub(super) fn skipped(&self) -> Vec<usize> {
        let levels = self.levels();
        let judged = |index: usize| {
            levels
                .iter()
                .map(move |(_, cells)| cells[index].score.judged)
        };
        let skipped = |index| self.0.len() - judged(index).sum::<usize>();
        (0..self.0[0].results.len()).map(skipped).collect()
    }

    fn cells_where(&self, counts: impl Fn(Level) -> bool) -> Vec<Cell> {
        let cell = |index: usize| {
            let rows = self.0.iter().filter(|row| counts(row.case.level));
            Cell::of(rows.map(|row| (row.case.level, row.results[index])))
        };
        (0..self.0[0].results.len()).map(cell).collect()
    }
}

impl Row<'_> {
    pub(super) fn expr(&self) -> String {
        show::plain(&show::clipped(&self.case.expr, QUESTION_WIDTH))
    }

    pub(super) fn context(&self) -> String {
        show::clipped(&describe::context(self.case), QUESTION_WIDTH).into_owned()
    }

    pub(super) fn expected(&self) -> String {
        show::clipped(&describe::outcome(&self.case.expected), QUESTION_WIDTH).into_owned()
    }

    pub(super) fn marks(&self) -> Vec<Mark> {
        self.results.iter().copied().map(mark).collect()
    }

    /// Whether the implementations that ran it disagree, or the only one that did fails it.
    pub(super) fn differs(&self) -> bool {
        let ran = self.results.iter().flatten();
        let ran: Vec<_> = ran
            .filter(|result| result.verdict != Verdict::Skip && result.why_withheld().is_none())
            .collect();
        let has_failure = ran.iter().any(|result| result.verdict != Verdict::Pass);
        has_failure && (ran.len() == 1 || ran.iter().any(|result| !result.answers_as(ran[0])))
    }
}
