//! The flags that choose a profile and a library.

use conform_runner::protocol::Chosen;

#[derive(clap::Args)]
#[command(next_help_heading = "Profile and library")]
pub(super) struct Choosing {
    /// Whose rules hold: ibm or ansi for REXX, manual, ace11 or ace12 for Advantage; may be repeated
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = checked(Chosen::profile))]
    profile: Vec<String>,
    /// Which functions: core, full, or extended, which adds times and field types for Advantage
    #[arg(long, value_name = "NAME", value_parser = checked(Chosen::library))]
    library: Option<String>,
}

fn checked(
    choose: fn(&mut Chosen, &str) -> Result<(), String>,
) -> impl Fn(&str) -> Result<String, String> + Clone {
    move |name| choose(&mut Chosen::default(), name).map(|()| name.to_owned())
}

impl Choosing {
    pub(super) fn chosen(&self) -> Chosen {
        let mut chosen = Chosen::default();
        // clap has refused every name that these would.
        self.profile
            .iter()
            .for_each(|name| drop(chosen.profile(name)));
        self.library
            .iter()
            .for_each(|name| drop(chosen.library(name)));
        chosen
    }
}
