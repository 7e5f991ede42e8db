//! Paints a scene on a plotters back end.

use super::scene::{FONT, Paint};
use super::{Figure, Frame, Role, Scene, Theme};
use crate::geometry::Vec2;
use crate::language::Lang;
use plotters::prelude::{Color, DrawingBackend, FontDesc, FontFamily, FontStyle, RGBAColor, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};

const FAMILY: &str = "Arial, Helvetica, Roboto, sans-serif";
/// Back ends take whole pixels, so a vector picture is drawn this many times too large to keep curves smooth.
const SVG_RATIO: f64 = 10.0;
/// The SVG back end divides the size of a font by this.
const SVG_FONT_DIVISOR: f64 = 1.24;

/// How a figure is to be seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// In CSS pixels. [`Figure::height_for`] gives a height that suits.
    pub size: Vec2,
    /// The back end's pixels to a CSS pixel. Below 2, curves come out stepped.
    pub ratio: f64,
    pub theme: Theme,
    pub lang: Lang,
    /// Where a chart is being read, in its own units.
    pub cursor: Option<Vec2>,
}

/// Draws on a cleared back end, and returns the mapping between pixels and the figure's units; nothing if
/// the back end failed.
pub fn draw<B: DrawingBackend>(backend: &mut B, figure: &Figure, view: &View) -> Option<Frame> {
    paint(backend, figure, view, FONT)
}

fn paint<B: DrawingBackend>(backend: &mut B, figure: &Figure, view: &View, font: f64) -> Option<Frame> {
    let mut scene = Scene::new(figure, view.size, view.lang);
    if let Some(at) = view.cursor.filter(|_| figure.axes.is_some()) {
        scene.cursor(figure, at);
    }
    let pixel = |point: &Vec2| ((point.x * view.ratio).round() as i32, (point.y * view.ratio).round() as i32);
    let colour = |role: Role, opacity: f64| {
        let [red, green, blue] = view.theme.colour(role);
        RGBAColor(red, green, blue, opacity)
    };
    for (points, paint, role) in &scene.paths {
        let points = points.iter().map(pixel);
        match *paint {
            Paint::Stroke { width } => {
                let whole = (width * view.ratio).round().max(1.0) as u32;
                backend.draw_path(points, &colour(*role, 1.0).stroke_width(whole)).ok()?;
            }
            Paint::Fill { opacity } => backend.fill_polygon(points, &colour(*role, opacity).filled()).ok()?,
        }
    }
    let font = FontDesc::new(FontFamily::Name(FAMILY), font * view.ratio, FontStyle::Normal);
    for text in &scene.texts {
        if text.backed {
            let patch = text.bounds.corners();
            backend.fill_polygon(patch.iter().map(pixel), &colour(Role::Paper, 0.72).filled()).ok()?;
        }
        let centre = text.bounds.centre();
        let (align, x) =
            if text.centred { (HPos::Center, centre.x) } else { (HPos::Left, text.bounds.min.x) };
        let style = font.color(&colour(text.role, 1.0)).pos(Pos::new(align, VPos::Center));
        backend.draw_text(&text.text, &style, pixel(&Vec2::new(x, centre.y + 0.5))).ok()?;
    }
    backend.present().ok()?;
    Some(scene.frame)
}

/// The figure as an `<svg>` element, laid out for this width in CSS pixels.
pub fn svg(figure: &Figure, width: f64, theme: Theme, lang: Lang) -> String {
    let size = Vec2::new(width, figure.height_for(width));
    let (wide, high) = ((size.x * SVG_RATIO) as u32, (size.y * SVG_RATIO) as u32);
    let view = View { size, ratio: SVG_RATIO, theme, lang, cursor: None };
    let mut drawn = String::new();
    paint(&mut SVGBackend::with_string(&mut drawn, (wide, high)), figure, &view, FONT * SVG_FONT_DIVISOR);
    // The back end's own opening tag would show the picture at its enlarged size.
    let body = drawn.split_once('>').map_or("</svg>", |(_, body)| body);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{}\" viewBox=\"0 0 {wide} {high}\" \
         stroke-linejoin=\"round\">{}",
        size.y,
        body.replace(" opacity=\"1\"", "")
    )
}
