//! The options that act once the scene has loaded. They act in the order in which they were given.

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::host::Step;

struct StepOption {
    name: &'static str,
    value: &'static str,
    help: &'static str,
    step: fn(String) -> Step,
}

const OPTIONS: [StepOption; 4] = [
    StepOption {
        name: "give",
        value: "CLASS",
        help: "Put a weapon in the player's hand (repeatable)",
        step: Step::Give,
    },
    StepOption {
        name: "command",
        value: "TEXT",
        help: "Type a console command, as the player (repeatable)",
        step: Step::Command,
    },
    StepOption {
        name: "exec",
        value: "LUA",
        help: "Run Lua after loading (repeatable)",
        step: Step::Exec,
    },
    StepOption {
        name: "exec-server",
        value: "LUA",
        help: "Run Lua on the server after loading (repeatable)",
        step: Step::ExecOnServer,
    },
];

pub struct Steps(pub Vec<Step>);

impl clap::Args for Steps {
    fn augment_args(command: Command) -> Command {
        command.args(OPTIONS.map(|StepOption { name, value, help, .. }| {
            let arg = Arg::new(name).long(name).value_name(value).help(help);
            arg.action(ArgAction::Append).allow_hyphen_values(true)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Steps {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut steps = Vec::new();
        for option in OPTIONS {
            let values = matches.get_many::<String>(option.name).into_iter().flatten();
            let positions = matches.indices_of(option.name).into_iter().flatten();
            steps.extend(positions.zip(values.cloned().map(option.step)));
        }
        steps.sort_by_key(|&(position, _)| position);
        Ok(Self(steps.into_iter().map(|(_, step)| step).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
