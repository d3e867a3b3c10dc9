//! Puts the flags that say how a recording is read on the command line.

use clap::{Arg, ArgAction, ArgMatches, Command, Error};

use crate::formats::options::{FLAGS, Flag, ReadOptions};

/// The flags for a ground truth, or with `--measured-` before them those for a sensor's list.
pub struct ReadFlags<const IS_MEASURED: bool>(pub ReadOptions);

impl<const IS_MEASURED: bool> ReadFlags<IS_MEASURED> {
    /// Each flag with its name on the command line.
    fn all() -> impl Iterator<Item = (&'static Flag, String)> {
        let prefix = if IS_MEASURED { "measured-" } else { "" };
        let flags = FLAGS
            .iter()
            .filter(|flag| flag.is_for_lists || !IS_MEASURED);
        flags.map(move |flag| (flag, format!("{prefix}{}", flag.name)))
    }

    fn argument((flag, name): (&'static Flag, String)) -> Arg {
        let help = if IS_MEASURED {
            format!("As --{}, for the measured file", flag.name)
        } else {
            flag.help.to_owned()
        };
        // Without a feature of its own, clap takes only names that live for ever.
        let name: &'static str = name.leak();
        let argument = Arg::new(name).long(name).help(help);
        if flag.value.is_empty() {
            return argument.action(ArgAction::SetTrue);
        }
        let tried = move |text: &str| {
            let outcome = ReadOptions::default().set(flag, text);
            outcome.map(|()| text.to_owned())
        };
        let may_be_negative = ["ANGLE", "POINT"].contains(&flag.value);
        (argument.action(ArgAction::Append).value_name(flag.value))
            .allow_hyphen_values(may_be_negative)
            .value_parser(tried)
    }
}

impl<const IS_MEASURED: bool> clap::Args for ReadFlags<IS_MEASURED> {
    fn augment_args(command: Command) -> Command {
        command.args(Self::all().map(Self::argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const IS_MEASURED: bool> clap::FromArgMatches for ReadFlags<IS_MEASURED> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut flags = Self(ReadOptions::default());
        flags.update_from_arg_matches(matches)?;
        Ok(flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        for (flag, name) in Self::all() {
            let values = if flag.value.is_empty() {
                Vec::from_iter(matches.get_flag(&name).then(String::new))
            } else {
                let given = matches.get_many::<String>(&name);
                given.into_iter().flatten().cloned().collect()
            };
            for value in values {
                let invalid = |cause| Error::raw(clap::error::ErrorKind::InvalidValue, cause);
                self.0.set(flag, &value).map_err(invalid)?;
            }
        }
        Ok(())
    }
}
