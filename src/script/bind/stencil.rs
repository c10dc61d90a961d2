//! The stencil, and the clears that go with it.

use crate::api::Realm;
use crate::engine::{Notices, Recorder, Result};
use crate::script::args::{Bits, Rgba, numbered};
use crate::script::registry::Api;
use crate::stream::{Command, Compare, Operation, Rect, StencilFace};

pub fn register(api: &mut Api) {
    api.realm(Realm::Client);
    api.exact("render.SetStencilEnable", |recorder: &mut Recorder, on: bool| {
        recorder.record(Command::SetStencilEnable(on))
    });
    api.exact("render.SetStencilReferenceValue", |recorder: &mut Recorder, Bits(value)| {
        recorder.record(Command::SetStencilReference(value))
    });
    api.exact("render.SetStencilTestMask", |recorder: &mut Recorder, Bits(mask)| {
        recorder.record(Command::SetStencilTestMask(mask))
    });
    api.exact("render.SetStencilWriteMask", |recorder: &mut Recorder, Bits(mask)| {
        recorder.record(Command::SetStencilWriteMask(mask))
    });
    api.exact("render.SetStencilCompareFunction", setter(Compare::ALL, Command::SetStencilCompare));
    api.exact("render.SetStencilPassOperation", setter(Operation::ALL, Command::SetStencilPass));
    api.exact("render.SetStencilFailOperation", setter(Operation::ALL, Command::SetStencilFail));
    api.exact(
        "render.SetStencilZFailOperation",
        setter(Operation::ALL, Command::SetStencilDepthFail),
    );

    api.exact("render.ClearStencil", |recorder: &mut Recorder| recorder.clear_stencil(None, 0));
    api.exact(
        "render.ClearStencilBufferRectangle",
        |recorder: &mut Recorder, [x0, y0, x1, y1]: [i32; 4], Bits(value)| {
            recorder.clear_stencil(Some(Rect::new(x0, y0, x1, y1)), value)
        },
    );
    api.exact(
        "render.ClearBuffersObeyStencil",
        |recorder: &mut Recorder, color: [u8; 4], reset_depth: bool| {
            recorder.record(Command::Fill { color: Some(color), reset_depth })
        },
    );
    api.exact("render.PerformFullScreenStencilOperation", |recorder: &mut Recorder| {
        recorder.record(Command::Fill { color: None, reset_depth: false })
    });
    api.exact(
        "render.Clear",
        |recorder: &mut Recorder, Rgba(color), _: [bool; 3], depth: bool, stencil: bool| {
            recorder.clear(Some(color), depth, stencil)
        },
    );
    // The game wipes the stencil too, unless told not to.
    api.exact("render.ClearDepth", |recorder: &mut Recorder, stencil: Option<bool>| {
        recorder.clear(None, true, stencil.unwrap_or(true))
    });

    api.exact(
        "frisket.SetStencilBackFace",
        |recorder: &mut Recorder, numbers: Option<[i32; 4]>| {
            let face = numbers.map(|[compare, fail, depth_fail, pass]| {
                let [fail, depth_fail, pass] =
                    [fail, depth_fail, pass].map(|number| numbered(&Operation::ALL, 1, number));
                Some(StencilFace {
                    compare: numbered(&Compare::ALL, 1, compare)?,
                    fail: fail?,
                    depth_fail: depth_fail?,
                    pass: pass?,
                })
            });
            let face = face.map(|face| {
                face.ok_or("stencil functions and operations are numbered from 1 to 8")
            });
            recorder.record(Command::SetStencilBackFace(face.transpose()?))
        },
    );
}

/// The game takes any number without complaint, so one that means nothing is a warning and no error.
fn setter<T: Copy + 'static>(
    all: [T; 8],
    command: fn(T) -> Command,
) -> impl Fn(&mut Recorder, &mut Notices, i32) -> Result {
    move |recorder, notices, number| match numbered(&all, 1, number) {
        Some(value) => recorder.record(command(value)),
        None => {
            notices.warn(
                "invalid-constant",
                format!(
                    "{number} is no stencil constant (they run from 1 to 8), so the call is ignored"
                ),
            );
            Ok(())
        }
    }
}
