//! The 3D view's pixels. A depth buffer is right for any mesh, needs no WebGL, and lets the waterline and
//! the stations be painted on the hull rather than cut from it.

use super::{Model, STATION_SPACES, Viewpoint};
use crate::geometry::{Vec2, Vec3};
use crate::plot::{Frame, Role, Theme};

/// A larger canvas gets this many pixels, stretched.
const MOST_PIXELS: f64 = 700_000.0;

/// From over the viewer's left shoulder: to the right, up, and towards the eye.
const LIGHT: Vec3 = Vec3::new(0.2, 0.5, 0.84);

/// Turns the topsides' grey to the colour of a scrubbed deck.
const DECK_TINT: Vec3 = Vec3::new(1.25, 1.14, 0.94);

/// Red, green, blue and opacity, row by row from the top.
pub struct Picture {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<[u8; 4]>,
}

/// A face on the screen. A point of it is `origin + across * column + down * row`.
struct Face {
    origin: Vec3,
    across: Vec3,
    down: Vec3,
    brightness: f64,
    is_deck: bool,
}

impl Face {
    /// How many pixels a point is from where its height along `normal` would be `level`.
    fn pixels_from(&self, normal: Vec3) -> impl Fn(f64) -> f64 + use<> {
        let per_pixel = self.across.dot(normal).hypot(self.down.dot(normal)).max(1e-12);
        move |height: f64| height.abs() / per_pixel
    }
}

struct Camera {
    axes: [Vec3; 3],
    /// Where the top left corner is, as seen, and pixels to the metre.
    corner: Vec2,
    scale: f64,
    width: usize,
    height: usize,
}

impl Model {
    /// Covers the frame that [`figure`](Self::figure) was drawn in, at up to `ratio` pixels to each of its own.
    pub fn picture(&self, from: Viewpoint, frame: &Frame, ratio: f64, theme: Theme) -> Picture {
        let size = frame.pixels.size();
        let ratio = ratio.min((MOST_PIXELS / size.element_product()).sqrt());
        let [width, height] = (size * ratio).to_array().map(|pixels| pixels.round().max(1.0) as usize);
        let corner = Vec2::new(frame.data.min.x, frame.data.max.y);
        let camera =
            Camera { axes: from.axes(), corner, scale: width as f64 / frame.data.size().x, width, height };
        let colour = |role: Role| Vec3::from_array(theme.colour(role).map(f64::from));
        let topsides = if theme == Theme::Dark {
            Vec3::new(150.0, 168.0, 182.0)
        } else {
            Vec3::new(226.0, 233.0, 238.0)
        };
        let (sea, ink) = (Vec3::from_array(Theme::Light.colour(Role::Water).map(f64::from)), 0.3 * topsides);
        let bounds = self.bounds();
        let spacing = bounds.size().x / STATION_SPACES as f64;
        let (up, level) = self.water.unwrap_or((Vec3::Z, f64::NEG_INFINITY));

        let mut pixels = vec![[0; 4]; width * height];
        camera.nearest(&self.hull, &mut |face, row| {
            let (to_station, to_water) = (face.pixels_from(Vec3::X), face.pixels_from(up));
            let topsides = if face.is_deck { topsides * DECK_TINT } else { topsides };
            for (index, point) in row {
                let (along, above) = ((point.x - bounds.min.x) / spacing, point.dot(up) - level);
                let is_inner = (0.5..STATION_SPACES as f64 - 0.5).contains(&along);
                let line = |pixels: f64, width: f64| (0.5 * width * ratio + 0.5 - pixels).clamp(0.0, 1.0);
                let station =
                    if is_inner { line(to_station((along - along.round()) * spacing), 0.6) } else { 0.0 };
                let paint = if above < 0.0 { topsides.lerp(sea, 0.45) } else { topsides } * face.brightness;
                pixels[index] = opaque(paint.lerp(ink, 0.45 * station).lerp(sea, line(to_water(above), 2.0)));
            }
        });
        let hull = pixels.clone();
        for (role, corners) in &self.spaces {
            let strength = if *role == Role::Muted { 0.2 } else { 0.5 };
            camera.nearest(corners, &mut |face, row| {
                for (index, _) in row.filter(|&(index, _)| hull[index][3] > 0) {
                    let [red, green, blue, _] = hull[index].map(f64::from);
                    pixels[index] =
                        opaque(Vec3::new(red, green, blue).lerp(colour(*role) * face.brightness, strength));
                }
            });
        }
        Picture { width, height, pixels }
    }
}

fn opaque(colour: Vec3) -> [u8; 4] {
    [colour.x as u8, colour.y as u8, colour.z as u8, u8::MAX]
}

/// Paints one face: it is given each pixel's index, and the point of the face that is seen there.
type Paint<'a> = &'a mut dyn FnMut(&Face, &mut dyn Iterator<Item = (usize, Vec3)>);

impl Camera {
    /// Paints the faces that are turned to the eye, wherever nothing painted so far is nearer.
    fn nearest(&self, corners: &[Vec3], paint: Paint) {
        let [right, up, eye] = self.axes;
        let mut depths = vec![f32::NEG_INFINITY; self.width * self.height];
        for &[a, b, c] in corners.as_chunks().0 {
            let normal = (b - a).cross(c - a).normalize_or_zero();
            if normal.dot(eye) < 1e-6 {
                continue;
            }
            // Slides a step in the screen's plane along the line of sight, into the face's plane.
            let onto_face = |step: Vec3| step - eye * (step.dot(normal) / eye.dot(normal));
            let first_pixel =
                right * (self.corner.x + 0.5 / self.scale) + up * (self.corner.y - 0.5 / self.scale);
            let face = Face {
                is_deck: normal.z > 0.8,
                origin: a + onto_face(first_pixel - a),
                across: onto_face(right / self.scale),
                down: onto_face(-up / self.scale),
                brightness: 0.5
                    + 0.5 * Vec3::from_array(self.axes.map(|axis| normal.dot(axis))).dot(LIGHT).max(0.0),
            };
            let seen = [a, b, c].map(|corner| {
                Vec2::new((corner - first_pixel).dot(right), (first_pixel - corner).dot(up)) * self.scale
            });
            let covered = whole_numbers(seen.map(|corner| corner.y), self.height).flat_map(|row| {
                let ends = [0, 1, 2].map(|edge| crossing(seen[edge], seen[(edge + 1) % 3], row as f64));
                whole_numbers(ends, self.width).map(move |column| (row, column))
            });
            let mut in_front = covered.filter_map(|(row, column)| {
                let (index, point) = (
                    row * self.width + column,
                    face.origin + face.across * column as f64 + face.down * row as f64,
                );
                let depth = (point - corners[0]).dot(eye) as f32;
                (depth > depths[index]).then(|| {
                    depths[index] = depth;
                    (index, point)
                })
            });
            paint(&face, &mut in_front);
        }
    }
}

/// Where an edge meets a row of pixels; NaN if it does not.
fn crossing(from: Vec2, to: Vec2, row: f64) -> f64 {
    let share = (row - from.y) / (to.y - from.y);
    if (0.0..=1.0).contains(&share) { from.x + share * (to.x - from.x) } else { f64::NAN }
}

/// The whole numbers from the least of these to the greatest, from zero and below `limit`. NaNs do not count.
fn whole_numbers(values: [f64; 3], limit: usize) -> std::ops::Range<usize> {
    let (least, greatest) =
        (values[0].min(values[1]).min(values[2]), values[0].max(values[1]).max(values[2]));
    ((least - 1e-6).ceil() as usize)..((greatest + 1.0 + 1e-6) as usize).min(limit)
}
