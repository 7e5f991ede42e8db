//! `adriza check`.

use crate::hull::{TableArgs, read_file, refusal};
use crate::output::{Outcome, Output};
use crate::values::{self, Heels};
use crate::{boat_file, damage};
use adriza::boat::{BareCurve, Boat, Condition, Hull, Tables};
use adriza::geometry::Angle;
use adriza::hydrostatics::{Solver, Trim};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{self, Block};
use adriza::rules::{Assessment, Criterion, RuleResult, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use adriza::{import, msg, say};
use serde_json::{Map, Value, json};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Args {
    /// A boat file
    #[arg(required_unless_present = "curve", conflicts_with_all = ["curve", "gm", "flooding_angle"])]
    boat: Option<PathBuf>,
    /// Only the condition of this name
    #[arg(long, value_name = "NAME", conflicts_with = "curve")]
    condition: Option<String>,
    /// The rule sets to judge by [default: the boat's own, or fao-2005]
    #[arg(long, value_name = "ID,…", value_delimiter = ',')]
    rules: Vec<String>,
    /// The heels of the JSON's points. No criterion depends on them
    #[arg(long, value_name = "FROM:TO:STEP", default_value = "-90:90:5", allow_hyphen_values = true, value_parser = values::heels)]
    heels: Heels,
    /// Judge a table of heel and GZ, corrected for free surface, instead of a boat
    #[arg(long, value_name = "TABLE", requires = "gm")]
    curve: Option<PathBuf>,
    /// That curve's GM, m
    #[arg(long, allow_hyphen_values = true, value_parser = values::finite)]
    gm: Option<f64>,
    /// That curve's flooding angle. Without it, the areas that end there are unknown
    #[arg(long, value_name = "DEG", allow_hyphen_values = true, value_parser = values::flooding_angle)]
    flooding_angle: Option<Angle>,
    #[command(flatten)]
    table: TableArgs,
}

impl Args {
    pub fn run(&self, lang: Lang) -> Outcome {
        let mut vessel = match (&self.boat, &self.curve) {
            (Some(path), _) => boat_file::open(path, &self.rules)?,
            (None, curve) => self.boat_of_curve(curve.as_deref().unwrap_or(Path::new("")))?,
        };
        let damage_rules = damage::set_aside(&mut vessel, !self.rules.is_empty());
        let is_damage_only = !damage_rules.is_empty() && vessel.boat.rules.sets.is_empty();
        let assess = |condition| assess(&vessel, condition, Reach::Whole);
        let conditions = self.conditions(&vessel.boat, lang)?;
        let assessments = conditions.iter().map(assess).collect::<Result<Vec<_>, _>>()?;

        let mut output = Output { warnings: vessel.warnings.clone(), ..Output::default() };
        let mut described = Vec::new();
        for assessment in &assessments {
            let name = &assessment.loaded.condition.name;
            let about = |cause: Message| msg!("cli-about", subject = name, cause = cause);
            let mut condition = describe(assessment, lang);
            condition["points"] = points(assessment, &self.heels.0).map_err(about)?;
            described.push(condition);
            let no_curve = assessment.stability.as_ref().err().cloned().map(Message::from);
            output.warnings.extend(assessment.warnings().cloned().chain(no_curve).map(about));
            output.falls_short |= match is_damage_only {
                true => !assessment.is_within_limits(),
                false => assessment.verdict() != Verdict::Pass,
            };
            output.blocks.push(Block::Heading(2, name.clone()));
            output.blocks.extend(report::condition(&vessel, assessment, lang));
        }
        if assessments.len() > 1 {
            output.blocks.extend(report::conditions(&assessments, lang));
        }
        // What was not understood may have been a weight.
        output.falls_short |= !vessel.boat.unread.is_empty();
        output.json = json!({ "name": vessel.boat.name, "conditions": described });
        damage::add(&mut output, &vessel, &conditions, &damage_rules, lang)?;
        Ok(output)
    }

    fn boat_of_curve(&self, path: &Path) -> Result<Vessel, Message> {
        let points = import::booklet::gz_curve(&read_file(path)?, &self.table.options()).map_err(refusal)?;
        let curve =
            BareCurve { gm: self.gm.unwrap_or(f64::NAN), points, flooding_angle: self.flooding_angle };
        let hull =
            Hull { tables: Some(Tables { curve: Some(curve), ..Tables::default() }), ..Hull::default() };
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let mut boat =
            Boat { hull, conditions: vec![Condition { name, ..Condition::default() }], ..Boat::default() };
        if !self.rules.is_empty() {
            boat.rules.sets.clone_from(&self.rules);
        }
        Ok(Vessel::new(boat)?)
    }

    /// A boat with no conditions is checked empty.
    fn conditions(&self, boat: &Boat, lang: Lang) -> Result<Vec<Condition>, Message> {
        let mut conditions = boat.conditions.clone();
        if conditions.is_empty() {
            conditions.push(Condition { name: say!(lang, "load-empty-boat"), ..Condition::default() });
        }
        let Some(wanted) = &self.condition else { return Ok(conditions) };
        let known = conditions.iter().map(|condition| condition.name.as_str()).collect::<Vec<_>>().join("; ");
        conditions.retain(|condition| condition.name == *wanted);
        if conditions.is_empty() {
            Err(msg!("cli-unknown-condition", name = wanted, known = known))
        } else {
            Ok(conditions)
        }
    }
}

/// The heels that the curve reaches: solved where there is a hull, read off the curve where there is none.
fn points(assessment: &Assessment, heels: &[Angle]) -> Result<Value, Message> {
    let Ok(stability) = &assessment.stability else { return Ok(json!([])) };
    let heels: Vec<Angle> =
        heels.iter().copied().filter(|&heel| stability.curve.gz(heel).is_finite()).collect();
    Ok(match &assessment.loaded.body {
        Some(body) => {
            let positions = Solver::new(body, Trim::Free)?.sweep(&heels)?;
            positions.iter().map(|at| json!({ "heel": at.heel, "gz": at.gz, "trim": at.trim })).collect()
        }
        None => heels
            .iter()
            .map(|&heel| json!({ "heel": heel, "gz": stability.curve.gz(heel), "trim": null }))
            .collect(),
    })
}

/// Weight, floating position and the angles of the curve on her weaker side. What is not known is null.
pub fn floating(assessment: &Assessment) -> Value {
    let (loaded, stability) = (&assessment.loaded, assessment.stability.as_ref().ok());
    let weighed = |value: f64| Some(value).filter(|_| loaded.displacement > 0.0);
    let afloat = stability.and_then(|stability| stability.afloat.as_ref());
    let side = stability.map(|stability| stability.weaker_side());
    json!({
        "displacement": weighed(loaded.displacement),
        "lcg": weighed(loaded.centre.x),
        "tcg": weighed(loaded.centre.y),
        "kg": weighed(loaded.centre.z),
        "gm": stability.map(|stability| stability.gm),
        "heel": stability.and_then(|stability| stability.rest),
        "trim": afloat.map(|afloat| afloat.at_rest.trim),
        "draft": stability.and_then(|stability| stability.draft),
        "draft_aft": afloat.map(|afloat| afloat.draft_aft),
        "draft_fore": afloat.map(|afloat| afloat.draft_fore),
        "freeboard": stability.and_then(|stability| stability.freeboard),
        "flooding_angle": stability.and_then(|stability| stability.flooding_angle()),
        "max_gz": side.map(|side| side.peak().1),
        "angle_of_max_gz": side.map(|side| side.peak().0),
        "deck_edge_angle": side.and_then(|side| side.deck_edge),
        "vanishing_angle": side.and_then(|side| side.vanishing),
    })
}

fn describe(assessment: &Assessment, lang: Lang) -> Value {
    let mut condition = floating(assessment);
    let stability = assessment.stability.as_ref().ok();
    condition["name"] = json!(assessment.loaded.condition.name);
    condition["verdict"] = json!(assessment.colour);
    condition["reasons"] = assessment.reasons.iter().map(|reason| lang.say(reason)).collect();
    condition["evidence"] = json!(assessment.evidence);
    condition["free_surface"] = json!(assessment.loaded.free_surface);
    condition["free_surface_moment"] = json!(assessment.loaded.free_surface_moment);
    condition["draft_marks"] = json!(stability.and_then(|stability| Some(&stability.afloat.as_ref()?.marks)));
    condition["rule_sets"] = assessment.rule_sets.iter().map(|result| rule_set(result, lang)).collect();
    condition
}

pub fn rule_set(result: &RuleResult, lang: Lang) -> Value {
    let say = |message: &Message| lang.say(message);
    let describe = |criterion: &Criterion| {
        let working: Map<_, _> =
            criterion.working.iter().map(|step| (step.symbol.to_owned(), step.value.into())).collect();
        json!({
            "id": criterion.id,
            "clause": criterion.clause,
            "required": criterion.required,
            "attained": criterion.attained,
            "margin": criterion.margin(),
            "verdict": criterion.verdict,
            "side": criterion.side,
            "reason": criterion.reason.as_ref().map(say),
            "remarks": criterion.remarks.iter().map(say).collect::<Vec<_>>(),
            "working": working,
        })
    };
    json!({
        "id": result.id,
        "verdict": result.verdict,
        "guidance": result.guidance.as_ref().map(say),
        "criteria": result.criteria.iter().map(describe).collect::<Vec<_>>(),
    })
}
