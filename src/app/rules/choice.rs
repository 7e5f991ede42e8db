//! Her country or rule sets, what those ask, and what they make of today's load.

use crate::{
    kit::*,
    state,
    work::{Job, Work},
};
use adriza::{
    boat::rules::RuleChoice,
    message::Message,
    msg,
    report::{self, Block},
    rules::{COUNTRIES, RULE_SETS, RuleSet, assess},
    stability::Reach,
};

/// Today's load, by the rule sets that she has.
pub struct Judged;

impl Job for Judged {
    const NAME: &str = "rules-judged";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        let vessel = work.vessel()?;
        let assessment = assess(&vessel, &vessel.boat.todays_load(), Reach::Whole)?;
        let mut blocks = report::verdict(&assessment, work.lang);
        blocks.push(report::gz_figure(&assessment, work.lang));
        blocks.extend(report::criteria(&vessel, &assessment, work.lang));
        Ok(blocks)
    }
}

pub fn rules() -> Bind<RuleChoice> {
    part!(state::bound(), .rules)
}

pub fn todays_load() -> AnyView {
    test_id("rules-result", card(t!("rules-todays-load"), vec![report::<Judged>(|| Some(()))]))
}

pub fn view() -> AnyView {
    let sets = keyed(listed_ids, |ids| stack(ids.iter().map(|id| rule_set(id)).collect()));
    let controls = vec![card(String::new(), vec![country()]), card(t!("rules-sets"), vec![sets]), inputs()];
    columns(controls, vec![todays_load()])
}

fn country() -> AnyView {
    let options = COUNTRIES.iter().map(|(name, sets)| {
        let label = state::say(&Message::new(format!("rules-country-{name}")));
        (sets.iter().map(|id| (*id).to_owned()).collect::<Vec<_>>(), label)
    });
    let field = field(t!("rules-country"), "country").hint(t!("rules-country-hint"));
    field.select(part!(rules(), .sets), options.collect())
}

/// The built-in rule sets, her own, and any that her file names and this version lacks.
fn listed_ids() -> Vec<String> {
    let boat = state::boat();
    let mut ids: Vec<String> = RULE_SETS.iter().map(|rules| rules.id.to_owned()).collect();
    for id in boat.rules.own.iter().map(|own| &own.id).chain(&boat.rules.sets) {
        if !ids.contains(id) {
            ids.push(id.clone());
        }
    }
    ids
}

fn rule_set(id: &str) -> AnyView {
    let own = state::boat().rules.own.iter().find(|own| own.id == id).map(|own| own.title().to_owned());
    let (label, hint) = match (RuleSet::find(id), own) {
        (Ok(rules), _) => (state::say(&rules.title()), state::say(&rules.source())),
        (_, Some(title)) => (title, t!("rules-own-travels")),
        _ => (id.to_owned(), t!("rules-unrecognised")),
    };
    field(label, &format!("rules-{id}")).hint(hint).toggle(in_use(id.to_owned()))
}

pub fn in_use(id: String) -> Bind<bool> {
    // A refusal changes nothing in the boat, so this is what makes the switch spring back.
    let refusals = Bind::local(0_usize);
    let asked = id.clone();
    let choose = move |wanted| {
        let mut is_done = true;
        state::edit(|boat| is_done = boat.rules.choose(&id, wanted));
        if !is_done {
            state::tell(msg!("rules-keep-one"));
            refusals.update(|count| *count += 1);
        }
    };
    Bind::new(move || refusals.get().and(rules().with(|rules| rules.has(&asked))), choose)
}

/// Fields that show only while one of these rule sets is in use.
fn asked_by(ids: &'static [&'static str], fields: fn(Bind<RuleChoice>) -> Vec<AnyView>) -> AnyView {
    let is_asked = move || rules().with(|rules| ids.iter().any(|id| rules.has(id))) == Some(true);
    // A link from the comparison names a field of a rule set that she may not have.
    let is_linked = move || crate::route::query("field").is_some();
    when(move || is_asked() || is_linked(), move || stack(fields(rules())))
}

fn question(label: String, id: &str, answer: Bind<Option<bool>>) -> AnyView {
    let answers =
        vec![(Some(true), t!("rules-yes")), (Some(false), t!("rules-no")), (None, t!("rules-unsaid"))];
    field(label, id).choice(answer, answers)
}

fn inputs() -> AnyView {
    let thin = field(t!("rules-thin-margin"), "thin-margin").unit("%").min(0.0).max(100.0);
    let fields = vec![
        asked_by(&["uruguay-34"], |rules| {
            vec![question(t!("rules-uruguay-applies"), "uruguay-applies", part!(rules, .uruguay_applies))]
        }),
        asked_by(&["spain-543"], |rules| {
            vec![question(t!("rules-boom-trawler"), "boom-trawler", part!(rules, .boom_trawler))]
        }),
        asked_by(&["japanese", "takagi"], |rules| {
            vec![question(t!("rules-wooden"), "wooden", part!(rules, .wooden))]
        }),
        asked_by(&["japanese"], |rules| {
            let alpha = field(t!("rules-alpha"), "japanese-alpha").hint(t!("rules-alpha-hint")).above(0.0);
            let beta = field(t!("rules-beta"), "japanese-beta").hint(t!("rules-beta-hint")).min(0.0);
            vec![
                question(t!("rules-purse-seiner"), "purse-seiner", part!(rules, .purse_seiner)),
                grid(vec![
                    alpha.optional(part!(rules, .japanese_alpha)),
                    beta.optional(part!(rules, .japanese_beta)),
                ]),
            ]
        }),
        asked_by(&["takagi"], |rules| {
            let m = field(t!("rules-gyradius"), "gyradius").hint(t!("rules-gyradius-hint"));
            vec![m.min(0.44).max(0.6).optional(part!(rules, .gyradius))]
        }),
        asked_by(&["nickum"], |rules| {
            let period = field(t!("rules-roll-period"), "roll-period").hint(t!("rules-roll-period-hint"));
            vec![period.unit("s").above(0.0).optional(part!(rules, .roll_period))]
        }),
        asked_by(&["imo-weather", "spain-543"], |rules| {
            vec![
                field(t!("rules-full-wind"), "full-wind").toggle(part!(rules, .full_wind)),
                field(t!("rules-roll-25"), "roll-25").toggle(part!(rules, .roll_25)),
            ]
        }),
        asked_by(&["water-on-deck", "spain-543"], |rules| {
            let switch =
                move || field(t!("rules-no-bulwark"), "no-bulwark").toggle(part!(rules, .no_bulwark));
            vec![when(|| state::boat().bulwark.is_none(), switch)]
        }),
        asked_by(&["us-46cfr28"], |rules| {
            vec![
                field(t!("rules-hatches-shut"), "hatches-shut").toggle(part!(rules, .hatches_shut)),
                field(t!("rules-protected-waters"), "protected-waters")
                    .toggle(part!(rules, .protected_waters)),
            ]
        }),
        asked_by(&["approximate-gm"], |rules| {
            vec![
                field(t!("rules-standard-sheer"), "standard-sheer").toggle(part!(rules, .standard_sheer)),
                field(t!("rules-gm-margin"), "gm-margin")
                    .unit("m")
                    .min(0.0)
                    .optional(part!(rules, .gm_margin)),
            ]
        }),
        asked_by(&["fao-2005", "imo-fishing", "uruguay-34"], |rules| {
            let complete = field(t!("rules-complete-superstructure"), "complete-superstructure");
            let gm = field(t!("rules-consented-gm"), "consented-gm").hint(t!("rules-consented-gm-hint"));
            vec![
                complete.toggle(part!(rules, .complete_superstructure)),
                gm.unit("m").min(0.15).max(0.35).optional(part!(rules, .consented_gm)),
            ]
        }),
        asked_by(&["fao-2005"], |rules| {
            let cut = field(t!("rules-consented-gz-cut"), "consented-gz-cut")
                .hint(t!("rules-consented-gz-cut-hint"));
            vec![cut.unit("%").min(0.0).max(48.0).optional(part!(rules, .consented_gz_cut))]
        }),
        thin.number(part!(rules(), .thin_margin).scaled(100.0)),
    ];
    card(t!("rules-inputs"), fields)
}
