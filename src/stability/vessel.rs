//! A boat with her geometry built, ready to be loaded any number of times.

use super::doubt::{Likeness, SkewedHull};
use super::{Shape, from_tables};
use crate::boat::tape::TapeError;
use crate::boat::{Boat, BoatError, Space, SpaceKind};
use crate::geometry::{Bounds, Solid, Vec3};
use crate::message::Message;
use crate::msg;
use std::sync::Arc;

/// A space or an overlap with less than this share of its box's volume is none at all.
const NOTHING: f64 = 1e-7;

#[derive(Clone, Debug)]
pub struct Vessel {
    pub boat: Boat,
    /// `None` for a boat known only by tables.
    pub shape: Option<Arc<Shape>>,
    /// The hull with her enclosed superstructures.
    pub envelope: Option<Arc<Solid>>,
    /// One for each of the boat's spaces. With no hull to cut them they are whole boxes.
    pub spaces: Vec<Arc<Solid>>,
    pub warnings: Vec<Message>,
    /// For a hull taken with a tape, the others that the readings allow.
    pub(super) likenesses: Vec<Likeness>,
}

impl Vessel {
    pub fn new(boat: Boat) -> Result<Self, BoatError> {
        Self::reusing(boat, None)
    }

    /// As [`new`](Self::new), taking from an earlier vessel whatever geometry has not changed.
    pub fn reusing(boat: Boat, earlier: Option<&Self>) -> Result<Self, BoatError> {
        if boat.hull.tape.as_ref().is_some_and(|survey| survey.unfinished) {
            return Err(TapeError::Unfinished.of_boat());
        }
        boat.check()?;
        let earlier = earlier.filter(|earlier| earlier.boat.hull == boat.hull);
        let shape = match earlier {
            Some(earlier) => earlier.shape.clone(),
            None => boat.hull.to_mesh()?.map(|mesh| Shape::new(&mesh)).transpose()?.map(Arc::new),
        };
        let (envelope, spaces) = match earlier.filter(|earlier| are_cut_alike(&earlier.boat, &boat)) {
            Some(earlier) => (earlier.envelope.clone(), earlier.spaces.clone()),
            None => cut_spaces(shape.as_deref(), &boat.spaces)?,
        };
        let mut warnings: Vec<_> =
            boat.unread.keys().map(|field| msg!("boat-unread", field = field)).collect();
        warnings.extend(boat.hull.tables.iter().flat_map(from_tables::disagreements));
        let vessel = Self { boat, shape, envelope, spaces, warnings, likenesses: Vec::new() };
        Ok(Self { likenesses: vessel.likenesses(earlier)?, ..vessel })
    }

    /// `earlier` has the same hull.
    fn likenesses(&self, earlier: Option<&Self>) -> Result<Vec<Likeness>, BoatError> {
        let hulls = match (earlier, &self.shape) {
            (Some(earlier), _) => earlier.likenesses.iter().map(|likeness| likeness.hull.clone()).collect(),
            (None, Some(shape)) => SkewedHull::corners(&self.boat.hull, shape)?,
            (None, None) => Vec::new(),
        };
        let already_cut = earlier.filter(|earlier| are_cut_alike(&earlier.boat, &self.boat));
        let likeness = |(index, hull): (usize, Arc<SkewedHull>)| {
            let (envelope, spaces) = match already_cut.and_then(|earlier| earlier.likenesses.get(index)) {
                Some(Likeness { vessel, .. }) => (vessel.envelope.clone(), vessel.spaces.clone()),
                // A space that only just fits the faired hull may miss this one, and then keeps its shape.
                None => cut_spaces(Some(&hull.shape), &self.boat.spaces)
                    .unwrap_or_else(|_| (Some(hull.shape.hull.clone()), self.spaces.clone())),
            };
            let mut boat = self.boat.clone();
            boat.openings.iter_mut().flatten().for_each(|opening| opening.at.z += hull.lift);
            let (shape, warnings, likenesses) = (Some(hull.shape.clone()), Vec::new(), Vec::new());
            Likeness { vessel: Self { boat, shape, envelope, spaces, warnings, likenesses }, hull }
        };
        Ok(hulls.into_iter().enumerate().map(likeness).collect())
    }

    pub fn space(&self, name: &str) -> Option<(&Space, &Arc<Solid>)> {
        self.boat.spaces.iter().zip(&self.spaces).find(|(space, _)| space.name == name)
    }

    /// What a space holds when full, m³.
    pub fn capacity(&self, name: &str) -> f64 {
        self.space(name).map_or(0.0, |(space, solid)| solid.volume() * space.permeability)
    }

    fn hull_size(&self) -> Option<Vec3> {
        self.shape.as_ref().map(|shape| shape.hull.bounds().size())
    }

    pub fn length_overall(&self) -> Option<f64> {
        self.boat.particulars.length_overall.or(self.hull_size().map(|size| size.x))
    }

    /// The length of the rules; the length overall where it has not been given.
    pub fn length(&self) -> Option<f64> {
        self.boat.particulars.length.or(self.length_overall())
    }

    pub fn beam(&self) -> Option<f64> {
        self.boat.particulars.beam.or(self.hull_size().map(|size| size.y))
    }

    pub fn depth(&self) -> Option<f64> {
        self.boat.particulars.depth.or_else(|| self.shape.as_ref().map(|shape| shape.depth()))
    }

    /// The space on deck inside the bulwark, up to its top, with any superstructure still in it.
    pub fn well(&self) -> Option<Solid> {
        let (shape, bulwark) = (self.shape.as_ref()?, self.boat.bulwark.as_ref()?);
        let well = shape.deck.raised(|point| point.z + bulwark.height);
        let Some([aft, fore]) = bulwark.x else { return Some(well) };
        let Bounds { min, max } = well.bounds();
        Some(well.within(&Bounds { min: (min - 1.0).with_x(aft), max: (max + 1.0).with_x(fore) }))
    }
}

fn are_cut_alike(one: &Boat, other: &Boat) -> bool {
    let [one, other] = [one, other].map(|boat| boat.spaces.iter().map(|space| (&space.kind, space.extent)));
    one.eq(other)
}

type Cuts = (Option<Arc<Solid>>, Vec<Arc<Solid>>);

fn cut_spaces(shape: Option<&Shape>, spaces: &[Space]) -> Result<Cuts, BoatError> {
    let Some(shape) = shape else {
        let boxes: Vec<_> =
            spaces.iter().map(|space| Arc::new(Solid::new(&space.extent.bounds().mesh()))).collect();
        return refuse_overlaps(spaces, &boxes).map(|()| (None, boxes));
    };
    let is_house = |space: &Space| space.kind == SpaceKind::Superstructure;
    // A superstructure is the part of its box that stands over the deck, so it never overlaps the hull or
    // overhangs her side.
    let roof = spaces.iter().filter(|space| is_house(space)).map(|space| space.extent.z[1]).reduce(f64::max);
    let over_deck = roof.map(|roof| shape.deck.raised(|_| roof.max(shape.hull.bounds().max.z) + 1.0));
    let houses: Vec<_> = (spaces.iter())
        .map(|space| {
            over_deck.as_ref().filter(|_| is_house(space)).map(|over| over.within(&space.extent.bounds()))
        })
        .collect();
    let envelope = match roof {
        Some(_) => {
            let added = houses.iter().flatten().flat_map(Solid::triangles);
            Arc::new(Solid::from_triangles(shape.hull.triangles().chain(added).collect()))
        }
        None => shape.hull.clone(),
    };

    let mut solids = Vec::new();
    for (space, house) in spaces.iter().zip(houses) {
        let bounds = space.extent.bounds();
        let cutter =
            if matches!(space.kind, SpaceKind::Tank | SpaceKind::Hold) { &shape.hull } else { &envelope };
        let solid = house.unwrap_or_else(|| cutter.within(&bounds));
        if solid.volume() <= NOTHING * bounds.size().element_product().min(envelope.volume()) {
            let name = space.name.clone();
            return Err(if is_house(space) {
                BoatError::NotOnDeck { space: name }
            } else {
                BoatError::OutsideHull { space: name }
            });
        }
        solids.push(Arc::new(solid));
    }
    refuse_overlaps(spaces, &solids).map(|()| (Some(envelope), solids))
}

/// Compartments may lie inside a superstructure; nothing else may share room.
fn refuse_overlaps(spaces: &[Space], solids: &[Arc<Solid>]) -> Result<(), BoatError> {
    let is_house = |space: &Space| space.kind == SpaceKind::Superstructure;
    for (index, (one, solid)) in spaces.iter().zip(solids).enumerate() {
        for (other, other_solid) in
            spaces[..index].iter().zip(solids).filter(|(other, _)| is_house(other) == is_house(one))
        {
            let Some(shared) = one.extent.bounds().overlap(&other.extent.bounds()) else { continue };
            let volume = solid.within(&shared).volume().min(other_solid.within(&shared).volume());
            if volume > NOTHING * solid.volume() {
                return Err(BoatError::Overlap { one: other.name.clone(), other: one.name.clone(), volume });
            }
        }
    }
    Ok(())
}
