//! A frame that nobody has read, and whose only lasting work is to copy into textures.
//!
//! A blurred backdrop copies the screen in every frame, and no later frame looks at that copy. So such
//! a frame waits, and reaches the GPU only if what comes next could see what it left.

use super::Backend;
use crate::report::Error;
use crate::stream::{Command, Stream, TextureId};

pub struct Postponed {
    stream: Stream,
    copies: Vec<TextureId>,
}

impl Postponed {
    /// `None` if the frame draws on a render target.
    pub fn new(frame: &Stream) -> Option<Self> {
        let mut copies = Vec::new();
        for command in &frame.commands {
            match command {
                Command::SetTarget(target) if target.color != TextureId::SCREEN => return None,
                Command::Copy { to, .. } if !copies.contains(&to.color) => copies.push(to.color),
                _ => {}
            }
        }
        Some(Self { stream: frame.untraced(), copies })
    }

    /// Replays it, unless `next` overwrites each of its copies unseen.
    pub fn settle(self, next: &Stream, backend: &dyn Backend) -> Result<(), Error> {
        if self.copies.iter().all(|&texture| overwrites_unseen(next, texture)) {
            return Ok(());
        }
        backend.replay(&[], &self.stream, &self.stream.head(usize::MAX))
    }
}

/// Whether the first thing that a stream does with a texture is to copy over it.
fn overwrites_unseen(stream: &Stream, texture: TextureId) -> bool {
    let first_use = stream.commands.iter().find_map(|command| match command {
        Command::Copy { from, .. } if from.color == texture => Some(false),
        Command::Copy { to, .. } if to.color == texture => Some(true),
        Command::SetTarget(target) if target.color == texture => Some(false),
        Command::Draw(draw) => {
            let mut sampled = stream.paints[draw.paint as usize].textures.iter().flatten();
            sampled.any(|sampled| sampled.texture == texture).then_some(false)
        }
        _ => None,
    });
    first_use == Some(true)
}
