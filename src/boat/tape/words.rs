//! What each step is called, and how to take its reading.

use super::{Family, Fitting, Item, Lines, Measure, Part, Spot, Step, TapeSurvey};
use crate::message::{Message, fixed};
use crate::msg;

impl Family {
    pub fn title(self) -> Message {
        match self {
            Self::Seiner => msg!("tape-family-seiner"),
            Self::Trawler => msg!("tape-family-trawler"),
            Self::Chine => msg!("tape-family-chine"),
            Self::Skiff => msg!("tape-family-skiff"),
            Self::Canoe => msg!("tape-family-canoe"),
        }
    }
}

/// The top of her side, which every height and freeboard is taken to.
fn edge(open: bool) -> Message {
    if open { msg!("tape-edge-gunwale") } else { msg!("tape-edge-deck") }
}

impl Measure {
    pub fn title(self, open: bool) -> Message {
        match self {
            Self::Length => msg!("tape-length"),
            Self::BowHeight => msg!("tape-bow-height"),
            Self::StemRake => msg!("tape-stem-rake"),
            Self::SternBreadth => msg!("tape-stern-breadth"),
            Self::SternHeight => msg!("tape-stern-height"),
            Self::SternFoot => msg!("tape-stern-foot"),
            Self::SternRake => msg!("tape-stern-rake"),
            Self::Section(0, part) => msg!("tape-amidships", part = part.title(open)),
            Self::Section(index, part) => {
                msg!("tape-in-section", section = index + 1, part = part.title(open))
            }
            Self::Freeboard(Spot::Port) => msg!("tape-freeboard-port"),
            Self::Freeboard(Spot::Starboard) => msg!("tape-freeboard-starboard"),
            Self::Freeboard(Spot::Stern) => msg!("tape-freeboard-stern"),
            Self::Freeboard(Spot::Bow) => msg!("tape-freeboard-bow"),
            Self::Item(item) => item.title(open),
        }
    }
}

impl Part {
    fn title(self, open: bool) -> Message {
        match self {
            Self::Breadth => msg!("tape-part-breadth"),
            Self::Sheer => msg!("tape-part-sheer", edge = edge(open)),
            Self::Keel => msg!("tape-part-keel"),
            Self::Bottom(index) => msg!("tape-part-bottom", point = index + 1),
            Self::Side(index) => msg!("tape-part-side", point = index + 1),
            Self::ChineHeight => msg!("tape-part-chine-height"),
            Self::ChineInset => msg!("tape-part-chine-inset"),
        }
    }
}

impl Item {
    fn title(self, open: bool) -> Message {
        match self {
            Self::LowestKg => msg!("tape-lowest-kg"),
            Self::HighestKg => msg!("tape-highest-kg"),
            Self::HoldAft => msg!("tape-hold-aft"),
            Self::HoldFore => msg!("tape-hold-fore"),
            Self::HoldDepth => msg!("tape-hold-depth"),
            Self::HatchLength => msg!("tape-hatch-length"),
            Self::HatchWidth => msg!("tape-hatch-width"),
            Self::Coaming => msg!("tape-coaming"),
            Self::OpeningAlong | Self::TankAlong => msg!("tape-from-stern"),
            Self::OpeningOut => msg!("tape-opening-out"),
            Self::OpeningSill if open => msg!("tape-opening-drop"),
            Self::OpeningSill => msg!("tape-opening-sill"),
            Self::TankLitres => msg!("tape-tank-litres"),
            Self::LitresAboard => msg!("tape-litres-aboard"),
            Self::Crew => msg!("tape-crew"),
            Self::Nets => msg!("tape-nets"),
            Self::BoxMass => msg!("tape-box-mass"),
        }
    }
}

impl Step {
    pub fn title(self, open: bool) -> Message {
        match self {
            Self::Take(measure) => measure.title(open),
            Self::Fit(Fitting::Gravity) => msg!("tape-gravity"),
            Self::Fit(Fitting::Hold) => msg!("tape-hold"),
            Self::Fit(Fitting::Hatch) => msg!("tape-hatch"),
            Self::Fit(Fitting::Boxes) => msg!("tape-boxes"),
            Self::Fit(Fitting::Opening) => msg!("tape-opening"),
            Self::Fit(Fitting::Tank) => msg!("tape-tank"),
            Self::Fit(Fitting::Loads) => msg!("tape-loads"),
        }
    }
}

impl TapeSurvey {
    pub fn instruction(&self, step: Step, open: bool) -> Message {
        let edge = edge(open);
        let measure = match step {
            Step::Take(measure) => measure,
            Step::Fit(fitting) => return self.fitting_instruction(fitting, open),
        };
        let at = fixed(self.place(measure).unwrap_or_default(), 2);
        match measure {
            Measure::Length => msg!("tape-how-length"),
            Measure::BowHeight => msg!("tape-how-bow-height", edge = edge),
            Measure::StemRake => msg!("tape-how-stem-rake", at = at),
            Measure::SternBreadth => msg!("tape-how-stern-breadth", edge = edge),
            Measure::SternHeight => msg!("tape-how-stern-height", edge = edge),
            Measure::SternFoot => msg!("tape-how-stern-foot"),
            Measure::SternRake => msg!("tape-how-stern-rake"),
            Measure::Section(_, Part::Breadth) => msg!("tape-how-breadth", at = at, edge = edge),
            Measure::Section(_, Part::Sheer) if open => msg!("tape-how-gunwale"),
            Measure::Section(_, Part::Sheer) => msg!("tape-how-sheer"),
            Measure::Section(_, Part::Bottom(_)) if self.family.has_chine() => msg!("tape-how-beside-keel"),
            Measure::Section(_, Part::Keel) => msg!("tape-how-keel"),
            Measure::Section(_, Part::Bottom(_)) => msg!("tape-how-bottom", at = at),
            Measure::Section(_, Part::Side(_)) => msg!("tape-how-side", at = at, edge = edge),
            Measure::Section(_, Part::ChineHeight) => msg!("tape-how-chine-height"),
            Measure::Section(_, Part::ChineInset) => msg!("tape-how-chine-inset", edge = edge),
            Measure::Freeboard(Spot::Port) => {
                msg!("tape-how-freeboard-port", at = fixed(Lines::of(self).station(0), 2), edge = edge)
            }
            Measure::Freeboard(Spot::Starboard) => msg!("tape-how-freeboard-starboard", edge = edge),
            Measure::Freeboard(Spot::Stern) => msg!("tape-how-freeboard-stern"),
            Measure::Freeboard(Spot::Bow) => msg!("tape-how-freeboard-bow"),
            Measure::Item(item) => item.title(open),
        }
    }

    fn fitting_instruction(&self, fitting: Fitting, open: bool) -> Message {
        match fitting {
            Fitting::Gravity => {
                let [low, high] = self.kg_range(&Lines::of(self), open).map(|height| fixed(height, 2));
                msg!("tape-how-gravity", low = low, high = high)
            }
            Fitting::Hold => msg!("tape-how-hold"),
            Fitting::Hatch => msg!("tape-how-hatch"),
            Fitting::Boxes => msg!("tape-how-boxes"),
            Fitting::Opening if open => msg!("tape-how-notch"),
            Fitting::Opening => msg!("tape-how-opening"),
            Fitting::Tank => msg!("tape-how-tank"),
            Fitting::Loads => msg!("tape-how-loads"),
        }
    }
}
