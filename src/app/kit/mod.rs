//! The parts that screens are made of. Each gives an `AnyView`, so that screens need almost no `view!` of
//! their own: that keeps the wasm small and quick to compile. Screens `use crate::kit::*`.

mod bind;
mod blocks;
mod button;
mod canvas;
mod chart;
mod dialog;
mod field;
mod files;
pub mod icons;
mod layout;
mod list;
mod number;
mod status;
mod table;

pub use crate::{part, t};
pub use bind::Bind;
pub use blocks::*;
pub use button::*;
pub use canvas::*;
pub use chart::*;
pub use dialog::*;
pub use field::*;
pub use files::*;
pub use icons::icon;
pub use layout::*;
pub use leptos::prelude::AnyView;
pub use list::*;
pub use status::*;
pub use table::*;

/// `t!("boat-tank-full", name = &tank.name)` gives the sentence in the page's language.
#[macro_export]
macro_rules! t {
    ($($message:tt)*) => {
        $crate::state::say(&adriza::msg!($($message)*))
    };
}
