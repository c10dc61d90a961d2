use glam::Vec2;

use super::{Deferred, Live, Pass, Plan, Replay, catch_up, literal, optimised};
use crate::stream::{
    Blend, Clear, Command, Compare, DepthBuffer, Operation, Paint, Rect, Stream, Target, TextureId,
    Vertex,
};

const SIDE: i32 = 1000;

fn screen() -> Stream {
    let target = Target {
        color: TextureId::SCREEN,
        size: [SIDE as u32; 2].into(),
        depth: Some(DepthBuffer { owner: TextureId::SCREEN, size: [SIDE as u32; 2].into() }),
        ..Target::default()
    };
    let mut stream = Stream::default();
    stream.push(Command::SetTarget(target));
    stream.push(Command::SetViewport(target.rect()));
    clear_stencil(&mut stream);
    stream
}

fn clear_stencil(stream: &mut Stream) {
    let rect = Rect::at(0, 0, SIDE, SIDE);
    stream.push(Command::Clear(Clear { rect, stencil: Some(0), ..Clear::default() }));
}

/// A triangle in a box of ten pixels.
fn draw(stream: &mut Stream, place: [i32; 2]) {
    draw_with(stream, place, 10, &Paint::default());
}

fn draw_with(stream: &mut Stream, [x, y]: [i32; 2], side: i32, paint: &Paint) {
    let (first_vertex, first_index) = (stream.vertices.len(), stream.indices.len());
    for corner in [[x, y], [x + side, y], [x, y + side]] {
        let [x, y] = corner.map(|pixels| 2.0 * pixels as f32 / SIDE as f32 - 1.0);
        stream.indices.push(stream.vertices.len() as u32);
        stream.vertices.push(Vertex { position: [x, -y, 0.0, 1.0], ..Vertex::default() });
    }
    stream.push_draw(paint, first_vertex, first_index);
}

fn widgets(places: impl Iterator<Item = [i32; 2]>) -> Stream {
    let mut stream = screen();
    stream.push(Command::SetStencilEnable(true));
    stream.push(Command::SetStencilReference(1));
    for place in places {
        clear_stencil(&mut stream);
        for (compare, fail) in
            [(Compare::Never, Operation::Replace), (Compare::Equal, Operation::Keep)]
        {
            stream.push(Command::SetStencilCompare(compare));
            stream.push(Command::SetStencilFail(fail));
            draw(&mut stream, place);
        }
    }
    stream
}

fn planned(stream: &Stream, replay: Replay) -> Plan<'_> {
    match replay {
        Replay::Optimised => planned_after(stream, &mut Deferred::default()),
        Replay::Literal => literal(stream, &stream.head(usize::MAX)),
    }
}

fn planned_after<'a>(stream: &'a Stream, deferred: &mut Deferred) -> Plan<'a> {
    optimised(stream, &stream.head(usize::MAX), Live::default(), deferred)
}

#[test]
fn widgets_that_lie_apart_share_a_mask_a_fill_and_an_erase_that_can_wait() {
    let stream = widgets((0..400).map(|index| [index % 20 * 50, index / 20 * 50]));
    let mut deferred = Deferred::default();
    for _frame in 0..2 {
        assert_eq!(planned_after(&stream, &mut deferred).batches().count(), 2);
    }
    let erase = catch_up(&stream, deferred);
    assert_eq!((erase.batches().count(), erase.fill_vertices.len()), (1, 399 * 4));
    assert!(planned(&stream, Replay::Literal).batches().count() >= 800);
}

#[test]
fn widgets_that_overlap_keep_their_order() {
    let stream = widgets((0..5).map(|index| [index, index]));
    let plan = planned(&stream, Replay::Optimised);
    let own =
        plan.batches().flat_map(|batch| batch.indices.clone().map(|at| plan.indices[at as usize]));
    assert!(own.filter(|&index| index < 30).eq(0..30));
}

#[test]
fn a_clear_covers_only_what_was_written() {
    let mut stream = widgets([[500, 500]].into_iter());
    clear_stencil(&mut stream);
    draw(&mut stream, [0, 0]);
    let mut deferred = Deferred::default();
    planned_after(&stream, &mut deferred);
    let corners = catch_up(&stream, deferred).fill_vertices;
    assert!(!corners.is_empty());
    assert!(corners.iter().all(|corner| corner.position[..2].iter().all(|side| side.abs() < 0.03)));
}

#[test]
fn a_stencil_that_no_draw_uses_is_cleared_only_for_a_reader() {
    let (mut stream, mut deferred) = (screen(), Deferred::default());
    draw(&mut stream, [0, 0]);
    let clears = |plan: Plan| plan.passes().filter(|pass| pass.clear_stencil.is_some()).count();
    assert_eq!(clears(planned_after(&stream, &mut deferred)), 0);
    assert_eq!(clears(catch_up(&stream, deferred)), 1);
}

#[test]
fn a_backdrop_takes_the_clear_of_colour_into_a_pass_without_depth() {
    let passes_with = |side, blend| {
        let (mut stream, target) = (Stream::default(), screen().state().target);
        let (rect, color) = (target.rect(), Some([9; 4]));
        stream.push(Command::SetTarget(Target { has_alpha: true, ..target }));
        stream.push(Command::SetViewport(rect));
        stream.push(Command::Clear(Clear { rect, color, depth: true, stencil: None }));
        draw_with(
            &mut stream,
            [0, 0],
            side,
            &Paint { alpha_write: true, blend, ..Paint::default() },
        );
        draw_with(&mut stream, [0, 0], SIDE, &Paint { depth_test: true, ..Paint::default() });
        let describe = |pass: &Pass| {
            [pass.target.depth.is_some(), pass.clear_color.is_some(), pass.clear_depth]
        };
        Vec::from_iter(planned(&stream, Replay::Optimised).passes().map(describe))
    };
    assert_eq!(passes_with(SIDE, None), [[false, true, false], [true, false, true]]);
    assert_eq!(passes_with(SIDE / 2, None), [[true; 3]]);
    assert_eq!(passes_with(SIDE, Some(Blend::TRANSLUCENT)), [[true; 3]]);
}

#[test]
fn a_disc_of_one_colour_is_cut_into_as_many_triangles_with_shorter_edges() {
    const SIDES: u32 = 64;
    let edges_with = |last_color| {
        let mut stream = screen();
        stream.vertices.extend((0..SIDES).map(|side| {
            let corner = Vec2::from_angle(side as f32 / SIDES as f32 * std::f32::consts::TAU) / 2.0;
            Vertex { position: [corner.x, corner.y, 0.0, 1.0], ..Vertex::default() }
        }));
        stream.vertices[SIDES as usize - 1].color = last_color;
        stream.indices.extend((2..SIDES).flat_map(|side| [0, side - 1, side]));
        stream.push_draw(&Paint::default(), 0, 0);

        let plan = planned(&stream, Replay::Optimised);
        assert_eq!(plan.indices.len(), stream.indices.len());
        let at = |index: u32| plan.vertices[index as usize].ndc().unwrap();
        let edges =
            plan.indices.as_chunks().0.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
        edges.map(|(from, to)| at(from).distance(at(to))).sum::<f32>()
    };
    // In diameters. A fan's 61 inner edges average 2/π and count twice. Each halving adds about a rim.
    assert!((80.0..90.0).contains(&edges_with([1.0; 4])));
    assert!((25.0..35.0).contains(&edges_with([0.0; 4])));
}

#[test]
fn settings_that_cannot_matter_do_not_split_a_batch() {
    let mut stream = screen();
    stream.push(Command::SetStencilEnable(true));
    for value in 0..9 {
        stream.push(Command::SetStencilReference(value));
        stream.push(Command::SetStencilTestMask(value));
        stream.push(Command::SetStencilWriteMask(value));
        draw(&mut stream, [0, 0]);
    }
    assert_eq!(planned(&stream, Replay::Optimised).batches().count(), 1);
}
