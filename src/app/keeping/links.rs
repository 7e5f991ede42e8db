//! Links and QR codes. What they carry is in the fragment, which no server sees.

use super::{copies, saving, store};
use crate::{kit::*, route, state};
use adriza::{
    boat::{
        Boat,
        sharing::{self, BOAT_ROUTE},
    },
    message::Message,
    msg,
    report::State,
};
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc, QrSegment};
use std::{fmt::Write, rc::Rc};

/// The clear margin that ISO/IEC 18004 asks for, in modules.
const QUIET_ZONE: i32 = 4;

/// The text that the present route's link carries, if it carries any. Reading it subscribes.
pub fn payload() -> Option<Result<String, Message>> {
    route::query("d").map(|packed| Ok(sharing::unpack(&packed)?))
}

fn linked_boat() -> Result<Boat, Message> {
    Ok(Boat::from_json(&payload().ok_or(sharing::SharingError::LinkDamaged)??)?)
}

/// Opens the boat of any link that the page is sent to. The one that was on screen stays in the fleet.
pub(super) fn follow() {
    let arrive = || {
        let Some(Ok(boat)) = (route::path() == BOAT_ROUTE).then(linked_boat) else { return };
        untrack(|| {
            state::tell(msg!("keeping-link-opened", name = &boat.name));
            saving::save();
            state::open(boat);
            saving::save();
            route::replace("trip");
        });
    };
    untrack(arrive);
    Effect::new(move |_| arrive());
}

/// Stays on screen only for a link that cannot be opened.
pub fn link_screen() -> AnyView {
    let cause = live(|| match linked_boat() {
        Err(cause) if route::path() == BOAT_ROUTE => {
            test_id("link-fault", notice(State::Bad, state::say(&cause)))
        }
        _ => nothing(),
    });
    screen(t!("keeping-open-link"), Some("fleet"), vec![cause, hint(t!("keeping-nothing-changed"))])
}

/// For an offline copy or an installed app, which a tap on a link does not reach.
pub fn paste_link() {
    open_dialog(t!("keeping-open-link"), || {
        let (pasted, fault) = (Bind::local(String::new()), Bind::local(String::new()));
        let open = move || match sharing::route_in(&pasted.get().unwrap_or_default()) {
            Ok(linked) => {
                close_dialog();
                route::go(&linked);
            }
            Err(cause) => fault.set(state::say(&cause.into())),
        };
        let fault = element("p", "fault", vec![live_text(move || fault.get().unwrap_or_default())]);
        stack(vec![
            field(t!("keeping-paste-link"), "pasted-link").text_area(pasted),
            attribute(fault, "role", "alert"),
            button(t!("keeping-open")).primary().id("open-pasted").press(open),
        ])
    });
}

pub(super) fn share_boat() {
    let boat = untrack(state::boat);
    let (title, file) = (boat.name.clone(), sharing::for_link(&boat));
    open_dialog(t!("keeping-share-title", name = &title), move || {
        let copy = super::copy_buttons(|deliver| deliver(vec![saving::open_record()]));
        ways(&title, linked(BOAT_ROUTE, &file), copy)
    });
}

/// Opens a dialog with a link, a QR code and an offline copy. Each opens on `route`, where [`payload`] gives the
/// text back.
pub fn share(title: String, route: &str, payload: &str) {
    let route = linked(route, payload);
    open_dialog(title.clone(), move || {
        let copy = |route| copies::buttons(Rc::new(|deliver| deliver(Vec::new())), route);
        ways(&title, route.clone(), route.clone().map_or_else(|_| nothing(), copy))
    });
}

fn linked(route: &str, payload: &str) -> Result<String, Message> {
    Ok(format!("{route}?d={}", sharing::pack(payload)?))
}

fn ways(title: &str, route: Result<String, Message>, copy: AnyView) -> AnyView {
    let route = match route {
        Ok(route) => route,
        Err(cause) => {
            return stack(vec![
                test_id("link-fault", notice(State::Caution, state::say(&cause))),
                row(vec![copy]),
            ]);
        }
    };
    let site = Some(copies::site()).filter(|site| !site.is_empty());
    let reach = if site.is_some() {
        hint(t!("keeping-link-hint"))
    } else {
        notice(State::Caution, t!("keeping-no-site"))
    };
    let link = format!("{}#/{route}", site.unwrap_or_else(store::address));
    let code = qr_code(&link).unwrap_or_else(|| test_id("no-qr", hint(t!("keeping-no-qr"))));

    let outcome = Bind::local(String::new());
    let mut buttons = Vec::new();
    if store::can_share_link() {
        let (title, link) = (title.to_owned(), link.clone());
        buttons.push(button(t!("keeping-send")).primary().icon(icons::SHARE).id("send-link").press(
            move || {
                store::then(store::share_link(&title, &link), move |sent| {
                    if !sent.is_ok_and(|sent| sent.is_truthy()) {
                        outcome.set(t!("keeping-copy-by-hand"));
                    }
                });
            },
        ));
    }
    let shown = view! {
        <input class="link" type="text" readonly value=link.clone() data-testid="link" aria-label=t!("keeping-link") />
    };
    buttons.push(button(t!("keeping-copy-link")).icon(icons::COPY).id("copy-link").press(move || {
        store::then(store::copy(&link), move |copied| {
            outcome.set(if copied.is_ok() { t!("keeping-copied") } else { t!("keeping-copy-by-hand") });
        });
    }));
    buttons.push(copy);
    let outcome = element("p", "link-outcome", vec![live_text(move || outcome.get().unwrap_or_default())]);
    stack(vec![code, shown.into_any(), attribute(outcome, "role", "status"), super::buttons(buttons), reach])
}

/// `None` if the link is longer than any QR code holds.
fn qr_code(link: &str) -> Option<AnyView> {
    let (start, digits) = sharing::in_digits(link)?;
    let segments = [QrSegment::make_bytes(start.as_bytes()), QrSegment::make_numeric(&digits)];
    let code = QrCode::encode_segments(&segments, QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for (x, y) in (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))) {
        if code.get_module(x, y) {
            write!(path, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE).ok()?;
        }
    }
    let frame = format!("0 0 {0} {0}", code.size() + 2 * QUIET_ZONE);
    let picture = view! {
        <svg class="qr" viewBox=frame role="img" data-testid="qr" aria-label=t!("keeping-qr")><path d=path /></svg>
    };
    Some(picture.into_any())
}
