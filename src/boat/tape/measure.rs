//! What can be measured, and the order in which it is asked for.

use super::TapeSurvey;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Length,
    BowHeight,
    /// From a plumb line at the stemhead back to the stem.
    StemRake,
    SternBreadth,
    SternHeight,
    /// The height at which the bottom planking ends, on the centreline.
    SternFoot,
    /// From a plumb line at the stern forward to that foot.
    SternRake,
    /// Counted from 0, which is amidships.
    Section(usize, Part),
    Freeboard(Spot),
    Item(Item),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Right across, at the deck edge.
    Breadth,
    Sheer,
    Keel,
    /// The height of the planking at one of the buttocks.
    Bottom(usize),
    /// From a plumb line at the deck edge in to the planking.
    Side(usize),
    ChineHeight,
    ChineInset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Port,
    Starboard,
    Stern,
    Bow,
}

/// The figures that are not of her shape. Lengths in m, fuel in litres, loads in kg.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    LowestKg,
    HighestKg,
    HoldAft,
    HoldFore,
    HoldDepth,
    HatchLength,
    HatchWidth,
    Coaming,
    OpeningAlong,
    OpeningOut,
    OpeningSill,
    TankLitres,
    TankAlong,
    /// When the freeboards were taken.
    LitresAboard,
    Crew,
    Nets,
    BoxMass,
}

/// Items that are asked for together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Fitting {
    Gravity,
    Hold,
    Hatch,
    /// Where the boxes go in a boat with no hold.
    Boxes,
    /// The lowest opening besides the hatch.
    Opening,
    Tank,
    Loads,
}

/// One screen of the guided path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Take(Measure),
    Fit(Fitting),
}

impl Spot {
    pub const ALL: [Self; 4] = [Self::Port, Self::Starboard, Self::Stern, Self::Bow];
}

impl Measure {
    pub const BEAM: Self = Self::Section(0, Part::Breadth);

    /// Its name in the boat file.
    pub fn key(self) -> String {
        let key = match self {
            Self::Length => "length",
            Self::BowHeight => "bow-height",
            Self::StemRake => "stem-rake",
            Self::SternBreadth => "stern-breadth",
            Self::SternHeight => "stern-height",
            Self::SternFoot => "stern-foot",
            Self::SternRake => "stern-rake",
            Self::Section(index, part) => return format!("{}-{}", index + 1, part.key()),
            Self::Freeboard(Spot::Port) => "freeboard-port",
            Self::Freeboard(Spot::Starboard) => "freeboard-starboard",
            Self::Freeboard(Spot::Stern) => "freeboard-stern",
            Self::Freeboard(Spot::Bow) => "freeboard-bow",
            Self::Item(item) => item.key(),
        };
        key.to_owned()
    }

    pub fn unit(self) -> &'static str {
        match self {
            Self::Item(Item::TankLitres | Item::LitresAboard) => "L",
            Self::Item(Item::Nets | Item::BoxMass) => "kg",
            Self::Item(Item::Crew) => "",
            _ => "m",
        }
    }
}

impl Part {
    fn key(self) -> &'static str {
        match self {
            Self::Breadth => "breadth",
            Self::Sheer => "sheer",
            Self::Keel => "keel",
            Self::Bottom(index) => ["bottom-1", "bottom-2", "bottom-3", "bottom-4"][index.min(3)],
            Self::Side(index) => ["side-1", "side-2"][index.min(1)],
            Self::ChineHeight => "chine-height",
            Self::ChineInset => "chine-inset",
        }
    }
}

impl Item {
    fn key(self) -> &'static str {
        match self {
            Self::LowestKg => "lowest-kg",
            Self::HighestKg => "highest-kg",
            Self::HoldAft => "hold-aft",
            Self::HoldFore => "hold-fore",
            Self::HoldDepth => "hold-depth",
            Self::HatchLength => "hatch-length",
            Self::HatchWidth => "hatch-width",
            Self::Coaming => "coaming",
            Self::OpeningAlong => "opening-along",
            Self::OpeningOut => "opening-out",
            Self::OpeningSill => "opening-sill",
            Self::TankLitres => "tank-litres",
            Self::TankAlong => "tank-along",
            Self::LitresAboard => "litres-aboard",
            Self::Crew => "crew",
            Self::Nets => "nets",
            Self::BoxMass => "box-mass",
        }
    }

    /// Her family gives a figure for it.
    pub(crate) fn is_optional(self) -> bool {
        matches!(self, Self::LowestKg | Self::HighestKg)
    }
}

impl Fitting {
    pub fn items(self) -> &'static [Item] {
        match self {
            Self::Gravity => &[Item::LowestKg, Item::HighestKg],
            Self::Hold => &[Item::HoldAft, Item::HoldFore, Item::HoldDepth],
            Self::Hatch => &[Item::HatchLength, Item::HatchWidth, Item::Coaming],
            Self::Boxes => &[Item::HoldAft, Item::HoldFore],
            Self::Opening => &[Item::OpeningAlong, Item::OpeningOut, Item::OpeningSill],
            Self::Tank => &[Item::TankLitres, Item::LitresAboard, Item::TankAlong],
            Self::Loads => &[Item::Crew, Item::Nets, Item::BoxMass],
        }
    }
}

impl Step {
    /// Its name in the page's address.
    pub fn key(self) -> String {
        match self {
            Self::Take(measure) => measure.key(),
            Self::Fit(fitting) => {
                ["gravity", "hold", "hatch", "boxes", "opening", "tank", "loads"][fitting as usize].to_owned()
            }
        }
    }
}

impl TapeSurvey {
    /// The readings that give her shape, in order.
    pub fn hull_measures(&self) -> Vec<Measure> {
        let section =
            |index, parts: &'static [Part]| parts.iter().map(move |&part| Measure::Section(index, part));
        let mut measures = vec![Measure::Length];
        measures.extend(section(0, self.parts_of(0)));
        measures.extend([
            Measure::SternBreadth,
            Measure::SternHeight,
            Measure::SternFoot,
            Measure::SternRake,
        ]);
        measures.extend([Measure::BowHeight, Measure::StemRake]);
        measures.extend((1..super::MOST_SECTIONS).flat_map(|index| section(index, self.parts_of(index))));
        measures
    }

    /// What the chosen path asks of one section. Any other reading of it is kept, and not used.
    pub(super) fn parts_of(&self, section: usize) -> &'static [Part] {
        match section {
            _ if section < self.section_count() => self.family.parts(),
            0 => self.family.quick_parts(),
            1 => &[Part::Breadth],
            _ => &[],
        }
    }

    pub fn steps(&self, open: bool) -> Vec<Step> {
        let fittings: &[Fitting] = match (open, self.has(Fitting::Hold)) {
            (true, _) => &[Fitting::Gravity, Fitting::Boxes],
            (false, true) => &[Fitting::Gravity, Fitting::Hold, Fitting::Hatch],
            (false, false) => &[Fitting::Gravity, Fitting::Hold, Fitting::Boxes],
        };
        let fittings = fittings.iter().copied().chain([Fitting::Opening, Fitting::Tank, Fitting::Loads]);
        let taken = self.hull_measures().into_iter().chain(Spot::ALL.map(Measure::Freeboard));
        taken.map(Step::Take).chain(fittings.map(Step::Fit)).collect()
    }

    /// What a step asks for: nothing, if it is of something that she lacks.
    pub fn measures_of(&self, step: Step) -> Vec<Measure> {
        match step {
            Step::Take(measure) => vec![measure],
            Step::Fit(fitting) if self.has(fitting) => {
                fitting.items().iter().map(|&it| Measure::Item(it)).collect()
            }
            Step::Fit(_) => Vec::new(),
        }
    }
}
