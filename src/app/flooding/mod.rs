//! What happens if a space floods.

use crate::{
    kit::*,
    state,
    work::{Entry, Job, Work, entry},
};
use adriza::geometry::Sorting;
use adriza::{
    boat::{Boat, Condition, SpaceKind},
    message::Message,
    msg,
    report::{self, Block},
    stability::flooding::Flooding,
};

pub const JOBS: &[Entry] = &[entry::<Flood>()];

/// The input is the load, with the spaces to flood, as JSON.
struct Flood;

impl Job for Flood {
    const NAME: &str = "flood";
    const SLOW: bool = true;
    type Input = String;
    type Output = Vec<Block>;

    fn run(load: String, work: &Work) -> Result<Vec<Block>, Message> {
        let load: Condition = serde_json::from_str(&load).map_err(|_| msg!("page-work-failed"))?;
        let vessel = work.vessel()?;
        Ok(report::roro::flooding(&vessel, &Flooding::of(&vessel, &load)?, work.lang))
    }
}

/// The hold and the engine room first. A superstructure floods as the compartments inside it.
fn floodable(boat: &Boat) -> Vec<String> {
    let mut spaces: Vec<_> =
        boat.spaces.iter().filter(|space| space.kind != SpaceKind::Superstructure).collect();
    spaces.order_along(|space| f64::from(!matches!(space.kind, SpaceKind::Hold | SpaceKind::Machinery)));
    spaces.into_iter().map(|space| space.name.clone()).collect()
}

/// The panel that Trip shows for this load. It only asks "what if": the load and its verdict stay as they are.
pub fn panel(load: Bind<Condition>) -> AnyView {
    let damage = when(
        || state::boat().roro.is_some(),
        || row(vec![hint(t!("flood-roro-hint")), button(t!("page-roro")).id("trip-to-roro").to("boat/roro")]),
    );
    let ask = move || {
        keyed(
            || (floodable(&state::boat()), state::boat().hull.tables.is_some()),
            move |boat| choices(load, boat),
        )
    };
    card(String::new(), vec![damage, disclosure(t!("flood-question"), "flood", ask)])
}

fn choices(load: Bind<Condition>, (spaces, is_by_tables): (Vec<String>, bool)) -> AnyView {
    if is_by_tables {
        return hint(t!("flood-needs-hull"));
    }
    if spaces.is_empty() {
        return stack(vec![hint(t!("flood-no-spaces")), link(t!("edit-spaces"), "boat/spaces")]);
    }
    let chosen = Bind::local((0..spaces.len()).map(|index| index == 0).collect::<Vec<_>>());
    let switch = |(index, name): (usize, &String)| {
        field(name.clone(), &format!("flood-{index}")).toggle(chosen.item(index))
    };
    let switches = grid(spaces.iter().enumerate().map(switch).collect());
    let flooded = move || {
        let (mut load, chosen) = (load.get()?, chosen.get()?);
        let open =
            spaces.iter().zip(chosen).filter(|(name, is_chosen)| *is_chosen && !load.flooded.contains(name));
        let open: Vec<_> = open.map(|(name, _)| name.clone()).collect();
        load.flooded.extend(open);
        serde_json::to_string(&load).ok().filter(|_| !load.flooded.is_empty())
    };
    stack(vec![hint(t!("flood-choose")), switches, test_id("flood-result", report::<Flood>(flooded))])
}
