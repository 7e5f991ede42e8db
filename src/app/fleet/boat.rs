//! One boat of the fleet: her summary and her trips, without opening her.

use super::roster::{Roster, is_complete};
use crate::{keeping, kit::*, route, state};
use adriza::{
    limits::fleet::sister,
    msg,
    report::{
        State,
        fleet::{self, Line},
    },
};

pub fn view(id: String) -> AnyView {
    let (roster, wanted) = (Roster::new(), id.clone());
    let place =
        Bind::new(move || roster.lines.with(|lines| lines.iter().position(|line| line.id == wanted))?, drop);
    let line = Bind::new(
        move || place.get().and_then(|at| roster.lines.with(|lines| lines.get(at).cloned())?),
        drop,
    );
    roster.compute(move || place.get().into_iter().collect());

    let stage =
        move || (roster.listed.get().flatten(), line.with(|line| (line.name.clone(), line.version.clone())));
    keyed(stage, move |stage| match stage {
        (_, Some((name, _))) => {
            let name = fleet::name(&name, state::lang());
            let about = keyed(move || line.get(), |line| line.as_ref().map_or_else(nothing, about));
            let about = card(String::new(), vec![about]);
            let log = card(t!("fleet-log"), vec![super::log(Some(id.clone()))]);
            let parts = vec![buttons(&id, &name, line), columns(vec![about], vec![log])];
            screen(name, Some("fleet"), parts)
        }
        (None, _) => attribute(screen(t!("fleet-reading"), Some("fleet"), Vec::new()), "aria-busy", "true"),
        (Some(listed), None) => {
            let cause = listed.err().unwrap_or(msg!("keeping-gone"));
            screen(t!("page-fleet"), Some("fleet"), vec![notice(State::Caution, state::say(&cause))])
        }
    })
}

fn about(line: &Line) -> AnyView {
    let (lang, summary) = (state::lang(), line.summary.as_deref());
    let mut parts = vec![element("h2", "", vec![cell(&fleet::verdict(summary, lang))])];
    if let Some(summary) = summary {
        parts.extend(summary.reason.as_ref().map(|reason| paragraph(state::say(reason))));
        parts.extend(summary.card_is_stale.then(|| notice(State::Caution, t!("fleet-card-stale"))));
        if summary.evidence.is_some() {
            let note =
                if summary.limits.is_some() { t!("fleet-limits-note") } else { t!("fleet-limits-pending") };
            parts.extend([facts(&fleet::facts(summary, lang)), hint(note)]);
        }
    }
    let saved = Some(keeping::local_time(&line.saved)).filter(|time| !time.is_empty());
    parts.extend(saved.map(|time| hint(t!("fleet-saved", time = time))));
    attribute(
        test_id("fleet-boat", stack(parts)),
        "aria-busy",
        if is_complete(line) { "false" } else { "true" },
    )
}

fn buttons(id: &str, name: &str, line: Bind<Line>) -> AnyView {
    let act = |button: Button, action: fn(String, String, Bind<Line>)| {
        let (id, name) = (id.to_owned(), name.to_owned());
        button.press(move || action(id.clone(), name.clone(), line))
    };
    keeping::buttons(vec![
        act(button(t!("fleet-open")).primary().id("open-boat"), |id, _, line| {
            let is_unfinished = line.with(|line| line.summary.as_ref().is_some_and(|it| it.is_unfinished));
            keeping::open_stored(&id, move || {
                route::go(if is_unfinished == Some(true) { "boat/tape" } else { "trip" })
            });
        }),
        act(button(t!("fleet-sister")).icon(icons::COPY).id("sister"), |id, name, _| ask_sister(id, &name)),
        act(button(t!("fleet-download")).icon(icons::DOWNLOAD).id("download-boat"), |id, _, _| {
            keeping::read(vec![id], |records| records.iter().for_each(keeping::download_record));
        }),
        act(button(t!("fleet-remove")).danger().icon(icons::DELETE).id("remove-boat"), |id, name, _| {
            let remove = move || keeping::remove(&id, || route::replace("fleet"));
            confirm(t!("fleet-remove"), t!("fleet-remove-question", name = name), t!("fleet-remove"), remove);
        }),
    ])
}

fn ask_sister(id: String, name: &str) {
    let suggested = t!("fleet-sister-of", name = name);
    open_dialog(t!("fleet-sister"), move || {
        let (id, name) = (id.clone(), Bind::local(suggested.clone()));
        let make = button(t!("fleet-make-sister")).primary().id("make-sister").press(move || {
            let name = name.get().unwrap_or_default();
            close_dialog();
            keeping::read_boat(&id, move |boat| match boat {
                Ok(boat) => {
                    route::go(&format!("fleet/boat/{}", keeping::add_new(&sister(&boat, name.trim()))))
                }
                Err(cause) => state::warn(cause),
            });
        });
        stack(vec![
            field(t!("fleet-sister-name"), "sister-name").text(name),
            hint(t!("fleet-sister-hint")),
            make,
        ])
    });
}
