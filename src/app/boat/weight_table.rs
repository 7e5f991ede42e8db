//! Weights pasted from a spreadsheet, or read from its file.

use crate::{kit::*, state};
use adriza::{
    boat::Weight,
    import::{read_weights, table::TableOptions},
    msg,
};

/// Adds what it reads to the list.
pub fn view(id: &'static str, list: Bind<Vec<Weight>>) -> AnyView {
    let pasted = Bind::local(String::new());
    let add = move |bytes: &[u8]| match read_weights(bytes, &TableOptions::default()) {
        Ok(weights) => {
            state::tell(msg!("edit-weights-added", count = weights.len()));
            list.update(|list| list.extend(weights));
            pasted.set(String::new());
        }
        Err(cause) => state::warn(cause.into()),
    };
    disclosure(t!("edit-weights-table"), &format!("{id}-table"), move || {
        let take = button(t!("edit-weights-add")).id(&format!("{id}-take"));
        stack(vec![
            field(t!("edit-weights-paste"), &format!("{id}-pasted"))
                .hint(t!("edit-weights-hint"))
                .text_area(pasted),
            row(vec![
                take.press(move || add(pasted.get().unwrap_or_default().as_bytes())),
                file_button(t!("edit-from-file"), &format!("{id}-file"), "", move |file| add(&file.bytes())),
            ]),
        ])
    })
}
