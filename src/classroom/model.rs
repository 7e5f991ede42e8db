//! Everything that the bench needs to move one boat, solved once for each change of her knobs.

use super::measures::{Measure, Readings};
use super::section::Section;
use super::{Dial, Setup};
use crate::geometry::Angle;
use crate::language::Lang;
use crate::message::Message;
use crate::report::{self, Block, Cell, Fact, State};
use crate::rules::{Case, assess};
use crate::say;
use crate::stability::{GzCurve, Heeling, Node, Reach, Vessel};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Model {
    pub name: String,
    pub dials: Vec<Dial>,
    pub verdict: (State, String),
    /// Where she settles; `None` if she goes over.
    pub rest: Option<Angle>,
    /// To starboard and to port.
    pub flooding: [Option<Angle>; 2],
    /// Of gyration, m.
    pub(super) radius: f64,
    /// The wind's heeling lever for each pascal, m.
    pub(super) windage: f64,
    /// It has no poses if she sinks.
    pub(super) section: Section,
    measures: Vec<(Measure, f64)>,
    /// The chart and table of her criteria, if they were asked for.
    pub criteria: Vec<Block>,
}

impl Model {
    pub fn of(setup: &Setup, original: &Vessel, with_criteria: bool, lang: Lang) -> Result<Self, Message> {
        let rigged = setup.rig(original)?;
        let (vessel, condition) = (&rigged.vessel, &rigged.condition);
        let assessment = assess(vessel, condition, Reach::Criteria)?;
        let verdict = match report::verdict_cell(assessment.colour, lang) {
            // No intact criterion is written for a boat with the sea on her deck.
            _ if rigged.deck_water > 0.0 => (State::Bad, say!(lang, "learn-water-on-deck")),
            Cell::State(state, words) => (state, words),
            other => (State::Unknown, other.worded(lang)),
        };
        let mut model = Self {
            name: if vessel.shape.is_some() {
                vessel.boat.name.clone()
            } else {
                [&condition.note, &condition.name, &vessel.boat.name]
                    .into_iter()
                    .find(|name| !name.is_empty())
                    .cloned()
                    .unwrap_or_default()
            },
            dials: rigged.dials.clone(),
            verdict,
            rest: None,
            flooding: [None; 2],
            radius: 1.0,
            windage: 0.0,
            section: Section::default(),
            measures: Vec::new(),
            criteria: Vec::new(),
        };
        let loaded = &assessment.loaded;
        let solved =
            assessment.stability.as_ref().map_err(Clone::clone).and_then(|stability| match &loaded.body {
                Some(body) => Ok((stability, Section::of_hull(setup, &rigged, body)?)),
                None => Ok((stability, Section::of_tables(&rigged, loaded, stability))),
            });
        let stability = match solved {
            Ok((stability, section)) => {
                model.section = section;
                stability
            }
            Err(cause) => {
                model.verdict =
                    (if cause.is_loss() { State::Bad } else { State::Unknown }, lang.say(&cause.into()));
                return Ok(model);
            }
        };

        let (mut sides, rest) = Heeling::both(&model.curve());
        sides.iter_mut().zip(&stability.sides).for_each(|(side, dry)| side.flooding = dry.flooding);
        (model.rest, model.flooding) = (rest, sides.each_ref().map(|side| side.flooding));
        // The IS Code's T = 2·C·B/√GM is the period of a radius of very nearly C·B. A boat known by tables
        // gives no C, and takes the roll test's f = 0.8 = 2·C.
        let (coefficient, _) = Case::new(vessel, loaded, stability).estimated_roll();
        model.radius = model.section.beam * if coefficient.is_finite() { coefficient } else { 0.4 };
        let lateral =
            stability.afloat.as_ref().and_then(|afloat| vessel.lateral(condition, &afloat.upright.water));
        model.windage = lateral.map_or(0.0, |side| {
            side.above.area * (side.above.z - side.below.z) / (9810.0 * loaded.displacement)
        });
        model.measures =
            Readings { model: &model, rigged: &rigged, assessment: &assessment, sides: &sides }.all();
        if with_criteria {
            let tables = assessment
                .rule_sets
                .iter()
                .map(|result| report::criteria_table(result, vessel.boat.rules.thin_margin, lang));
            model.criteria =
                [report::gz_figure(&assessment, lang)].into_iter().chain(tables.map(Block::Table)).collect();
        }
        Ok(model)
    }

    pub fn floats(&self) -> bool {
        self.section.poses.len() > 1
    }

    pub fn curve(&self) -> GzCurve {
        GzCurve::new(
            self.section
                .poses
                .iter()
                .map(|pose| Node { heel: pose.heel, gz: pose.gz, slope: pose.slope })
                .collect(),
        )
    }

    pub fn measure(&self, wanted: Measure) -> Option<f64> {
        self.measures.iter().find(|(measure, _)| *measure == wanted).map(|(_, value)| *value)
    }

    pub fn fact(&self, measure: Measure, lang: Lang) -> Fact {
        let (unit, decimals) = measure.format();
        Fact {
            name: lang.say(&measure.title()),
            value: Cell::optional(self.measure(measure), decimals),
            unit: unit.to_owned(),
        }
    }

    /// What is happening to her at this heel from the sea's surface.
    pub fn story(&self, heel: Angle, lang: Lang) -> (State, String) {
        let towards = if heel < Angle::ZERO { -1.0 } else { 1.0 };
        let lever = self.section.pose(heel).map_or(f64::NAN, |pose| pose.gz * towards);
        let floods = self.flooding[usize::from(heel < Angle::ZERO)].is_some_and(|angle| heel.abs() >= angle);
        let beyond_rest = self.rest.is_none_or(|rest| heel.abs().degrees() > rest.abs().degrees() + 1.0);
        match lever {
            _ if !self.floats() => (State::Neutral, String::new()),
            _ if heel.abs().degrees() > 89.0 => (State::Bad, say!(lang, "learn-capsized")),
            _ if floods => (State::Bad, say!(lang, "learn-flooding")),
            lever if lever.abs() < 0.005 => (State::Neutral, say!(lang, "learn-balanced")),
            lever if lever > 0.0 => (State::Good, say!(lang, "learn-rights")),
            _ if beyond_rest => (State::Bad, say!(lang, "learn-goes-over")),
            _ => (State::Caution, say!(lang, "learn-leans")),
        }
    }
}
