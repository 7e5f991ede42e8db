//! The list of boats, a page at a time.

use super::{
    actions,
    roster::{Roster, is_complete},
};
use crate::{keeping, kit::*, state};
use adriza::{
    report::{
        Cell, State,
        fleet::{self, Line, Order, arrange},
    },
    rules::Colour,
};
use leptos::prelude::*;

const PAGE: usize = 20;

/// What the user has asked of the list. It outlasts a look at one boat.
#[derive(Clone, Default)]
struct Asked {
    search: String,
    order: Order,
    page: usize,
}

thread_local! {
    static ASKED: Bind<Asked> = Bind::lasting(Asked::default());
    static TICKED: Bind<Vec<String>> = Bind::lasting(Vec::new());
}

#[derive(Clone, Copy)]
pub struct List {
    roster: Roster,
    asked: Bind<Asked>,
    ticked: Bind<Vec<String>>,
    /// Places in the roster of the boats that match the search, in order.
    found: Memo<Vec<usize>>,
}

impl List {
    fn new() -> Self {
        let (roster, asked) = (Roster::new(), ASKED.with(|asked| *asked));
        let found = Memo::new(move |_| {
            let Asked { search, order, .. } = asked.get().unwrap_or_default();
            roster.lines.with(|lines| arrange(lines, &search, order)).unwrap_or_default()
        });
        Self { roster, asked, ticked: TICKED.with(|ticked| *ticked), found }
    }

    fn found(self) -> Vec<usize> {
        self.found.try_get().unwrap_or_default()
    }

    fn count(self, counts: impl Fn(&Line) -> bool) -> usize {
        self.roster.lines.with(|lines| lines.iter().filter(|line| counts(line)).count()).unwrap_or_default()
    }

    /// The page in view, from 0, and how many there are.
    fn pages(self) -> (usize, usize) {
        let pages = self.found().len().div_ceil(PAGE).max(1);
        (self.asked.with(|asked| asked.page).unwrap_or_default().min(pages - 1), pages)
    }

    fn in_view(self) -> Vec<usize> {
        self.found().into_iter().skip(self.pages().0 * PAGE).take(PAGE).collect()
    }

    /// The places of the boats that are ticked or, if none is, of those that match the search.
    pub fn chosen(self) -> Vec<usize> {
        let ticked = self.ticked();
        if ticked.is_empty() { self.found() } else { ticked }
    }

    fn ticked(self) -> Vec<usize> {
        let ids = self.ticked.get().unwrap_or_default();
        let places = |lines: &Vec<Line>| (0..lines.len()).filter(|&at| ids.contains(&lines[at].id)).collect();
        self.roster.lines.with(places).unwrap_or_default()
    }

    pub fn lines(self, places: &[usize]) -> Vec<Line> {
        let pick = |lines: &Vec<Line>| places.iter().filter_map(|&at| lines.get(at).cloned()).collect();
        self.roster.lines.with(pick).unwrap_or_default()
    }

    /// Says which boats the buttons act on.
    pub fn choice(self) -> AnyView {
        let key = move || (self.ticked().len(), self.found().len(), self.count(|_| true));
        keyed(key, move |counts| match counts {
            (0, found, all) if found == all => hint(t!("fleet-for-all", count = all)),
            (0, found, _) => hint(t!("fleet-for-found", count = found)),
            (ticked, ..) => row(vec![
                hint(t!("fleet-for-ticked", count = ticked)),
                button(t!("fleet-untick")).quiet().id("untick").press(move || self.ticked.set(Vec::new())),
            ]),
        })
    }
}

pub fn view() -> AnyView {
    let list = List::new();
    let everyone = move || 0..list.roster.lines.with(Vec::len).unwrap_or_default();
    list.roster.compute(move || list.in_view().into_iter().chain(everyone()).collect());

    let stage = move || (list.roster.listed.get().flatten(), everyone().is_empty());
    let body = keyed(stage, move |stage| match stage {
        (None, _) => attribute(hint(t!("fleet-reading")), "aria-busy", "true"),
        (Some(Err(cause)), _) => notice(State::Bad, state::say(&cause)),
        (Some(Ok(())), true) => {
            card(String::new(), vec![paragraph(t!("fleet-empty")), actions::add_samples()])
        }
        (Some(Ok(())), false) => stack(vec![
            tally(list),
            controls(list),
            rows(list),
            pager(list),
            actions::for_chosen(list),
            log(),
        ]),
    });
    let sides = columns(vec![actions::adding()], vec![keeping::device_panel()]);
    screen(t!("page-fleet"), None, vec![keeping::trouble(), body, sides])
}

fn log() -> AnyView {
    tile(icons::LIST, t!("fleet-log"), t!("fleet-log-detail"), "fleet/log")
}

fn tally(list: List) -> AnyView {
    let counts = move || {
        let judged = |colour| {
            list.count(|line| {
                line.summary.as_ref().is_some_and(|it| it.worst.is_some() && it.colour == colour)
            })
        };
        let unjudged = list.count(|line| line.summary.as_ref().is_some_and(|it| it.worst.is_none()));
        [
            judged(Colour::Red),
            judged(Colour::Amber),
            judged(Colour::Green),
            unjudged,
            list.count(|line| line.summary.is_none()),
        ]
    };
    let marks = keyed(counts, |[red, amber, green, unjudged, pending]| {
        let marks = [
            (red, State::Bad, t!("fleet-count-red", count = red)),
            (amber, State::Caution, t!("fleet-count-amber", count = amber)),
            (green, State::Good, t!("fleet-count-green", count = green)),
            (unjudged, State::Unknown, t!("fleet-count-unjudged", count = unjudged)),
            (pending, State::Neutral, t!("fleet-count-pending", count = pending)),
        ];
        group(
            marks
                .into_iter()
                .filter(|mark| mark.0 > 0)
                .map(|(_, state, words)| state_mark(state, words))
                .collect(),
        )
    });
    test_id("fleet-tally", element("p", "fleet-tally", vec![marks]))
}

fn controls(list: List) -> AnyView {
    let asked = list.asked;
    let search = Bind::new(
        move || asked.with(|asked| asked.search.clone()),
        move |search| asked.update(|asked| *asked = Asked { search, page: 0, ..*asked }),
    );
    let order = Bind::new(
        move || asked.with(|asked| asked.order),
        move |order| asked.update(|asked| (asked.order, asked.page) = (order, 0)),
    );
    let orders = vec![
        (Order::Name, t!("fleet-by-name")),
        (Order::WorstFirst, t!("fleet-by-verdict")),
        (Order::TestOverdue, t!("fleet-by-test")),
        (Order::MostCatch, t!("fleet-by-catch")),
        (Order::LastChanged, t!("fleet-by-change")),
    ];
    grid(vec![
        field(t!("fleet-search"), "fleet-search").narrow().search(search),
        field(t!("fleet-sort"), "fleet-sort").narrow().select(order, orders),
    ])
}

fn rows(list: List) -> AnyView {
    // A row keeps its elements while its summary comes in, so that a tap on it is not lost.
    let places =
        move || list.in_view().into_iter().zip(list.lines(&list.in_view()).into_iter().map(|line| line.id));
    keyed(
        move || places().collect::<Vec<_>>(),
        move |places| {
            if places.is_empty() {
                return hint(t!("fleet-none-found"));
            }
            element("ul", "fleet-list", places.into_iter().map(|(at, id)| one(list, at, id)).collect())
        },
    )
}

fn one(list: List, at: usize, id: String) -> AnyView {
    let (line, ticked) = (list.roster.lines.item(at), list.ticked);
    let route = format!("#/fleet/boat/{id}");
    let own_id = id.clone();
    let tick = Bind::new(
        move || ticked.with(|ids| ids.contains(&own_id)),
        move |is_ticked| {
            ticked.update(|ids| {
                ids.retain(|other| *other != id);
                ids.extend(is_ticked.then(|| id.clone()));
            });
        },
    );
    let name = line.with(|line| fleet::name(&line.name, state::lang())).unwrap_or_default();
    let tick = field(t!("fleet-tick", name = name), &format!("tick-{at}")).toggle(tick);
    let key = move || line.with(|line| (line.clone(), line.id == keeping::open_id()));
    let content = keyed(key, |key| key.map_or_else(nothing, |(line, is_open)| summary(&line, is_open)));
    test_id(
        "fleet-row",
        element("li", "", vec![tick, attribute(element("a", "", vec![content]), "href", &route)]),
    )
}

fn summary(line: &Line, is_open: bool) -> AnyView {
    let (lang, summary) = (state::lang(), line.summary.as_deref());
    let small = |class, words| element("small", class, vec![text(words)]);
    let mut name = vec![text(fleet::name(&line.name, lang))];
    name.extend(is_open.then(|| small("fleet-open", t!("fleet-on-screen"))));
    let verdict = fleet::verdict(summary, lang);
    let state = if let Cell::State(state, _) = verdict { state } else { State::Neutral };
    let mut parts = vec![element("strong", "", name), cell(&verdict)];
    if let Some(summary) = summary {
        let stale = if summary.card_is_stale { t!("fleet-card-stale") } else { String::new() };
        parts.push(small("fleet-finding", format!("{} {stale}", fleet::finding(summary, lang))));
        parts.extend(summary.worst.as_ref().map(|_| small("fleet-limits", fleet::limits(summary, lang))));
        parts.extend(summary.evidence.map(|evidence| {
            let [hull, weight, _] = fleet::evidence(evidence, lang);
            small("fleet-evidence", format!("{hull} · {weight} · {}", fleet::last_test(summary, lang)))
        }));
    }
    let body = attribute(element("div", "fleet-summary", parts), "data-state", state.name());
    attribute(body, "aria-busy", if is_complete(line) { "false" } else { "true" })
}

fn pager(list: List) -> AnyView {
    let turn = move |by: isize| {
        let page = list.pages().0.saturating_add_signed(by);
        list.asked.update(|asked| asked.page = page);
        document().get_element_by_id("fleet-search").iter().for_each(web_sys::Element::scroll_into_view);
    };
    let pager = move || {
        let back =
            button(t!("fleet-earlier")).only(icons::BACK).id("earlier").enabled(move || list.pages().0 > 0);
        let next = button(t!("fleet-later")).only(icons::NEXT).id("later");
        let next = next.enabled(move || list.pages().0 + 1 < list.pages().1);
        let place = live_text(move || t!("fleet-page", page = list.pages().0 + 1, pages = list.pages().1));
        let place = test_id("fleet-page", element("span", "", vec![place]));
        element(
            "div",
            "row fleet-pager",
            vec![back.press(move || turn(-1)), place, next.press(move || turn(1))],
        )
    };
    when(move || list.pages().1 > 1, pager)
}
