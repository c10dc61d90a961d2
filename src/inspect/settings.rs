//! The stencil's settings one by one, and which of them a draw's result depends on.

use crate::plan::{DrawState, draw_state, fill_state};
use crate::stream::{Command, Compare, Operation, RenderState, Stream};

/// Two values of each setting that differ in effect wherever the setting has one.
/// The first leaves every other setting free to matter.
const SAMPLES: [[Command; 2]; 7] = [
    [Command::SetStencilCompare(Compare::Equal), Command::SetStencilCompare(Compare::NotEqual)],
    [Command::SetStencilReference(1), Command::SetStencilReference(2)],
    [Command::SetStencilTestMask(0xFF), Command::SetStencilTestMask(0)],
    [Command::SetStencilWriteMask(0xFF), Command::SetStencilWriteMask(0)],
    [Command::SetStencilPass(Operation::Invert), Command::SetStencilPass(Operation::Keep)],
    [Command::SetStencilFail(Operation::Invert), Command::SetStencilFail(Operation::Keep)],
    [
        Command::SetStencilDepthFail(Operation::Invert),
        Command::SetStencilDepthFail(Operation::Keep),
    ],
];

/// The state that a command draws in, with what plays no part left out. `None` if it obeys no state.
pub fn effect(stream: &Stream, state: &RenderState, command: &Command) -> Option<DrawState> {
    match command {
        Command::Draw(draw) => {
            Some(draw_state(state, &stream.paints[draw.paint as usize]).canonical())
        }
        &Command::Fill { color, reset_depth } => {
            Some(fill_state(state, color.is_some(), reset_depth).canonical())
        }
        _ => None,
    }
}

/// The kinds of command that were never given, although what they set could change this draw.
pub fn missing(
    stream: &Stream,
    state: &RenderState,
    command: &Command,
    was_set: impl Fn(&str) -> bool,
) -> Vec<&'static str> {
    let unset: Vec<_> = SAMPLES.iter().filter(|samples| !was_set(samples[0].kind())).collect();
    let mut open = *state;
    unset.iter().for_each(|samples| open.apply(&samples[0]));
    let matters = |samples: &&[Command; 2]| {
        let mut other = open;
        other.apply(&samples[1]);
        effect(stream, &open, command) != effect(stream, &other, command)
    };
    unset.into_iter().filter(matters).map(|samples| samples[0].kind()).collect()
}
