//! Small binary files for tests, laid out field by field.

#[derive(Default)]
struct Layout(Vec<u8>);

impl Layout {
    fn bytes(mut self, at: usize, bytes: &[u8]) -> Self {
        self.0.resize(self.0.len().max(at + bytes.len()), 0);
        self.0[at..at + bytes.len()].copy_from_slice(bytes);
        self
    }

    fn words(self, at: usize, words: &[u32]) -> Self {
        self.bytes(
            at,
            words.iter().map(|word| word.to_le_bytes()).collect::<Vec<_>>().as_flattened(),
        )
    }

    fn floats(self, at: usize, floats: &[f32]) -> Self {
        self.words(at, &floats.iter().map(|float| float.to_bits()).collect::<Vec<_>>())
    }
}

/// A square texture of version 7.`minor`, with a 4x4 thumbnail. `data` starts at the smallest mip.
pub fn vtf(minor: u32, format: u32, [side, mips, frames]: [u8; 3], data: &[u8]) -> Vec<u8> {
    let header_size = [64, 64, 80, 88][minor.min(3) as usize];
    let header = Layout::default()
        .bytes(0, b"VTF\0")
        .words(4, &[7, minor, header_size])
        .bytes(16, &[side, 0, side, 0])
        .bytes(24, &[frames])
        .words(52, &[format])
        .bytes(56, &[mips, 13, 0, 0, 0, 4, 4, 1]);
    let header = if minor < 3 { header } else { header.words(68, &[1]).words(80, &[0x30, 96]) };
    header.bytes(header_size as usize + 8, data).0
}

/// The MDL, VVD and VTX of one triangle with the material `skins/plain`. It is stored in the plane
/// x = 0, and its one bone lifts it by 5.
pub fn model() -> [Vec<u8>; 3] {
    let (bone, texture, body, model, mesh, names) = (400, 620, 700, 720, 880, 1000);
    let mdl = Layout::default()
        .bytes(0, b"IDST")
        .words(4, &[48])
        .words(156, &[1, bone as u32])
        .words(204, &[1, texture as u32, 1, 690, 1, 1, 696, 1, body as u32])
        .words(bone + 4, &[u32::MAX])
        .floats(bone + 32, &[0.0, 0.0, 5.0, 0.0, 0.0, 0.0, 1.0])
        .floats(bone + 96, &[1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0])
        .words(texture, &[(names - texture) as u32])
        .words(690, &[names as u32 + 6])
        .words(body + 4, &[1, 0, (model - body) as u32])
        .words(model + 72, &[1, (mesh - model) as u32, 3])
        .words(mesh + 8, &[3])
        .bytes(names, b"plain\0skins\0");

    let mut vvd = Layout::default().bytes(0, b"IDSV").words(16, &[3]).words(56, &[64]);
    for (index, [y, z]) in [[0.0, 0.0], [0.0, 40.0], [-40.0, 0.0]].into_iter().enumerate() {
        let at = 64 + 48 * index;
        vvd = vvd
            .floats(at, &[1.0])
            .bytes(at + 15, &[1])
            .floats(at + 16, &[0.0, y, z, -1.0, 0.0, 0.0, 0.0, 0.0]);
    }

    // A body part, a model, a level of detail, a mesh and a strip group, each pointing at the next.
    let vtx = Layout::default()
        .words(28, &[1, 36, 1, 8, 1, 8, 1, 12, 0, 1, 9])
        .words(73, &[3, 25, 3, 52])
        .bytes(98 + 9 + 4, &[1])
        .bytes(98 + 18 + 4, &[2])
        .bytes(125, &[0, 0, 1, 0, 2, 0]);
    [mdl.0, vvd.0, vtx.0]
}

/// The files of [`model`] and an ANI file, with one of everything that moves. Its second sequence
/// blends two clips: one lifts the first bone by 4 over two frames, and one in the ANI file turns it.
pub fn animated_model() -> [Vec<u8>; 4] {
    let [mdl, vvd, vtx] = model();
    let (bones, clips, sequences, parameter, attachment) = (1020, 1460, 1660, 2090, 2110);
    let (hitboxes, driver, sections, track, lists, blocks) = (2210, 2300, 2360, 2390, 2420, 2480);
    let from = |base: usize, place: usize| place.wrapping_sub(base) as u32;
    let (helper, turning, blend) = (bones + 216, clips + 100, sequences + 212);
    let mut file = Layout(mdl.clone())
        .words(156, &[2, bones as u32, 0, 0, 1, hitboxes as u32])
        .words(180, &[2, clips as u32, 2, sequences as u32])
        .words(240, &[1, attachment as u32])
        .words(300, &[1, parameter as u32])
        .words(348, &[1000, 2, blocks as u32])
        .bytes(bones, &mdl[400..616])
        .floats(bones + 72, &[1.0, 1.0, 1.0, 0.01, 0.01, 0.01])
        .floats(helper + 56, &[1.0])
        .words(helper + 164, &[2, from(helper, driver)])
        .words(driver, &[0, 1, 12])
        .floats(driver + 12, &[1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0])
        .floats(parameter + 8, &[0.0, 1.0])
        .words(hitboxes + 4, &[1, 12])
        .words(clips + 8, &[30f32.to_bits(), 0, 2])
        .words(clips + 80, &[from(clips, sections), 2])
        .words(sections, &[0, from(clips, track)])
        .bytes(track, &[0, 0x04, 0, 0, 0, 0, 0, 0, 6, 0, 2, 2, 0, 0, 4, 0])
        .words(turning + 8, &[30f32.to_bits(), 0, 1])
        .words(turning + 52, &[1])
        .words(blocks, &[0, 0, 4, 16])
        // The clips' numbers, the bones' weights, and a layer.
        .bytes(lists, &[0, 0, 1, 0])
        .floats(lists + 4, &[1.0, 1.0])
        .floats(lists + 20, &[2.0, 3.0, 4.0, 5.0]);
    for (at, columns) in [(sequences, 1), (blend, 2)] {
        file = file
            .words(at + 60, &[from(at, lists), 0, columns, 1, 0, u32::MAX])
            .floats(at + 92, &[1.0])
            .words(at + 148, &[columns - 1, from(at, lists + 12), from(at, lists + 4)]);
    }
    let ani = [b"IDAG".as_slice(), &[0, 0x02, 0, 0], &[0, 0x80, 0, 0x80, 0, 0x60]].concat();
    [file.0, vvd, vtx, ani]
}
