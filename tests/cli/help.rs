//! The help and the completions.

use crate::support::Sandbox;

#[test]
fn every_command_has_an_example_and_a_completion() {
    let sandbox = Sandbox::new();
    let help = sandbox.conform(&["--help"]).exits(0).stdout;
    let completions = sandbox.conform(&["completions", "bash"]).exits(0).stdout;
    let lines = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = lines
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert_eq!(commands.len(), 17, "{commands:?}");
    for command in commands {
        let help = sandbox.conform(&[command, "--help"]).exits(0).stdout;
        assert!(
            help.split_once("Example")
                .is_some_and(|(_, examples)| examples.contains("conform ")),
            "{help}"
        );
        assert!(
            completions.contains(&format!("conform,{command})")),
            "{command}"
        );
    }
}
