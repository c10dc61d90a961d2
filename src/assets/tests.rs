use super::model::{Model, Playback, mdl, obj};
use super::{Material, fixtures, keyvalues, picture, text, vtf};
use crate::fuzz::fuzz;
use crate::report::Limits;

const VMT: &str = "// note\n\"UnlitGeneric\" { $basetexture \"a/b\" \"$color\" \"{255 0 51}\" $alpha .5 [$WIN32]
    $basetexturetransform \"center .5 .5 scale 2 2 rotate 0 translate 0 0\" Proxies { Sine { resultVar $alpha } } }";

fn small_limits() -> Limits {
    let mut limits = Limits::default();
    limits.set("texture-memory", 4.0).unwrap();
    limits
}

#[test]
fn vtf_formats_decode_in_every_version() {
    let red_565 = [0x00, 0xF8, 0, 0, 0, 0, 0, 0];
    let floats =
        |pixel: &[f32]| pixel.iter().flat_map(|it| it.to_le_bytes()).collect::<Vec<_>>().repeat(16);
    let formats: [(u32, Vec<u8>, [u8; 4]); 19] = [
        (0, [1, 2, 3, 4].repeat(16), [1, 2, 3, 4]),
        (1, [1, 2, 3, 4].repeat(16), [4, 3, 2, 1]),
        (2, [1, 2, 3].repeat(16), [1, 2, 3, 255]),
        (3, [1, 2, 3].repeat(16), [3, 2, 1, 255]),
        (5, [7].repeat(16), [7, 7, 7, 255]),
        (6, [7, 9].repeat(16), [7, 7, 7, 9]),
        (12, [1, 2, 3, 4].repeat(16), [3, 2, 1, 4]),
        (17, [0x00, 0xF8].repeat(16), [255, 0, 0, 255]),
        (19, [0x21, 0x43].repeat(16), [0x33, 0x22, 0x11, 0x44]),
        (26, [1, 2, 3, 4].repeat(16), [1, 2, 3, 4]),
        // Floats are linear light: a half is stored as 188, and what is brighter than white as white.
        (24, [0, 0x38, 0, 0x44, 0, 0xBC, 0, 0x38].repeat(16), [188, 255, 0, 128]),
        (27, floats(&[0.5]), [188, 255, 255, 255]),
        (28, floats(&[0.5, 0.0, f32::NAN]), [188, 0, 0, 255]),
        (29, floats(&[1.0, 0.5, 0.0, 0.25]), [255, 188, 0, 64]),
        (37, [[9, 0, 0, 0, 0, 0, 0, 0], [7, 0, 0, 0, 0, 0, 0, 0]].concat(), [9, 7, 0, 255]),
        (38, vec![9, 0, 0, 0, 0, 0, 0, 0], [9, 9, 9, 255]),
        (13, red_565.to_vec(), [255, 0, 0, 255]),
        (14, [[0x88; 8], red_565].concat(), [255, 0, 0, 0x88]),
        (15, [[99, 0, 0, 0, 0, 0, 0, 0], red_565].concat(), [255, 0, 0, 99]),
    ];
    for minor in 1..=5 {
        for (format, data, expected) in &formats {
            let file = fixtures::vtf(minor, *format, [4, 1, 1], data);
            let texture = vtf::decode(&file, &small_limits()).unwrap();
            assert_eq!(
                texture.frames[0][0].pixels(),
                [*expected; 16],
                "7.{minor}, format {format}"
            );
        }
    }
}

#[test]
fn vtf_stores_each_mip_for_all_frames_smallest_first() {
    let file = fixtures::vtf(4, 5, [2, 2, 2], &[1, 2, 3, 3, 3, 3, 4, 4, 4, 4]);
    let frames = vtf::decode(&file, &small_limits()).unwrap().frames;
    let levels: Vec<_> = frames.iter().flatten().map(|mip| mip.pixels()[0][0]).collect();
    assert_eq!(levels, [3, 1, 4, 2]);
}

/// The MDL, VVD, VTX and ANI file, as far as they are given.
fn decode_model(files: &[&[u8]]) -> Result<Model, String> {
    let read = |path: &str| {
        let beside = [".vvd", ".dx90.vtx"].iter().position(|ending| path == *ending);
        files.get(1 + beside.unwrap_or(2)).map(|file| Ok(file.to_vec()))
    };
    mdl::decode(files[0].to_vec(), "", &read, 10_000)
}

fn bounds(model: &Model, playback: &Playback) -> Result<[[f32; 3]; 2], String> {
    let bones = model.rig.skeleton.place(&model.rig.pose(playback)?, Default::default(), &[]);
    Ok(model.bounds(&bones).map(|corner| corner.round().to_array()))
}

#[test]
fn a_model_is_posed_by_its_bones() {
    let [mdl, vvd, vtx] = fixtures::model();
    let model = decode_model(&[&mdl, &vvd, &vtx]).unwrap();
    assert_eq!(bounds(&model, &Playback::default()), Ok([[0.0, -40.0, 5.0], [0.0, 0.0, 45.0]]));
    assert_eq!(model.parts[0].geometry.indices, [0, 1, 2]);
    assert_eq!(model.surfaces[0].names[0], "skins/plain");
}

#[test]
fn a_model_plays_what_it_can_without_its_ani_file() {
    let [mdl, vvd, vtx, ani] = fixtures::animated_model();
    let blend = |share| Playback { sequence: 1, cycle: 0.5, time: 0.0, parameters: vec![share] };
    let whole = decode_model(&[&mdl, &vvd, &vtx, &ani]).unwrap();
    // The turn is by 60 degrees about Z.
    assert_eq!(bounds(&whole, &blend(1.0)), Ok([[0.0, -20.0, 5.0], [35.0, 0.0, 45.0]]));

    let lacking = decode_model(&[&mdl, &vvd, &vtx]).unwrap();
    assert_eq!(bounds(&lacking, &blend(0.0)), Ok([[0.0, -40.0, 7.0], [0.0, 0.0, 47.0]]));
    assert!(bounds(&lacking, &blend(1.0)).unwrap_err().ends_with("is missing"));
}

#[test]
fn fuzzed_vtf() {
    let seeds = [(1, 13), (2, 15), (3, 0), (5, 19)]
        .map(|(minor, format)| fixtures::vtf(minor, format, [4, 3, 2], &[9; 168]));
    fuzz(&seeds, 2000, |file| vtf::decode(file, &small_limits()).is_ok());
}

#[test]
fn fuzzed_mdl() {
    let files = fixtures::animated_model();
    for (damaged, rounds) in [12_000, 2000, 2000, 500].into_iter().enumerate() {
        fuzz(&[&files[damaged]], rounds, |file| {
            let mut files = files.each_ref().map(Vec::as_slice);
            files[damaged] = file;
            let Ok(mut model) = decode_model(&files) else { return false };
            let own = model.rig.sets().next().cloned().unwrap();
            model.rig.include(own);
            [(0, 0.0), (1, 0.5), (1, 1.0), (2, f32::NAN)].into_iter().all(|(sequence, cycle)| {
                let playback = Playback { sequence, cycle, time: 1.0, parameters: vec![cycle] };
                model.rig.pace(sequence, &playback.parameters);
                bounds(&model, &playback).is_ok()
            })
        });
    }
}

#[test]
fn fuzzed_obj() {
    let seed = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 1\nvn 0 0 1\nusemtl a\nf 1/1/1 2/1/1 -1/1/1\n";
    let library = |_: &str| Some("newmtl a\nKd 1 0 0\n".to_owned());
    fuzz(&[seed], 4000, |file| obj::decode(&String::from_utf8_lossy(file), "", library).is_ok());
}

#[test]
fn an_obj_face_that_counts_back_past_the_first_vertex_is_refused() {
    assert!(obj::decode("v 0 0 0\nv 1 0 0\nf 1 2 -9\n", "", |_| None).is_err());
}

#[test]
fn fuzzed_vmt() {
    fuzz(&[VMT], 4000, |file| {
        let (root, fault) = keyvalues::salvage(&text::decode(file).text);
        for (shader, node) in &root {
            if let keyvalues::Node::Block(block) = node {
                let material = Material::from_block(shader, block);
                _ = (material.vector("$color"), material.matrix("$basetexturetransform"));
            }
        }
        fault.is_none()
    });
    assert!(keyvalues::parse(&"a {".repeat(100_000)).is_err());
}

#[test]
fn fuzzed_pictures() {
    let image = crate::stream::Image::new([3, 2].into(), vec![[1, 2, 3, 4]; 6]);
    let seeds =
        [picture::encode_png(&image, true).unwrap(), picture::encode_jpeg(&image, 90).unwrap()];
    fuzz(&seeds, 300, |file| picture::decode(file, &small_limits()).is_ok());
    let tga = [0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 24, 0, 0x81, 1, 2, 3];
    assert_eq!(picture::decode(&tga, &small_limits()).unwrap().pixels(), [[3, 2, 1, 255]; 2]);
    let gif =
        b"GIF87a\x01\0\x01\0\x80\0\0\x01\x02\x03\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";
    assert_eq!(picture::decode(gif, &small_limits()).unwrap().pixels(), [[1, 2, 3, 255]]);
    fuzz(&[&tga[..], gif], 1000, |file| picture::decode(file, &small_limits()).is_ok());
}
