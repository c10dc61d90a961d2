//! A command line, with what `frisket.toml` adds to it.

use std::ffi::OsString;

use clap::{ArgMatches, CommandFactory, FromArgMatches};

use super::{Cli, Command, config};
use crate::content::config::ConfigFile;
use crate::report::Error;

pub struct Invocation {
    pub command: Command,
    /// The subcommand's own, without the file's.
    pub flags: ArgMatches,
    pub config: Option<ConfigFile>,
}

pub enum Refusal {
    /// Or a request for help, which clap treats alike.
    Usage(clap::Error),
    Input(Error),
}

impl Invocation {
    /// `arguments` start with the program's name.
    pub fn parse(arguments: &[OsString]) -> Result<Self, Refusal> {
        let (command, flags) = parse(arguments)?;
        let config =
            command.scene().map(config::choose).transpose().map_err(Refusal::Input)?.flatten();
        let Some(file) = &config else { return Ok(Self { command, flags, config }) };
        // After the subcommand's name, so that the file's steps come before those of the flags.
        let mut arguments = arguments.to_vec();
        arguments.splice(2..2, config::read(file, &flags).map_err(Refusal::Input)?);
        Ok(Self { command: parse(&arguments)?.0, flags, config })
    }
}

fn parse(arguments: &[OsString]) -> Result<(Command, ArgMatches), Refusal> {
    let mut matches = Cli::command().try_get_matches_from(arguments).map_err(Refusal::Usage)?;
    let command = Cli::from_arg_matches(&matches).map_err(Refusal::Usage)?.command;
    Ok((command, matches.remove_subcommand().map(|(_, flags)| flags).unwrap_or_default()))
}
