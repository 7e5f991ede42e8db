//! From a complete survey to a boat that can be loaded: her weight, hold, tank, openings and stowage.

use super::{Fitting, Item, Lines, Measure, TapeError, TapeSurvey, to_centimetres};
use crate::boat::{
    Boat, BoatError, ConditionSet, Contents, Extent, Lightship, LoadKind, Opening, Space, SpaceKind, Stack,
    Stowage, Unit, Weight, Wording,
};
use crate::geometry::numeric::{root, spaced};
use crate::geometry::{Solid, Vec3};
use crate::message::Message;
use crate::msg;

// First figures of our own, which the user can change with the rest of the boat's data.
/// t/m³.
const DIESEL: f64 = 0.85;
const BULK_FISH: f64 = 0.9;
const BOXED_FISH: f64 = 0.625;
const HEAPED_NETS: f64 = 0.45;
/// The floor under one box, m².
const BOX_FLOOR: f64 = 0.6 * 0.4;
/// Boxes are stacked up to this high, m.
const STACK_HEIGHT: f64 = 1.0;
/// The height of a standing person's centre of gravity, m.
const STANDING: f64 = 1.0;
/// Loads cover this share of her breadth.
const STOWED_BREADTH: f64 = 0.7;

struct Layout<'a> {
    survey: &'a TapeSurvey,
    lines: &'a Lines,
    hull: &'a Solid,
    open: bool,
    wording: Wording<'a>,
}

impl Boat {
    /// Gives her the weight that her survey shows and, if `lay_out`, new spaces, openings, stowage and
    /// conditions. Her KG goes back to the stated range, since a test's result rests on the hull as it was.
    /// On an error she is unchanged.
    pub fn finish_survey(&mut self, lay_out: bool, wording: Wording) -> Result<(), BoatError> {
        let (survey, open) = (self.hull.tape.clone().ok_or(BoatError::NoHull)?, self.hull.open);
        if let Some((_, fault)) = survey.next_step(open) {
            return Err(fault.of_boat());
        }
        let lines = Lines::of(&survey);
        let mesh = lines.offsets().mesh().map_err(|cause| BoatError::BadHull { cause: cause.into() })?;
        let layout = Layout { survey: &survey, lines: &lines, hull: &Solid::new(&mesh), open, wording };
        let tank = layout.tank().map_err(TapeError::of_boat)?;
        self.lightship = layout.lightship(self.water_density, tank.as_ref()).map_err(TapeError::of_boat)?;
        if lay_out {
            let hold = layout.hold();
            self.openings = Some(layout.openings(hold.as_ref()));
            self.stowage = layout.stowage();
            self.spaces = tank.into_iter().chain(hold).collect();
            self.conditions = ConditionSet::Spain.generate(self, wording);
            self.trip.load = None;
        }
        self.particulars.sharp_bilge = Some(survey.family.has_chine());
        self.hull.tape = Some(TapeSurvey { unfinished: false, ..survey });
        Ok(())
    }
}

impl TapeSurvey {
    /// The fuel that was in her when her freeboards were taken, t.
    pub(crate) fn fuel_aboard(&self) -> f64 {
        let litres = self.get(Measure::Item(Item::LitresAboard)).filter(|_| self.has(Fitting::Tank));
        litres.unwrap_or_default() / 1000.0 * DIESEL
    }
}

impl Layout<'_> {
    fn item(&self, item: Item) -> f64 {
        self.survey.get(Measure::Item(item)).unwrap_or_default()
    }

    fn name(&self, name: Message) -> String {
        (self.wording)(&name)
    }

    /// Of the hold, or of the place for the boxes.
    fn span(&self) -> [f64; 2] {
        [self.item(Item::HoldAft), self.item(Item::HoldFore)]
    }

    fn has_hold(&self) -> bool {
        !self.open && self.survey.has(Fitting::Hold)
    }

    /// What a load stands on: the deck or, in an open boat, the bottom a little out from the keel.
    fn footing(&self, x: f64) -> f64 {
        let (sheer, floor) = (self.lines.edge(x).y, self.lines.floor(x));
        to_centimetres(if self.open { floor + 0.15 * (sheer - floor) } else { sheer })
    }

    fn lightship(&self, density: f64, tank: Option<&Space>) -> Result<Lightship, TapeError> {
        let waterline = self.survey.waterline(self.lines).ok_or(TapeError::Weightless)?;
        let afloat = waterline.weigh(self.hull, density, self.survey.kg_range(self.lines, self.open));
        let fuel = tank.map(|tank| Weight::at(-self.survey.fuel_aboard(), tank.extent.bounds().centre()));
        let Weight { mass, lcg, .. } = Weight::sum([afloat.weight()].into_iter().chain(fuel));
        let [mass, lcg] = [mass, lcg].map(|figure| (figure * 1e3).round() / 1e3);
        if mass > afloat.mass_doubt {
            Ok(Lightship { mass, lcg, ..afloat })
        } else {
            Err(TapeError::Weightless)
        }
    }

    fn hold(&self) -> Option<Space> {
        let (x, bounds) = (self.span(), self.hull.bounds());
        let floor = to_centimetres(self.lines.edge(x[0].midpoint(x[1])).y - self.item(Item::HoldDepth));
        let [side, top] = [bounds.max.y, bounds.max.z].map(|size| (1.2 * size).ceil());
        let extent = Extent { x, y: [-side, side], z: [floor, top] };
        self.has_hold().then(|| Space {
            density: Some(BULK_FISH),
            contents: Some(Contents::Catch),
            boards: self.survey.boards,
            ..Space::new(self.name(msg!("tape-name-hold")), SpaceKind::Hold, extent)
        })
    }

    /// A box twice as wide as it is long or high, at half her depth and clear of the hold, sized to hold the
    /// litres within the hull.
    fn tank(&self) -> Result<Option<Space>, TapeError> {
        if !self.survey.has(Fitting::Tank) {
            return Ok(None);
        }
        let (volume, along, [aft, fore]) =
            (self.item(Item::TankLitres) / 1000.0, self.item(Item::TankAlong), self.span());
        let height = self.lines.floor(along).midpoint(self.lines.edge(along).y);
        let extent = |side: f64| {
            let x = match along < aft.midpoint(fore) {
                true if self.has_hold() && along + side / 2.0 > aft => [aft - side, aft],
                false if self.has_hold() && along - side / 2.0 < fore => [fore, fore + side],
                _ => [along - side / 2.0, along + side / 2.0],
            };
            Extent { x, y: [-side, side], z: [height - side / 2.0, height + side / 2.0] }
        };
        let spare = |side: f64| self.hull.within(&extent(side).bounds()).volume() - volume;
        let (least, most) = (0.99 * (volume / 2.0).cbrt(), 0.5 * self.lines.length);
        let side = root(|side| Some(spare(side)), (least, spare(least)), (most, spare(most)), 1e-4);
        let Extent { x, y, z } = extent(side.ok_or(TapeError::NoRoomForTank)?);
        let tidy = |range: [f64; 2]| range.map(|end| (end * 1e4).round() / 1e4);
        // Rounding must not carry it into the hold.
        let x = [0, 1].map(|end| if x[end] == aft || x[end] == fore { x[end] } else { tidy(x)[end] });
        let tank = Space::new(
            self.name(msg!("tape-name-fuel")),
            SpaceKind::Tank,
            Extent { x, y: tidy(y), z: tidy(z) },
        );
        Ok(Some(Space { density: Some(DIESEL), contents: Some(Contents::Fuel), ..tank }))
    }

    /// The hatch counts as open. The other opening is put on both sides, since its side was not asked.
    fn openings(&self, hold: Option<&Space>) -> Vec<Opening> {
        let mut openings = Vec::new();
        if let Some(hold) = hold {
            let x = hold.extent.x[0].midpoint(hold.extent.x[1]);
            openings.push(Opening {
                name: self.name(msg!("tape-name-hatch")),
                at: Vec3::new(x, 0.0, self.lines.edge(x).y + self.item(Item::Coaming)).map(to_centimetres),
                size: Some([self.item(Item::HatchLength), self.item(Item::HatchWidth)]),
                space: Some(hold.name.clone()),
                ..Opening::default()
            });
        }
        if self.survey.has(Fitting::Opening) {
            let (x, sill) = (self.item(Item::OpeningAlong), self.item(Item::OpeningSill));
            let z = self.lines.edge(x).y + if self.open { -sill } else { sill };
            openings.push(Opening {
                name: self.name(msg!("tape-name-opening")),
                at: Vec3::new(x, 0.0, to_centimetres(z)),
                size: Some([0.0, 2.0 * self.item(Item::OpeningOut)]),
                ..Opening::default()
            });
        }
        openings
    }

    fn stowage(&self) -> Vec<Stowage> {
        let (length, middle) = (self.lines.length, self.lines.station(0));
        let place = |name, kind, at: Vec3, most| Stowage {
            name: self.name(name),
            kind,
            at: at.map(to_centimetres),
            most,
            unit_mass: 1.0,
            ..Stowage::default()
        };
        // The middle of the floor between two sections, and its length and width.
        let floor = |[aft, fore]: [f64; 2]| {
            let half = spaced(aft, fore, 4).map(|x| self.lines.edge(x).x).sum::<f64>() / 5.0;
            let z = spaced(aft, fore, 4).map(|x| self.footing(x)).sum::<f64>() / 5.0;
            let [length, width] =
                [fore - aft, 2.0 * STOWED_BREADTH * half].map(|it| to_centimetres(it).max(0.1));
            (Vec3::new(aft.midpoint(fore), 0.0, z), Stack { length, width, ..Stack::default() })
        };

        let ((at, stack), unit_mass) = (floor(self.span()), self.item(Item::BoxMass) / 1000.0);
        let per_tier = (stack.length * stack.width / BOX_FLOOR).floor().max(1.0);
        let tier_height = to_centimetres(unit_mass / BOXED_FISH / BOX_FLOOR);
        let name = if self.open { msg!("tape-name-boxes") } else { msg!("tape-name-deck-boxes") };
        let height = if self.open { self.lines.edge(at.x).y - at.z } else { STACK_HEIGHT };
        let boxes = place(name, LoadKind::Catch, at, per_tier * (height / tier_height).round().max(1.0));
        let stack = Some(Stack { per_tier, tier_height, ..stack });
        let mut stowage = vec![Stowage { unit: Unit::Box, unit_mass, stack, ..boxes }];

        let nets = self.item(Item::Nets) / 1000.0;
        if nets > 0.0 {
            let (at, stack) = floor([0.05 * length, 0.25 * length]);
            let tier_height = to_centimetres(nets / HEAPED_NETS / (stack.length * stack.width)).max(0.01);
            let stack = Some(Stack { per_tier: nets, tier_height, ..stack });
            stowage.push(Stowage { stack, ..place(msg!("tape-name-nets"), LoadKind::Nets, at, nets) });
        }

        let at = Vec3::new(0.8 * middle, 0.0, self.footing(0.8 * middle) + STANDING);
        let mut crew = place(msg!("tape-name-crew"), LoadKind::Crew, at, self.item(Item::Crew).round());
        crew.count_in(Unit::Person);
        stowage.push(crew);
        stowage
    }
}
