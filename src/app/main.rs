//! The page. It is the only code that touches the browser, and it holds no naval architecture.

pub mod browser;
pub mod kit;
pub mod route;
mod shell;
mod speed;
pub mod state;
pub mod work;

mod about;
pub mod boat;
pub mod booklet;
pub mod fleet;
pub mod flooding;
pub mod import;
pub mod keeping;
pub mod learn;
pub mod lines;
pub mod roro;
pub mod rules;
pub mod tape;
pub mod trials;
pub mod trip;

/// Every job that the workers can run.
const JOBS: &[&[work::Entry]] = &[
    boat::JOBS,
    booklet::JOBS,
    fleet::JOBS,
    flooding::JOBS,
    import::JOBS,
    keeping::JOBS,
    learn::JOBS,
    lines::JOBS,
    roro::JOBS,
    rules::JOBS,
    tape::JOBS,
    trials::JOBS,
    trip::JOBS,
];

fn main() {
    // A worker has no window: it only answers `work::serve`.
    let Some(window) = web_sys::window() else {
        return std::panic::set_hook(Box::new(|fault| wasm_bindgen::throw_str(&fault.to_string())));
    };
    std::panic::set_hook(Box::new(|fault| browser::crashed(&fault.to_string())));
    let Some(mount_point) = window.document().and_then(|page| page.get_element_by_id("app")) else { return };
    let start = || {
        state::apply_preferences();
        route::start();
        shell::listen();
        keeping::start();
        shell::shell()
    };
    leptos::mount::mount_to(wasm_bindgen::JsCast::unchecked_into(mount_point), start).forget();
}
