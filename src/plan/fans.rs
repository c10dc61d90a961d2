//! Cuts fans of one colour, such as a HUD's circles, into fatter triangles.
//!
//! A GPU shades whole blocks of pixels, so it pays for every edge that crosses one, and a fan's edges
//! all run the width of the shape. Two neighbours `(hub, a, b)` and `(hub, b, c)` cover the same pixels
//! as `(a, b, c)` and `(hub, a, c)`, if all four are wound the same way. Flipping every other edge so
//! halves the fan, and what is left of it is halved again.

use glam::Vec2;

use crate::stream::{Rect, Vertex};

/// In triangles. A shorter fan has little to gain.
const SHORTEST_FAN: usize = 6;
/// In pixels: more than rounding and the rasteriser's grid of 1/256 can move a corner.
const SNAP: f32 = 1.0 / 128.0;

#[derive(Clone, Copy)]
struct Corner {
    index: u32,
    pixel: Vec2,
}

/// Rewrites a list of triangles, which index `vertices`.
pub fn fatten(indices: &mut [u32], vertices: &[Vertex], viewport: Rect) {
    let (triangles, _) = indices.as_chunks_mut::<3>();
    let fans = triangles.chunk_by_mut(|[hub, _, edge], [same_hub, same_edge, _]| {
        (hub, edge) == (same_hub, same_edge)
    });
    let mut rim = Vec::new();
    for fan in fans.filter(|fan| fan.len() >= SHORTEST_FAN) {
        let [hub, first, _] = fan[0];
        let corner = |index: u32| {
            let pixel = plain_pixel(&vertices[index as usize], &vertices[hub as usize], viewport)?;
            Some(Corner { index, pixel })
        };
        rim.clear();
        rim.extend(std::iter::once(first).chain(fan.iter().map(|it| it[2])).map_while(corner));
        if let Some(hub) = corner(hub).filter(|_| rim.len() > fan.len()) {
            flip_edges(hub, &mut rim, fan);
        }
    }
}

/// Where a vertex lands, if it differs from the hub in nothing else. It must also escape clipping,
/// which would round the new edges otherwise than the old.
#[inline]
fn plain_pixel(vertex: &Vertex, hub: &Vertex, viewport: Rect) -> Option<Vec2> {
    let [x, y, z, w] = vertex.position;
    let is_like_hub = (z, vertex.uv, vertex.color) == (hub.position[2], hub.uv, hub.color);
    let is_unclipped = w == 1.0 && x.abs() <= 1.0 && y.abs() <= 1.0 && (0.0..=1.0).contains(&z);
    (is_like_hub && is_unclipped).then(|| viewport.pixel_from_ndc(Vec2::new(x, y)))
}

fn flip_edges(hub: Corner, rim: &mut Vec<Corner>, triangles: &mut [[u32; 3]]) {
    let mut written = 0;
    while rim.len() > 2 {
        let (before, mut kept, mut next) = (rim.len(), 1, 1);
        while next < before {
            if let [b, c, ..] = rim[next..]
                && can_flip([hub, rim[kept - 1], b, c].map(|corner| corner.pixel))
            {
                triangles[written] = [rim[kept - 1].index, b.index, c.index];
                (written, next) = (written + 1, next + 1);
            }
            rim[kept] = rim[next];
            (kept, next) = (kept + 1, next + 1);
        }
        rim.truncate(kept);
        // Giving up on a fan that hardly shrinks keeps the work linear.
        if kept * 4 > before * 3 {
            break;
        }
    }
    for (triangle, [a, b]) in triangles[written..].iter_mut().zip(rim.array_windows()) {
        *triangle = [hub.index, a.index, b.index];
    }
}

fn can_flip([hub, a, b, c]: [Vec2; 4]) -> bool {
    let sense = (a - hub).perp_dot(b - hub).signum();
    [[hub, a, b], [hub, b, c], [a, b, c], [hub, a, c]].into_iter().all(|[a, b, c]| {
        let perimeter = ((b - a).abs() + (c - b).abs() + (a - c).abs()).element_sum();
        sense * (b - a).perp_dot(c - a) > SNAP * perimeter
    })
}
