use std::sync::Arc;

use crate::report::Site;

/// What tools need to speak about a stream in terms of the script. Replay never reads it.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// One for each command.
    pub origins: Vec<Origin>,
    /// Each with the number of commands that came before it.
    pub events: Vec<(usize, Origin, Event)>,
    /// The call in progress.
    pub current: Origin,
}

#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// The function that the script called.
    pub call: Arc<str>,
    /// The script's line; `None` for what Frisket does by itself, like drawing the stage.
    pub site: Option<Site>,
    /// Whether the script made the call itself, rather than through one of Frisket's Lua functions.
    pub direct: bool,
}

/// Something that a script did which left no command, or which the command alone does not show.
#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    /// A hook, an entity's drawing method or a panel's `Paint` begins.
    Enter(Arc<str>),
    Leave,
    /// A halo starts or stops redrawing an entity.
    Halo(bool),
    /// A `surface` draw was skipped because its alpha was 0.
    SkippedTransparent,
    /// The next draw has texels that are see-through, and no alpha test to discard them.
    SeeThrough,
    /// The next draw is a `surface.DrawPoly`.
    Polygon {
        is_2d: bool,
        /// It has no texture coordinates, but a texture that its hook did not choose.
        has_leftover_texture: bool,
    },
    /// A screen quad is about to switch the scissor off.
    ScissorDropped,
    /// The next draw is 2D, yet depth-tested.
    DepthTested2d,
}
