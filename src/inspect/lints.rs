//! Drawing mistakes that show in a traced stream. A lint speaks only when it is sure.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::settings;
use crate::plan::{DrawState, draw_state};
use crate::report::{Diagnostic, Site};
use crate::stream::{
    BlendFactor, Clear, Command, Event, Origin, Paint, RenderState, Stream, TextureId, Winding,
};

/// Reads one frame after another. It remembers what render targets carry between them.
#[derive(Default)]
pub struct Linter {
    /// The depth buffers that have been cleared at some time.
    cleared_depths: FxHashSet<TextureId>,
    /// What is known of each target's alpha. One that is not here is as it was made: 0.
    alphas: FxHashMap<TextureId, Alpha>,
}

#[derive(Clone, Copy, PartialEq)]
enum Alpha {
    Zero,
    /// Colour has been drawn, and alpha is still 0 everywhere.
    ZeroUnderColor,
    Written,
}

/// A hook, a drawing method or a `Paint` that is running.
struct Scope {
    name: Arc<str>,
    /// The kinds of command given in it, or in what it called.
    given: FxHashSet<&'static str>,
    /// Where it switched the stencil on, if it has not switched it off.
    enabled_at: Option<Site>,
}

/// What has happened to one stencil buffer since a script last cleared it on purpose.
#[derive(Default)]
struct Mask {
    is_drawn: bool,
    /// Mistakes in the mask, which matter once something is tested against it.
    flaws: Vec<Diagnostic>,
    wiped: Option<Diagnostic>,
}

struct Frame<'a> {
    linter: &'a mut Linter,
    stream: &'a Stream,
    state: RenderState,
    scopes: Vec<Scope>,
    /// Scopes that ended with the stencil on. The second half of a pair may yet switch it off.
    left_enabled: Vec<Scope>,
    masks: FxHashMap<Option<TextureId>, Mask>,
    is_in_halo: bool,
    is_rendering: bool,
    /// Draws to the screen that came before the render hooks. A copy of the screen may yet give them a use.
    early_draws: Vec<Diagnostic>,
    findings: Vec<Diagnostic>,
}

impl Linter {
    pub fn read(&mut self, stream: &Stream) -> Vec<Diagnostic> {
        let Some(trace) = &stream.trace else { return Vec::new() };
        let (scopes, left_enabled, masks, findings) = Default::default();
        let mut frame = Frame {
            linter: self,
            stream,
            state: stream.start,
            scopes,
            left_enabled,
            masks,
            is_in_halo: false,
            is_rendering: false,
            early_draws: Vec::new(),
            findings,
        };
        let mut events = trace.events.iter().peekable();
        for index in 0..=stream.commands.len() {
            let command = stream.commands.get(index).zip(stream.origin(index));
            while let Some((_, origin, event)) = events.next_if(|(before, ..)| *before == index) {
                // An event about the next draw is void if that draw came to nothing.
                frame.event(
                    event,
                    origin,
                    command.filter(|(_, own)| own.site == origin.site).map(|(command, _)| command),
                );
            }
            if let Some((command, origin)) = command {
                frame.command(command, origin);
            }
        }
        for Scope { name, enabled_at, .. } in frame.left_enabled {
            frame.findings.push(
                Diagnostic::warning(
                    "stencil-left-enabled",
                    format!("the stencil is still enabled when {name} returns"),
                )
                .at(enabled_at)
                .with_help(
                    "call render.SetStencilEnable(false), or everything drawn later is tested too",
                ),
            );
        }
        frame.findings.append(&mut frame.early_draws);
        frame.findings
    }
}

/// Whether `second` is the hook that is meant to undo what `first` set up.
fn is_partner(first: &str, second: &str) -> bool {
    (first, second) == ("PANEL:Paint", "PANEL:PaintOver")
        || first.strip_prefix("Pre").is_some_and(|rest| second.strip_prefix("Post") == Some(rest))
}

/// A draw that changes the stencil whatever it holds.
fn is_mask(state: &DrawState) -> bool {
    state.pipeline.writes_stencil() && !state.pipeline.reads_stencil()
}

fn finding(rule: &'static str, origin: &Origin, message: &str, help: &str) -> Diagnostic {
    Diagnostic::warning(rule, message).at(origin.site.clone()).with_help(help)
}

impl Frame<'_> {
    fn mask(&mut self) -> &mut Mask {
        self.masks.entry(self.state.target.depth.map(|depth| depth.owner)).or_default()
    }

    fn event(&mut self, event: &Event, origin: &Origin, next: Option<&Command>) {
        let effect = next.and_then(|command| settings::effect(self.stream, &self.state, command));
        match event {
            Event::Enter(name) => self.scopes.push(Scope {
                name: name.clone(),
                given: FxHashSet::default(),
                enabled_at: None,
            }),
            Event::Leave => self
                .left_enabled
                .extend(self.scopes.pop().filter(|scope| scope.enabled_at.is_some())),
            Event::Halo(is_inside) => self.is_in_halo = *is_inside,
            Event::Rendering => self.is_rendering = true,
            _ if origin.site.is_none() => {}
            Event::SkippedTransparent
                if is_mask(&draw_state(&self.state, &Paint::default()).canonical()) =>
            {
                let help = "use alpha 1, or full alpha with STENCIL_NEVER and a fail operation";
                self.mask().flaws.push(finding(
                    "transparent-mask",
                    origin,
                    "this mask has alpha 0, so the game skips it and writes no stencil",
                    help,
                ));
            }
            // The mask of a halo is not the script's.
            Event::SeeThrough if !self.is_in_halo && effect.as_ref().is_some_and(is_mask) => {
                let message = "this mask has see-through parts, and they write the stencil too: its whole rectangle is marked";
                let help =
                    "draw the shape with surface.DrawPoly, or use a material with $alphatest";
                self.mask().flaws.push(finding("see-through-mask", origin, message, help));
            }
            &Event::Polygon { is_2d, has_leftover_texture } => {
                if let (Some(Command::Draw(draw)), Some(effect)) = (next, effect) {
                    let windings: Vec<_> = self
                        .stream
                        .triangles(draw.indices.clone())
                        .filter_map(Winding::of)
                        .collect();
                    if is_2d
                        && !windings.is_empty()
                        && windings.iter().all(|&winding| effect.pipeline.cull == Some(winding))
                    {
                        let help = "list the vertices in the opposite order: the game shows only clockwise polygons";
                        self.findings.push(finding(
                            "culled-polygon",
                            origin,
                            "this polygon is culled for its winding",
                            help,
                        ));
                    } else if has_leftover_texture && effect.pipeline.channels != 0 {
                        let message = "this polygon has no texture coordinates, but is drawn with a texture that was left bound";
                        self.findings.push(finding(
                            "leftover-texture",
                            origin,
                            message,
                            "call draw.NoTexture() first",
                        ));
                    }
                }
            }
            Event::ScissorDropped => {
                let message = "a screen quad switches the scissor rectangle off, for itself and all that follows";
                self.findings.push(finding(
                    "scissor-lost",
                    origin,
                    message,
                    "use surface.DrawTexturedRect, which obeys the scissor",
                ));
            }
            Event::DepthTested2d => {
                let own_depth =
                    self.state.target.depth.filter(|depth| depth.owner != TextureId::SCREEN);
                if own_depth.is_some_and(|depth| !self.linter.cleared_depths.contains(&depth.owner))
                {
                    let message = "this draw is depth-tested against a render target whose depth was never cleared, so in the game it may vanish";
                    self.findings.push(finding(
                        "uncleared-depth",
                        origin,
                        message,
                        "call render.ClearDepth() after pushing the target",
                    ));
                }
            }
            Event::SkippedTransparent
            | Event::SeeThrough
            | Event::EarlyPlayer
            | Event::LentCall => {}
        }
    }

    fn command(&mut self, command: &Command, origin: &Origin) {
        let is_stencil_clear =
            matches!(command, Command::Clear(Clear { stencil: Some(_), color: None, .. }));
        if self.is_in_halo
            && origin.site.is_some()
            && (command.kind().contains("Stencil") || is_stencil_clear)
        {
            // One line is enough to point at; the rest of the method would only repeat it.
            self.is_in_halo = false;
            let help = "return early when halo.RenderedEntity() == self";
            self.findings.push(finding(
                "halo-stencil",
                origin,
                "this changes the stencil while a halo redraws the entity, so the screen flashes",
                help,
            ));
        }
        match (command, settings::effect(self.stream, &self.state, command)) {
            (_, Some(effect)) => self.draw(command, origin, &effect),
            (Command::Clear(clear), _) => self.clear(clear, origin),
            (Command::Copy { to, .. }, _) => {
                if !self.is_rendering {
                    self.early_draws.clear();
                }
                self.linter.alphas.insert(to.color, Alpha::Written);
            }
            (&Command::SetStencilEnable(is_enabled), _) => self.enable(is_enabled, origin),
            _ => {}
        }
        for scope in &mut self.scopes {
            scope.given.insert(command.kind());
        }
        self.state.apply(command);
    }

    fn enable(&mut self, is_enabled: bool, origin: &Origin) {
        if !is_enabled {
            let closes =
                |open: &Scope| self.scopes.iter().any(|scope| is_partner(&open.name, &scope.name));
            self.left_enabled.retain(|open| !closes(open));
            self.scopes.iter_mut().for_each(|scope| scope.enabled_at = None);
        } else if let Some(scope) = self.scopes.last_mut() {
            scope.enabled_at = scope.enabled_at.take().or(origin.site.clone());
        }
    }

    fn clear(&mut self, clear: &Clear, origin: &Origin) {
        let target = self.state.target;
        if clear.depth {
            self.linter.cleared_depths.extend(target.depth.map(|depth| depth.owner));
        }
        if let Some([.., alpha]) =
            clear.color.filter(|color| color[3] != 0 || clear.rect.contains(target.rect()))
        {
            self.linter
                .alphas
                .insert(target.color, if alpha == 0 { Alpha::Zero } else { Alpha::Written });
        }
        let Some(value) = clear.stencil else { return };
        let (culprit, help) = match (&*origin.call, origin.direct) {
            ("render.ClearDepth", _) => {
                ("render.ClearDepth", "pass false to keep the stencil: render.ClearDepth(false)")
            }
            (_, false) if clear.color.is_some() => (
                "render.RenderView",
                "render the view into a target first, and draw that through the mask",
            ),
            _ => return *self.mask() = Mask { is_drawn: value != 0, ..Mask::default() },
        };
        let wiped = finding(
            "mask-wiped",
            origin,
            &format!("{culprit} wipes a mask that is tested afterwards"),
            help,
        );
        let was_drawn = self.mask().is_drawn && origin.site.is_some();
        *self.mask() = Mask { wiped: was_drawn.then_some(wiped), ..Mask::default() };
    }

    fn draw(&mut self, command: &Command, origin: &Origin, effect: &DrawState) {
        let mask = self.mask();
        if is_mask(effect) {
            (mask.is_drawn, mask.wiped) = (true, None);
        } else if effect.pipeline.reads_stencil() {
            let confirmed: Vec<_> = mask.flaws.drain(..).chain(mask.wiped.take()).collect();
            self.findings.extend(confirmed);
        }
        self.check_timing(origin, effect);
        self.check_inheritance(command, origin);
        self.check_alpha(origin, effect);
    }

    fn check_timing(&mut self, origin: &Origin, effect: &DrawState) {
        let is_on_screen = effect.target.color == TextureId::SCREEN;
        // One line is enough to point at.
        if !self.is_rendering
            && is_on_screen
            && origin.site.is_some()
            && self.early_draws.is_empty()
        {
            let message = "this draws to the screen outside any render hook, so it never shows";
            let help = "draw in a hook such as HUDPaint or PostDrawTranslucentRenderables, or into a render target";
            self.early_draws.push(finding("outside-render-hook", origin, message, help));
        }
    }

    fn check_inheritance(&mut self, command: &Command, origin: &Origin) {
        let Some(owner) = self.scopes.iter().rfind(|scope| scope.enabled_at.is_some()) else {
            return;
        };
        let was_set = |kind: &str| self.scopes.iter().any(|scope| scope.given.contains(kind));
        let missing = settings::missing(self.stream, &self.state, command, was_set);
        if missing.is_empty() || origin.site.is_none() {
            return;
        }
        let calls =
            missing.iter().map(|kind| format!("render.{kind}")).collect::<Vec<_>>().join(", ");
        let message =
            format!("this draw depends on stencil state that {} never set: {calls}", owner.name);
        let help = "set it before drawing: other addons and halos leave any state behind";
        self.findings.push(finding("inherited-stencil-state", origin, &message, help));
        // Each omission is reported at the first draw that it affects.
        self.scopes.iter_mut().for_each(|scope| scope.given.extend(&missing));
    }

    fn check_alpha(&mut self, origin: &Origin, effect: &DrawState) {
        let (alphas, pipeline) = (&mut self.linter.alphas, &effect.pipeline);
        let needs_alpha = pipeline.shader.alpha_test
            || pipeline.blend.is_some_and(|blend| blend.color.source == BlendFactor::SrcAlpha);
        // A compiled shader makes its own.
        let needs_alpha = needs_alpha && pipeline.shader.compiled().is_none();
        let shown = effect.textures[0].and_then(|sampled| alphas.get(&sampled.texture));
        if needs_alpha && shown == Some(&Alpha::ZeroUnderColor) {
            let message = "this shows a render target whose alpha is still 0, so nothing appears";
            let help = "blended draws leave a target's alpha alone: wrap them in render.OverrideAlphaWriteEnable(true, true)";
            self.findings.push(finding("target-alpha", origin, message, help));
        }
        let alpha = alphas.entry(effect.target.color).or_insert(Alpha::Zero);
        if pipeline.channels & crate::plan::Pipeline::ALPHA != 0 || !effect.target.has_alpha {
            *alpha = Alpha::Written;
        } else if pipeline.channels != 0 && *alpha == Alpha::Zero {
            *alpha = Alpha::ZeroUnderColor;
        }
    }
}
