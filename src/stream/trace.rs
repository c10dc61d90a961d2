use std::cell::LazyCell;
use std::sync::Arc;

use serde::Serialize;

use super::Vertex;
use crate::report::Site;

/// What tools need to speak about a stream in terms of the script. Replay never reads it.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// One for each command.
    pub origins: Vec<Origin>,
    /// Each with the number of commands that came before it.
    pub events: Vec<(usize, Origin, Event)>,
    /// How many origins, events and withheld draws there were before the call in progress.
    pub before_call: [usize; 3],
    /// Set while the frames run that nobody will ask about.
    pub skips_origins: bool,
    /// `None` unless something asked, since it costs as much as drawing.
    pub withheld: Option<WithheldLog>,
}

impl Trace {
    pub fn begin_call(&mut self) {
        let withheld = self.withheld.as_ref().map_or(0, |log| log.draws.len());
        self.before_call = [self.origins.len(), self.events.len(), withheld];
    }

    /// Gives all that the call added its origin. That is dear to find, and most calls add nothing.
    pub fn end_call(&mut self, origin: impl FnOnce() -> Origin) {
        if self.skips_origins {
            return;
        }
        let [commands, events, withheld] = self.before_call;
        let events = self.events.iter_mut().skip(events).map(|(_, origin, _)| origin);
        let withheld = self.withheld.iter_mut().flat_map(|log| log.draws.iter_mut().skip(withheld));
        let added = self.origins.iter_mut().skip(commands).chain(events);
        let origin = LazyCell::new(origin);
        added.chain(withheld.map(|draw| &mut draw.origin)).for_each(|it| *it = origin.clone());
    }
}

/// The geometry that scripts asked for and that never became a command.
#[derive(Clone, Debug, Default)]
pub struct WithheldLog {
    pub draws: Vec<Withheld>,
    triangles: usize,
}

impl WithheldLog {
    /// No limit counts what is not drawn, so the log has its own.
    const MOST_TRIANGLES: usize = 1 << 20;

    pub fn is_full(&self) -> bool {
        self.triangles >= Self::MOST_TRIANGLES
    }

    pub fn push(&mut self, draw: Withheld) {
        self.triangles += draw.triangles.len();
        self.draws.push(draw);
    }
}

#[derive(Clone, Debug)]
pub struct Withheld {
    /// The number of commands that came before it.
    pub index: usize,
    pub origin: Origin,
    pub obstacle: Obstacle,
    pub triangles: Vec<[Vertex; 3]>,
    /// Whether the command at `index` is the rest of the same draw.
    pub has_remainder: bool,
}

/// What keeps geometry from a pixel before the stencil and depth tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Obstacle {
    Transparent,
    NegativeSize,
    HiddenMaterial,
    NegativeViewport,
    ClipPlane,
    PanelClip,
    Winding,
    NearPlane,
    FarPlane,
    Viewport,
    Scissor,
    AlphaTest,
    /// A compiled pixel shader discarded it, or gave it no alpha.
    PixelShader,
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
    /// The frame has done its thinking, and its render hooks begin.
    Rendering,
    /// A script got the player while loading, when the game has none yet.
    EarlyPlayer,
    /// A script on the client called a function that the game has only on the server.
    LentCall,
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
