//! A stencil operation given as a compare function, or the reverse.

use super::facts::ConstantArgument;
use super::project::Source;
use crate::api::catalog;
use crate::report::Diagnostic;

const COMPARISONS: [&str; 8] =
    ["NEVER", "LESS", "EQUAL", "LESSEQUAL", "GREATER", "NOTEQUAL", "GREATEREQUAL", "ALWAYS"];

pub fn report(source: &Source) -> impl Iterator<Item = Diagnostic> {
    let arguments = source.facts.constant_arguments.iter();
    arguments.filter_map(|argument| Some(source.blame(mismatch(argument)?, argument.line)))
}

fn mismatch(ConstantArgument { function, constant, .. }: &ConstantArgument) -> Option<Diagnostic> {
    let setting = function.strip_prefix("render.SetStencil")?;
    let (_, word) = constant.strip_prefix("STENCIL")?.split_once('_')?;
    catalog::named(constant).next()?;
    let (given, wanted) = match (setting, COMPARISONS.contains(&word)) {
        ("CompareFunction", false) => ("an operation", "a compare function"),
        ("PassOperation" | "FailOperation" | "ZFailOperation", true) => {
            ("a compare function", "an operation")
        }
        _ => return None,
    };
    let message = format!("`{constant}` is {given}, but {function} takes {wanted}");
    let help = "the two kinds share their numbers, so the game silently uses another";
    Some(Diagnostic::warning("wrong-constant", message).with_help(help))
}
