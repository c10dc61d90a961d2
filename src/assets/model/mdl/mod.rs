//! Source's models, in the finest level of detail.
//!
//! The MDL file has the bones and sequences, and names meshes and materials. The VVD holds vertices,
//! the VTX triangles, and an ANI the frames that were left out of the MDL.

mod bones;
mod layout;
mod meshes;
mod sequences;
mod tracks;

use std::rc::Rc;

use super::{AnimationSet, Model, Rig, Surface};
use crate::assets::bytes::{Bytes, Offset};
use layout::Header;

/// The engine's own bounds on materials, attachments and the like are far below this.
const MOST_NAMES: usize = 256;

/// Finds a file by its game path.
pub type ReadFile<'a> = &'a dyn Fn(&str) -> Option<Result<Vec<u8>, String>>;

/// Offsets let a small file name the same data without end, so all that is read is counted.
#[derive(Clone, Copy)]
struct Budget(usize);

impl Budget {
    fn spend(&mut self, amount: usize) -> Result<(), String> {
        self.0 = self.0.checked_sub(amount).ok_or("it is larger than the vertex limit allows")?;
        Ok(())
    }
}

/// `stem` is the file's path without `.mdl`, and `budget` bounds the vertices.
pub fn decode(mdl: Vec<u8>, stem: &str, read: ReadFile, budget: usize) -> Result<Model, String> {
    let file = Rc::from(mdl);
    let (mdl, header) = (Bytes(&file), header(&file)?);
    let animations = sequences::read(&file, &header, read, Budget(budget))?;
    let beside = |endings: &[&str]| {
        let found = endings.iter().find_map(|end| read(&format!("{stem}.{end}")));
        found.ok_or_else(|| format!("{stem}.{} is missing", endings[0]))?
    };
    // A model that only holds animations has no other files.
    let (parts, body_groups) = match header.body_parts.count() {
        0 => Default::default(),
        _ => {
            let vvd = beside(&["vvd"])?;
            let vtx = beside(&["dx90.vtx", "vtx", "dx80.vtx", "sw.vtx"])?;
            let bone_count = animations.skeleton.bones.len();
            meshes::read([mdl, Bytes(&vvd), Bytes(&vtx)], &header, bone_count, Budget(budget))?
        }
    };
    let (surfaces, skins) = (surfaces(mdl, &header)?, skins(mdl, &header)?);
    Ok(Model { parts, surfaces, skins, body_groups, rig: Rig::new(animations), ..Model::default() })
}

/// As much of a model as another includes.
pub fn decode_animations(
    mdl: Vec<u8>,
    read: ReadFile,
    budget: usize,
) -> Result<AnimationSet, String> {
    let file = Rc::from(mdl);
    sequences::read(&file, &header(&file)?, read, Budget(budget))
}

fn header(mdl: &[u8]) -> Result<Header, String> {
    if !mdl.starts_with(b"IDST") {
        return Err("it is not an MDL file".to_owned());
    }
    let header: Header = Bytes(mdl).read(0)?;
    match header.version {
        44..=49 => Ok(header),
        version => Err(format!("MDL version {version} is not one of 44 to 49")),
    }
}

fn surfaces(mdl: Bytes, header: &Header) -> Result<Vec<Surface>, String> {
    let folders = mdl.array::<Offset>(0, header.texture_folders)?.take(MOST_NAMES);
    let folders: Vec<_> = folders.map(|(_, name)| mdl.name(0, name)).collect::<Result<_, _>>()?;
    let surface = |(at, texture): (usize, layout::Texture)| {
        let name = mdl.name(at, texture.name)?;
        let mut names: Vec<_> = folders.iter().map(|folder| format!("{folder}/{name}")).collect();
        names.push(name);
        Ok(Surface { names, fallback: None })
    };
    mdl.array(0, header.textures)?.take(MOST_NAMES).map(surface).collect()
}

fn skins(mdl: Bytes, header: &Header) -> Result<Vec<Vec<usize>>, String> {
    let slots = (header.skin_slots as usize).clamp(1, MOST_NAMES);
    let cells = header.skins.offset.span(header.skins.count().min(MOST_NAMES) * slots);
    let table: Vec<_> = mdl.array::<u16>(0, cells)?.map(|(_, it)| usize::from(it)).collect();
    Ok(table.chunks(slots).map(Vec::from).collect())
}

/// An index that a file gives, which must be one of `count` things of a kind.
fn index_among(index: usize, count: usize, kind: &str) -> Result<usize, String> {
    if index < count { Ok(index) } else { Err(format!("it names {kind} {index} of {count}")) }
}
