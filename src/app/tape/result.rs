//! What a finished survey shows, how far it can be trusted, and what to measure next.

use crate::{
    boat::todays_verdict,
    kit::*,
    state,
    work::{Entry, Job, Work, entry},
};
use adriza::{
    message::{Message, fixed},
    report::{self, Block, Cell, Fact, State, Table},
    rules::assess,
    say,
    stability::{Reach, doubt},
};

pub const JOBS: &[Entry] = &[entry::<Findings>()];

pub fn view() -> AnyView {
    let onward = row(vec![
        button(t!("tape-to-trip")).primary().id("tape-to-trip").to("trip"),
        button(t!("tape-to-tests")).id("tape-to-tests").to("tests"),
    ]);
    let findings = test_id("tape-findings", stack(vec![report::<Findings>(|| Some(()))]));
    let body = vec![findings, hint(t!("tape-assumed")), onward];
    stack(vec![todays_verdict(), card(state::boat().name.clone(), body)])
}

struct Findings;

impl Job for Findings {
    const NAME: &str = "tape-findings";
    type Input = ();
    type Output = Vec<Block>;

    fn run((): (), work: &Work) -> Result<Vec<Block>, Message> {
        let (vessel, lang) = (work.vessel()?, work.lang);
        let (boat, load) = (&vessel.boat, vessel.boat.todays_load());
        let range = |name, [least, most]: [f64; 2], unit: &str| Fact {
            name,
            value: say!(lang, "tape-from-to", least = fixed(least, 2), most = fixed(most, 2)).into(),
            unit: unit.to_owned(),
        };
        let (empty, variants) = (boat.empty_weight(), doubt::variants(&vessel, &load));
        let masses = variants.iter().fold([empty.mass; 2], |[least, most], variant| {
            [least.min(variant.empty.mass), most.max(variant.empty.mass)]
        });
        let kg = [-1.0, 1.0].map(|end| empty.vcg + end * boat.lightship.vcg_doubt);
        let mut blocks = vec![Block::Facts(vec![
            range(say!(lang, "tape-empty-weight"), masses, "t"),
            range(say!(lang, "tape-gravity"), kg, "m"),
        ])];

        let shares = doubt::shares(&vessel, &load)?;
        if let Some(remedy) = shares.iter().find_map(|(source, _)| source.remedy(boat)) {
            blocks.push(Block::Notice(State::Neutral, say!(lang, "tape-narrow-most", remedy = remedy)));
        }
        let columns = vec![(say!(lang, "tape-source"), ""), (say!(lang, "tape-share"), "cm")];
        let mut table = Table::new(say!(lang, "tape-sources"), columns);
        for (source, share) in shares {
            let size = if share.is_finite() {
                Cell::number(100.0 * share, 1)
            } else {
                say!(lang, "tape-may-sink").into()
            };
            table.row(vec![work.say(&source.title()).into(), size]);
        }
        blocks.push(Block::Paragraph(say!(lang, "tape-bad-side")));
        let curve = report::gz_figure(&assess(&vessel, &load, Reach::Whole)?, lang);
        blocks.extend([curve, Block::folded(say!(lang, "tape-sources"), vec![Block::Table(table)])]);
        Ok(blocks)
    }
}
