//! The Lua that is embedded in the binary.

pub const BOOT: &str = include_str!("../../lua/boot.lua");

macro_rules! library {
    ($($name:literal)*) => {
        /// A file by its path under `lua`.
        pub fn source(name: &str) -> Option<&'static str> {
            match name {
                $($name => Some(include_str!(concat!("../../lua/", $name))),)*
                _ => None,
            }
        }
    };
}

library! {
    "base/clock.lua" "base/color.lua" "base/convar.lua" "base/enums.lua" "base/file.lua"
    "base/game.lua" "base/json.lua" "base/list.lua" "base/math.lua" "base/print.lua"
    "base/string.lua" "base/table.lua" "base/types.lua" "base/utf8.lua" "base/util.lua"
    "base/vector.lua"
    "core/checkpoint.lua" "core/errors.lua" "core/order.lua" "core/registry.lua" "core/sandbox.lua"
    "draw/draw.lua" "draw/fonts.lua" "draw/markup.lua" "draw/material.lua" "draw/postprocess.lua"
    "draw/render.lua"
    "frisket/stencil.lua"
    "game/frame.lua" "game/hook.lua" "game/include.lua" "game/inert.lua" "game/input.lua"
    "game/loader.lua" "game/team.lua" "game/timer.lua"
    "panels/animation.lua" "panels/containers.lua" "panels/controls.lua" "panels/label.lua"
    "panels/layout.lua" "panels/paint.lua" "panels/panel.lua" "panels/pointer.lua" "panels/skin.lua"
    "panels/vgui.lua"
    "testing/expect.lua" "testing/frame.lua" "testing/runner.lua" "testing/stub.lua"
    "world/appearance.lua" "world/classes.lua" "world/drawing.lua" "world/entity.lua"
    "world/ents.lua" "world/halo.lua" "world/handles.lua" "world/network.lua" "world/physics.lua"
    "world/player.lua" "world/records.lua" "world/spawn.lua" "world/trace.lua" "world/transform.lua"
    "world/weapon.lua" "world/activities.lua" "world/effects.lua" "world/net.lua"
    "world/particles.lua"
}
