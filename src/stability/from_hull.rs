//! The curve of a boat whose shape is known, and the angles at which things go under.

use super::{GzCurve, Heeling, Node, Reach, Shape, Stability, Vessel};
use crate::boat::{Closure, Condition, Opening, Side};
use crate::geometry::numeric::root;
use crate::geometry::{Angle, Vec3, deg};
use crate::hydrostatics::{Body, FloatError, Position, Solver, Trim};
use crate::message::Message;

/// Degrees between the heels that are always solved.
const STRIDE: i32 = 5;
/// A stride is halved, up to this many times, while its ends' slopes disagree with its rise…
const HALVINGS: u32 = 4;
/// …by more than this share of the beam. The cubic's own error is several times smaller.
const ROUGHNESS: f64 = 5e-5;
/// Uruguay's Disposición Marítima 34, §5b.
const SMALL_OPENINGS_COUNT_TO: Angle = deg(30.0);

/// Where a boat with a known shape lies in the water.
#[derive(Clone, Debug)]
pub struct Afloat {
    /// Held at no heel.
    pub upright: Position,
    /// The same as `upright` if she capsizes.
    pub at_rest: Position,
    /// The z of the waterline on the centreline, at rest, at the aft and fore ends of the hull.
    pub draft_aft: f64,
    pub draft_fore: f64,
    /// What each of the boat's draft marks reads.
    pub marks: Vec<f64>,
    /// The point of the deck edge that is nearest the water.
    pub lowest_deck: Vec3,
}

pub(super) fn solve(
    vessel: &Vessel,
    shape: &Shape,
    body: &Body,
    condition: &Condition,
    reach: Reach,
) -> Result<Stability, FloatError> {
    let boat = &vessel.boat;
    let mut solver = Solver::new(body, Trim::Free)?;
    let upright = solver.at(Angle::ZERO)?;
    let roughness = ROUGHNESS * shape.hull.bounds().size().y;
    let traces = Side::BOTH.map(|side| Trace::follow(solver.clone(), upright, side, roughness, reach));

    let curve = GzCurve::new(traces.iter().flat_map(|trace| &trace.positions).map(Node::from).collect());
    let (mut sides, rest) = Heeling::both(&curve);
    let stopped = traces.iter().filter_map(|trace| trace.stopped.clone());
    if rest.is_none()
        && let Some(error) = stopped.clone().next()
    {
        return Err(error);
    }
    let warnings = stopped.map(Message::from).collect();

    // Water that runs into a space already open to the sea does no more harm.
    let is_followed = |opening: &Opening| {
        opening.closure != Closure::Shut
            && opening.space.as_ref().is_none_or(|name| !condition.flooded.contains(name))
    };
    let openings = boat.openings.as_deref().unwrap_or_default();
    for (side, trace) in sides.iter_mut().zip(&traces) {
        side.deck_edge = trace.immersion(&mut solver, &shape.deck_edge)?;
        side.flooding = side.deck_edge.filter(|_| boat.hull.open);
        for opening in openings {
            let under =
                if is_followed(opening) { trace.immersion(&mut solver, &opening.corners())? } else { None };
            let counts =
                under.filter(|&angle| opening.closure == Closure::Open || angle <= SMALL_OPENINGS_COUNT_TO);
            side.flooding = counts.map(|angle| side.flooding_angle_or(angle)).or(side.flooding);
            side.openings.push(under);
        }
        // A boat that goes down by the head or the stern as she heels is lost there.
        if let (Some(FloatError::Upends { .. }), None) = (&trace.stopped, side.vanishing) {
            side.vanishing = Some(side.curve.span().end);
        }
    }

    let at_rest = match rest.filter(|&rest| rest != Angle::ZERO) {
        Some(rest) => {
            solver.near(traces[usize::from(rest < Angle::ZERO)].nearest(rest).unwrap_or(&upright), rest)?
        }
        None => upright,
    };
    let (bounds, water) = (shape.hull.bounds(), at_rest.water);
    let draft_at = |x| water.z_at(x, bounds.centre().y);
    let lowest = shape.deck_edge.iter().min_by(|a, b| water.height_of(**a).total_cmp(&water.height_of(**b)));
    let lowest_deck = lowest.copied().unwrap_or(bounds.max);
    Ok(Stability {
        gm: upright.gm,
        curve,
        rest,
        sides,
        flooding_known: boat.openings.is_some(),
        draft: Some(upright.water.z_at(bounds.centre().x, bounds.centre().y)),
        kb: Some(upright.buoyancy.z),
        freeboard: Some(water.height_of(lowest_deck)),
        afloat: Some(Afloat {
            upright,
            at_rest,
            draft_aft: draft_at(bounds.min.x),
            draft_fore: draft_at(bounds.max.x),
            marks: boat.draft_marks.iter().map(|mark| draft_at(mark.x) - mark.zero).collect(),
            lowest_deck,
        }),
        warnings,
    })
}

/// The positions solved to one side, outwards from upright.
struct Trace {
    positions: Vec<Position>,
    /// Why it ends early, if it does.
    stopped: Option<FloatError>,
}

impl Trace {
    fn follow(mut solver: Solver, upright: Position, side: Side, roughness: f64, reach: Reach) -> Self {
        let mut trace = Self { positions: vec![upright], stopped: None };
        let mut last = upright;
        for degrees in (STRIDE..=180).step_by(STRIDE as usize) {
            let step = solver.at(deg(side.sign() * f64::from(degrees))).and_then(|next| {
                trace.refine(&solver, &last, &next, roughness, HALVINGS)?;
                Ok(next)
            });
            match step {
                Ok(next) => last = next,
                Err(error) => return Self { stopped: Some(error), ..trace },
            }
            trace.positions.push(last);
            let has_righted =
                || trace.positions.iter().skip(1).any(|position| position.gz * side.sign() > 0.0);
            if reach == Reach::Criteria
                && degrees >= 60
                && last.gz * side.sign() < 0.0
                && (degrees >= 90 || has_righted())
            {
                break;
            }
        }
        trace
    }

    /// Adds the positions needed strictly between two.
    fn refine(
        &mut self,
        solver: &Solver,
        a: &Position,
        b: &Position,
        roughness: f64,
        halvings: u32,
    ) -> Result<(), FloatError> {
        let width = b.heel - a.heel;
        let is_smooth = (b.gz - a.gz - width.radians() * a.slope.midpoint(b.slope)).abs() <= roughness;
        // The angles of a peak and of a zero need closer heels than the levers do.
        let holds_peak_or_zero = a.slope * b.slope < 0.0 || a.gz * b.gz < -1e-9;
        if halvings == 0 || (is_smooth && !holds_peak_or_zero) {
            return Ok(());
        }
        let middle = solver.clone().near(a, a.heel + width * 0.5)?;
        self.refine(solver, a, &middle, roughness, halvings - 1)?;
        self.positions.push(middle);
        self.refine(solver, &middle, b, roughness, halvings - 1)
    }

    fn nearest(&self, heel: Angle) -> Option<&Position> {
        self.positions.iter().take_while(|position| position.heel.abs() <= heel.abs()).last()
    }

    /// The least heel to this side at which one of the points is under water.
    fn immersion(&self, solver: &mut Solver, points: &[Vec3]) -> Result<Option<Angle>, FloatError> {
        let height = |position: &Position| (position.heel.radians(), position.water.clearance(points));
        let Some(first_under) = self.positions.iter().position(|position| height(position).1 <= 0.0) else {
            return Ok(None);
        };
        let [.., dry, wet] = &self.positions[..=first_under] else {
            return Ok(Some(Angle::ZERO));
        };
        let mut latest = *dry;
        let solve = |heel| {
            latest = solver.near(&latest, Angle::from_radians(heel)).ok()?;
            Some(height(&latest).1)
        };
        let heel = root(solve, height(dry), height(wet), 1e-6)
            .ok_or(FloatError::NoConvergence { heel: wet.heel })?;
        Ok(Some(Angle::from_radians(heel.abs())))
    }
}
