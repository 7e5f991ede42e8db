//! The buoyancy kernel: a closed surface that answers "what lies below this plane?" exactly.
//!
//! With a point p of the plane as the apex of every tetrahedron the cut needs no lid. For a triangle
//! a, b, c let N = (b − a) × (c − a), d = a·N and s = a + b + c. Over all that is below the plane,
//!
//! ```text
//! V = (Σd − p·ΣN) / 6        first moment = (Σd s − (Σs Nᵀ) p) / 24 + V p / 4
//! ```
//!
//! The sixteen sums do not depend on the plane, so each node of a bounding-box tree keeps its own, and only
//! the leaves that the plane crosses are clipped: about √n of n triangles.

use super::clip::{Split, chains, closed_below, crossing};
use super::{Bounds, Frame, Mesh, Plane, Triangle, Vec3};
use glam::DMat3;

/// Triangles to a leaf. A very large mesh has larger leaves, which gives up a little speed for much memory.
fn leaf_size(triangles: usize) -> usize {
    if triangles > 1 << 18 { 32 } else { 8 }
}

/// Waterplanes run nearly along x, so a split across x separates few triangles from them.
const SPLIT_BIAS: Vec3 = Vec3::new(0.125, 1.0, 1.0);

/// A closed surface, indexed for cutting.
#[derive(Clone, Debug)]
pub struct Solid {
    bounds: Bounds,
    /// About the centre of `bounds`, for precision, in the order of the leaves.
    local_triangles: Vec<Triangle>,
    /// Depth first: a node's first child follows it.
    nodes: Vec<Node>,
    sums: Vec<Sums>,
}

#[derive(Clone, Debug)]
struct Node {
    local_centre: Vec3,
    half_size: Vec3,
    /// The first node that is not beneath this one.
    skip: u32,
    /// A leaf's triangles; empty for a branch.
    triangles: std::ops::Range<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Sums {
    d: f64,
    n: Vec3,
    ds: Vec3,
    sn: DMat3,
}

impl Sums {
    const ZERO: Self = Self { d: 0.0, n: Vec3::ZERO, ds: Vec3::ZERO, sn: DMat3::ZERO };

    fn of(&[a, b, c]: &Triangle) -> Self {
        let (n, s) = ((b - a).cross(c - a), a + b + c);
        let d = a.dot(n);
        Self { d, n, ds: s * d, sn: DMat3::from_cols(s * n.x, s * n.y, s * n.z) }
    }

    #[inline(always)]
    fn plus(self, other: &Self) -> Self {
        Self { d: self.d + other.d, n: self.n + other.n, ds: self.ds + other.ds, sn: self.sn + other.sn }
    }
}

/// Six times the volume, and 24 times the first moment, of tetrahedra that share the origin as a corner.
#[derive(Default)]
struct Tetrahedra {
    volume6: f64,
    moment24: Vec3,
}

impl Tetrahedra {
    // The page is optimised for size, which inlines nothing in this loop unless told to.
    #[inline(always)]
    fn add(&mut self, [a, b, c]: Triangle) {
        let six = a.dot(b.cross(c));
        self.volume6 += six;
        self.moment24 = (a + b + c) * six + self.moment24;
    }
}

/// What lies below a plane, and the section in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    pub volume: f64,
    /// Of the volume; a point of the plane if there is none.
    pub centroid: Vec3,
    pub area: f64,
    /// Of the section; some point of the plane if there is none.
    pub area_centroid: Vec3,
    /// ∫u² dA, with u measured along the plane's frame from the section's centroid.
    pub inertia_along: f64,
    /// ∫v² dA, with v measured across.
    pub inertia_across: f64,
    /// ∫uv dA.
    pub inertia_product: f64,
}

impl Solid {
    /// The mesh must be closed and face outwards.
    pub fn new(mesh: &Mesh) -> Self {
        Self::from_triangles(mesh.triangles().collect())
    }

    /// The triangles must together bound a volume; faces that cancel each other do no harm.
    pub fn from_triangles(mut triangles: Vec<Triangle>) -> Self {
        let bounds = if triangles.is_empty() {
            Bounds { min: Vec3::ZERO, max: Vec3::ZERO }
        } else {
            Bounds::of(triangles.iter().flatten().copied())
        };
        let centre = bounds.centre();
        triangles.iter_mut().flatten().for_each(|corner| *corner -= centre);
        let leaf = leaf_size(triangles.len());
        let count = 2 * triangles.len().div_ceil(leaf);
        let (nodes, sums) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut solid = Self { bounds, local_triangles: Vec::new(), nodes, sums };
        if !triangles.is_empty() {
            solid.index(&mut triangles, 0, leaf);
        }
        Self { local_triangles: triangles, ..solid }
    }

    fn index(&mut self, triangles: &mut [Triangle], first: usize, leaf: usize) -> Sums {
        let bounds = Bounds::of(triangles.iter().flatten().copied());
        // The slack keeps a node's side of a plane in step with its corners' despite rounding.
        let half_size = bounds.size() / 2.0 + 1e-12 * self.bounds.size().max_element();
        let at = self.nodes.len();
        self.nodes.push(Node { local_centre: bounds.centre(), half_size, skip: 0, triangles: 0..0 });
        self.sums.push(Sums::ZERO);
        let sums = if triangles.len() <= leaf {
            self.nodes[at].triangles = first as u32..(first + triangles.len()) as u32;
            triangles.iter().fold(Sums::ZERO, |sums, triangle| sums.plus(&Sums::of(triangle)))
        } else {
            let spread = Bounds::of(triangles.iter().map(|&[a, b, c]| a + b + c)).size();
            let axis = (spread * SPLIT_BIAS).max_position();
            let place = |[a, b, c]: &Triangle| a[axis] + b[axis] + c[axis];
            let middle = triangles.len().div_ceil(2 * leaf) * leaf;
            triangles.select_nth_unstable_by(middle, |one, other| place(one).total_cmp(&place(other)));
            let (low, high) = triangles.split_at_mut(middle);
            self.index(low, first, leaf).plus(&self.index(high, first + middle, leaf))
        };
        self.nodes[at].skip = self.nodes.len() as u32;
        self.sums[at] = sums;
        sums
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub fn volume(&self) -> f64 {
        self.sums.first().map_or(0.0, |sums| sums.d / 6.0)
    }

    pub fn centroid(&self) -> Vec3 {
        let local = self.sums.first().filter(|sums| sums.d > 0.0).map(|sums| sums.ds / (4.0 * sums.d));
        self.bounds.centre() + local.unwrap_or_default()
    }

    pub fn triangles(&self) -> impl ExactSizeIterator<Item = Triangle> + '_ {
        let centre = self.bounds.centre();
        self.local_triangles.iter().map(move |triangle| triangle.map(|corner| corner + centre))
    }

    /// Two levels in this direction, with the whole solid strictly between them.
    pub fn extent(&self, up: Vec3) -> (f64, f64) {
        let (middle, reach) = (self.bounds.centre().dot(up), self.bounds.size().dot(up.abs()) * 0.500_001);
        (middle - reach, middle + reach)
    }

    /// Exact to rounding, and allocates nothing.
    pub fn cut(&self, plane: &Plane) -> Cut {
        let Frame { along, across, up } = plane.frame;
        let centre = self.bounds.centre();
        let local_level = -plane.height_of(centre);
        let (apex, reach) = (up * local_level, up.abs());
        let mut whole = Sums::ZERO;
        let mut clipped = Tetrahedra::default();
        let [mut area2, mut u6, mut v6, mut uu12, mut vv12, mut uv24] = [0.0; 6];

        let mut at = 0;
        while let Some(node) = self.nodes.get(at) {
            let (height, radius) = (node.local_centre.dot(up) - local_level, node.half_size.dot(reach));
            if height.abs() > radius {
                if height < 0.0 {
                    whole = whole.plus(&self.sums[at]);
                }
                at = node.skip as usize;
                continue;
            }
            at += 1;
            for &[a, b, c] in
                &self.local_triangles[node.triangles.start as usize..node.triangles.end as usize]
            {
                let heights = [a.dot(up) - local_level, b.dot(up) - local_level, c.dot(up) - local_level];
                let triangle = [a - apex, b - apex, c - apex];
                match Split::of(triangle, heights) {
                    Some(split) => {
                        split.each_part_below(
                            #[inline(always)]
                            |part| clipped.add(part),
                        );
                        let [p, q] = split.edge();
                        let (pu, pv, qu, qv) = (p.dot(along), p.dot(across), q.dot(along), q.dot(across));
                        let twice = pu * qv - qu * pv;
                        let (u, v) = (pu + qu, pv + qv);
                        area2 += twice;
                        u6 += u * twice;
                        v6 += v * twice;
                        uu12 += (u * u - pu * qu) * twice;
                        vv12 += (v * v - pv * qv) * twice;
                        uv24 += (u * v + pu * pv + qu * qv) * twice;
                    }
                    None if heights[0] < 0.0 => clipped.add(triangle),
                    None => {}
                }
            }
        }

        let whole6 = whole.d - apex.dot(whole.n);
        let volume6 = clipped.volume6 + whole6;
        let moment24 = clipped.moment24 + (whole.ds - whole.sn * apex - apex * (3.0 * whole6));
        let area = area2 / 2.0;
        let (u, v) = if area > 0.0 { (u6 / (3.0 * area2), v6 / (3.0 * area2)) } else { (0.0, 0.0) };
        Cut {
            volume: volume6 / 6.0,
            centroid: centre + apex + if volume6 > 0.0 { moment24 / (4.0 * volume6) } else { Vec3::ZERO },
            area,
            area_centroid: centre + apex + along * u + across * v,
            inertia_along: uu12 / 12.0 - area * u * u,
            inertia_across: vv12 / 12.0 - area * v * v,
            inertia_product: uv24 / 24.0 - area * u * v,
        }
    }

    /// The plane, parallel to `guess`, with this volume below it to within `tolerance` m³, and its cut.
    /// Newton's method inside a shrinking bracket. `None` if the solid cannot hold the volume.
    pub(crate) fn fill_from(&self, guess: Plane, volume: f64, tolerance: f64) -> Option<(Plane, Cut)> {
        let (mut low, mut high) = self.extent(guess.frame.up);
        let mut plane = guess;
        for _ in 0..200 {
            if !(low < plane.level && plane.level < high) {
                plane.level = low.midpoint(high);
            }
            let cut = self.cut(&plane);
            let missing = volume - cut.volume;
            if missing.abs() <= tolerance {
                return Some((plane, cut));
            }
            *if missing > 0.0 { &mut low } else { &mut high } = plane.level;
            plane.level += missing / cut.area;
        }
        None
    }

    /// The plane in this frame with this volume below it, to a billionth of the whole, and its cut.
    pub fn fill(&self, frame: Frame, volume: f64) -> Option<(Plane, Cut)> {
        self.fill_from(frame.through(self.centroid()), volume, 1e-9 * self.volume())
    }

    /// The part inside a box.
    pub fn within(&self, bounds: &Bounds) -> Self {
        let Bounds { min, max } = *bounds;
        let side = |up: Vec3, corner| Frame::facing(up).through(corner);
        let mut kept = closed_below(self.triangles(), &side(Vec3::X, max));
        for (up, corner) in
            [(-Vec3::X, min), (Vec3::Z, max), (-Vec3::Z, min), (Vec3::Y, max), (-Vec3::Y, min)]
        {
            kept = closed_below(kept.into_iter(), &side(up, corner));
        }
        Self::from_triangles(kept)
    }

    /// The part below a plane.
    pub fn below(&self, plane: &Plane) -> Self {
        Self::from_triangles(closed_below(self.triangles(), plane))
    }

    /// The outlines of the section in a plane, anticlockwise seen from above it, for drawing.
    pub fn section(&self, plane: &Plane) -> Vec<Vec<Vec3>> {
        let edges: Vec<_> = self.triangles().filter_map(|triangle| crossing(triangle, plane)).collect();
        let least_area = 1e-12 * self.bounds.size().length_squared();
        let outlines = chains(&edges).into_iter().map(|chain| corners_only(&chain, least_area));
        outlines.filter(|outline| outline.len() > 2).collect()
    }
}

/// A closed chain without its repeated end, its points on straight runs, or the spikes that lids leave.
fn corners_only(chain: &[Vec3], least_area: f64) -> Vec<Vec3> {
    let straight = |a: Vec3, b: Vec3, c: Vec3| (b - a).cross(c - b).length() <= least_area;
    let mut kept: Vec<Vec3> = Vec::new();
    for &point in chain {
        while matches!(kept[..], [.., a, b] if straight(a, b, point)) {
            kept.pop();
        }
        kept.push(point);
    }
    loop {
        match kept[..] {
            [first, .., a, last] if straight(a, last, first) => kept.pop(),
            [first, second, .., last] if straight(last, first, second) => Some(kept.remove(0)),
            _ => return kept,
        };
    }
}
