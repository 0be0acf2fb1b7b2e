//! `conform adapter`

use clap::ValueEnum;

use super::console::{self, Judged};

/// List the adapters that come with the kit, or print one
///
/// An adapter puts an evaluator behind the protocol. Its first line is the command that builds or
/// runs it, once it is saved under the file name in the list.
#[derive(clap::Args)]
#[command(after_help = "Example:
  conform adapter python > template.py
  conform run --impl \"python3 template.py\"")]
pub(crate) struct Adapter {
    /// The adapter to print
    name: Option<Name>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Name {
    /// Advantage's client library, or a clone of it
    Ace,
    /// Harbour's macro compiler
    Harbour,
    /// A start for your own evaluator in Node.js
    Node,
    /// A start for your own evaluator in Python
    Python,
    /// The expression engine of the C++ library xbase64
    Xbase64,
    /// A start for your own evaluator in C
    C,
}

impl Name {
    /// The file's name, which its first line relies on, and its text.
    fn file(self) -> (&'static str, &'static str) {
        macro_rules! embedded {
            ($file:literal) => {
                ($file, include_str!(concat!("../../adapters/", $file)))
            };
        }
        match self {
            Self::Ace => embedded!("ace.py"),
            Self::C => embedded!("template.c"),
            Self::Harbour => embedded!("harbour.prg"),
            Self::Node => embedded!("template.js"),
            Self::Python => embedded!("template.py"),
            Self::Xbase64 => embedded!("xbase64.cpp"),
        }
    }
}

impl Adapter {
    pub(super) fn execute(self) -> Judged {
        match self.name {
            Some(name) => console::print(name.file().1),
            None => console::print(listing()),
        }
        .map(|()| true)
    }
}

fn listing() -> String {
    let row = |name: &str, file: &str, about: &str| format!("{name:<9}{file:<13}{about}\n");
    let rows = Name::value_variants().iter().filter_map(|name| {
        let value = name.to_possible_value()?;
        let about = value.get_help()?.to_string();
        Some(row(value.get_name(), name.file().0, &about))
    });
    row("NAME", "FILE", "FOR")
        + &rows.collect::<String>()
        + "\nSave one with `conform adapter NAME > FILE`. Its first line builds or runs it.\n"
}
