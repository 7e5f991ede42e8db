//! The upper surface of a closed mesh, its edge, and the space above it.

use super::{Mesh, Solid, Triangle, Vec3};
use std::collections::HashMap;

/// A face is part of the top if it is tilted less than 45°.
const LEAST_UPWARD: f64 = std::f64::consts::FRAC_1_SQRT_2;

/// A patch lower than the main one, with less than this share of the area, is a ledge (a bulb, a keel's
/// shoulder) and no part of the top.
const LEDGE_SHARE: f64 = 0.05;

#[derive(Clone, Debug, Default)]
pub struct Top {
    pub triangles: Vec<Triangle>,
    /// The boundary, anticlockwise from above.
    pub edges: Vec<[Vec3; 2]>,
}

impl Top {
    pub fn of(mesh: &Mesh) -> Self {
        let normal = |[a, b, c]: Triangle| (b - a).cross(c - a);
        let faces_up = |normal: Vec3| normal.z > LEAST_UPWARD * normal.length();
        let upward: Vec<_> = (mesh.faces.iter().zip(mesh.triangles()))
            .filter(|(_, triangle)| faces_up(normal(*triangle)))
            .collect();

        let mut parent: Vec<u32> = (0..mesh.vertices.len() as u32).collect();
        for &(&[a, b, c], _) in &upward {
            let root = patch_of(&mut parent, a);
            for corner in [b, c] {
                let other = patch_of(&mut parent, corner);
                parent[other as usize] = root;
            }
        }
        // Plan area and least height of each patch.
        let mut patches: HashMap<u32, (f64, f64)> = HashMap::new();
        for &(face, triangle @ [a, b, c]) in &upward {
            let patch = patches.entry(patch_of(&mut parent, face[0])).or_insert((0.0, f64::INFINITY));
            *patch = (patch.0 + normal(triangle).z, patch.1.min(a.z.min(b.z).min(c.z)));
        }
        let by_area = |one: &&(f64, f64), other: &&(f64, f64)| {
            one.0.total_cmp(&other.0).then(other.1.total_cmp(&one.1))
        };
        let (main_area, main_height) = patches.values().max_by(by_area).copied().unwrap_or_default();
        patches.retain(|_, (area, height)| *area >= LEDGE_SHARE * main_area || *height >= main_height);

        let (faces, triangles): (Vec<&[u32; 3]>, Vec<_>) = upward
            .into_iter()
            .filter(|(face, _)| patches.contains_key(&patch_of(&mut parent, face[0])))
            .unzip();
        let mut sides: Vec<_> = faces.iter().flat_map(|&&[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
        sides.sort_unstable();
        let boundary = sides.iter().filter(|&&[from, to]| sides.binary_search(&[to, from]).is_err());
        Self { triangles, edges: boundary.map(|side| side.map(|end| mesh.vertices[end as usize])).collect() }
    }

    /// The solid between this surface and a copy with each point raised to `roof(point)`.
    pub fn raised(&self, roof: impl Fn(Vec3) -> f64) -> Solid {
        let lift = |point: Vec3| point.with_z(roof(point).max(point.z));
        let ends = self.triangles.iter().flat_map(|&[a, b, c]| [[a, c, b], [a, b, c].map(lift)]);
        let walls = self.edges.iter().flat_map(|&[a, b]| {
            let [over_a, over_b] = [a, b].map(lift);
            [[a, b, over_b], [a, over_b, over_a]]
        });
        Solid::from_triangles(ends.chain(walls).collect())
    }
}

fn patch_of(parent: &mut [u32], mut vertex: u32) -> u32 {
    while parent[vertex as usize] != vertex {
        parent[vertex as usize] = parent[parent[vertex as usize] as usize];
        vertex = parent[vertex as usize];
    }
    vertex
}
