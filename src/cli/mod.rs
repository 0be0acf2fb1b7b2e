//! One file a command. The files without a command hold what several share.

mod adapter;
mod book;
mod check;
mod choosing;
mod completions;
pub(crate) mod console;
mod diff;
mod eval;
mod explain;
mod export;
mod fuzz;
mod giving;
mod list;
mod matrix;
mod program;
mod record;
mod reporting;
mod run;
mod scan;
mod schema;
mod selecting;
mod serve;
mod signals;
mod target;

use clap::CommandFactory;

/// A conformance test kit for IBM REXX expressions and the Advantage (xBase) expression engine.
#[derive(clap::Parser)]
#[command(name = "conform", version, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Example:
  conform run --impl ./my-rexx

Exit status: 0 conforms, 1 does not, 2 could not judge.";

#[derive(clap::Subcommand)]
enum Command {
    Run(run::Run),
    List(list::List),
    Explain(explain::Explain),
    Eval(eval::Eval),
    Scan(scan::Scan),
    Record(record::Record),
    Check(check::Check),
    Fuzz(fuzz::Fuzz),
    Diff(diff::Diff),
    Matrix(matrix::Matrix),
    Book(book::Book),
    Program(program::Program),
    Adapter(adapter::Adapter),
    Export(export::Export),
    Schema(schema::Schema),
    Serve(serve::Serve),
    Completions(completions::Completions),
}

impl Cli {
    pub(crate) fn execute(self) -> console::Judged {
        match self.command {
            Command::Run(command) => command.execute(),
            Command::List(command) => command.execute(),
            Command::Explain(command) => command.execute(),
            Command::Eval(command) => command.execute(),
            Command::Scan(command) => command.execute(),
            Command::Record(command) => command.execute(),
            Command::Check(command) => command.execute(),
            Command::Fuzz(command) => command.execute(),
            Command::Diff(command) => command.execute(),
            Command::Matrix(command) => command.execute(),
            Command::Book(command) => command.execute(),
            Command::Program(command) => command.execute(),
            Command::Adapter(command) => command.execute(),
            Command::Export(command) => command.execute(),
            Command::Schema(command) => command.execute(),
            Command::Serve(command) => command.execute(),
            Command::Completions(command) => command.execute(Cli::command()),
        }
    }
}
