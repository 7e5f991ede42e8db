//! The table as a grid of cells to mend, a page of rows at a time.

use super::{Reading, draft};
use crate::kit::*;
use adriza::{import::Editable, message::Arg};
use leptos::prelude::*;

const PAGE_ROWS: usize = 40;

#[derive(Clone, Copy)]
struct Grid {
    reading: Reading,
    page: Bind<usize>,
    /// Counts the changes that the cells on screen do not show by themselves.
    reshaped: Bind<usize>,
}

pub fn editor(reading: Reading) -> AnyView {
    let grid = Grid { reading, page: Bind::local(0), reshaped: Bind::local(0) };
    // Turn to the page that a refusal is about.
    Effect::new(move |_| grid.fault().map(|(row, _)| grid.page.set(row / PAGE_ROWS)));
    let shown = move || {
        let chosen = draft().source.with(|source| source.options.table.sheet.clone()).flatten();
        let is_read = chosen.is_none() || chosen == reading.with(|attempt| attempt.sheet.clone());
        (
            draft().serial(),
            chosen,
            is_read,
            grid.with(|cells| cells.rows.len()),
            grid.page.get(),
            grid.reshaped.get(),
        )
    };
    keyed(shown, move |_| grid.with(|cells| grid.view(cells)).unwrap_or_else(nothing))
}

impl Grid {
    fn with<R>(self, read: impl Fn(&Editable) -> R) -> Option<R> {
        let edited = draft().source.with(|source| source.edited.as_ref().map(&read)).flatten();
        edited.or_else(|| self.reading.with(|attempt| attempt.cells.as_ref().map(read)))
    }

    fn put(self, row: usize, column: usize, text: &str) {
        if let Some(mut cells) = self.with(Editable::clone) {
            cells.put(row, column, text);
            draft().source.update(|source| source.edited = Some(cells));
        }
    }

    fn reshape(self, row: usize, column: usize, text: &str) {
        self.put(row, column, text);
        self.reshaped.update(|count| *count += 1);
    }

    /// The cell that the refusal or a question names, from zero.
    fn fault(self) -> Option<(usize, usize)> {
        self.reading.with(|attempt| {
            let message = attempt.refusal.as_ref().or(attempt.questions.first())?;
            let index = |name: &str| match message.args.iter().find(|arg| arg.0 == name)? {
                (_, Arg::Count(number)) => number.checked_sub(1),
                _ => None,
            };
            index("row").zip(index("column"))
        })
    }

    fn view(self, cells: &Editable) -> AnyView {
        let (count, width) = (cells.rows.len(), cells.width());
        let pages = count.div_ceil(PAGE_ROWS).max(1);
        let page = self.page.get().unwrap_or_default().min(pages - 1);
        let number = |index: usize| element("th", "", vec![text((index + 1).to_string())]);
        let head = element(
            "tr",
            "",
            [element("td", "", Vec::new())].into_iter().chain((0..width).map(number)).collect(),
        );
        let fault = Memo::new(move |_| self.fault());
        let rows =
            cells.rows.iter().enumerate().skip(page * PAGE_ROWS).take(PAGE_ROWS).map(|(row, texts)| {
                let inputs =
                    texts.iter().enumerate().map(|(column, text)| self.cell(row, column, text, fault));
                element("tr", "", [number(row)].into_iter().chain(inputs).collect())
            });
        let table = element(
            "table",
            "",
            vec![element("thead", "", vec![head]), element("tbody", "", rows.collect())],
        );
        let add_row = move || {
            self.reshape(count, 0, "");
            self.page.set(count / PAGE_ROWS);
        };
        let mut buttons = vec![
            button(t!("import-add-row")).icon(icons::PLUS).id("import-add-row").press(add_row),
            button(t!("import-add-column"))
                .icon(icons::PLUS)
                .id("import-add-column")
                .press(move || self.reshape(0, width, "")),
        ];
        if pages > 1 {
            let turn = |label, path, id, to: usize| {
                button(label).only(path).id(id).enabled(move || to < pages).press(move || self.page.set(to))
            };
            let (first, last) = (page * PAGE_ROWS + 1, count.min((page + 1) * PAGE_ROWS));
            buttons.push(row(vec![
                turn(t!("import-earlier-rows"), icons::BACK, "import-earlier", page.wrapping_sub(1)),
                hint(t!("import-rows", first = first, last = last, count = count)),
                turn(t!("import-later-rows"), icons::NEXT, "import-later", page + 1),
            ]));
        }
        card(
            t!("import-cells"),
            vec![hint(t!("import-cells-hint")), element("div", "scroller cells", vec![table]), row(buttons)],
        )
    }

    fn cell(self, row: usize, column: usize, text: &str, fault: Memo<Option<(usize, usize)>>) -> AnyView {
        let paste = move |event: web_sys::ClipboardEvent| {
            let pasted =
                event.clipboard_data().and_then(|data| data.get_data("text").ok()).unwrap_or_default();
            if pasted.trim_end().contains(['\t', '\n']) {
                event.prevent_default();
                self.reshape(row, column, &pasted);
            }
        };
        view! {
            <td>
                <input
                    value=text.to_owned()
                    autocomplete="off"
                    aria-label=t!("import-cell", row = row + 1, column = column + 1)
                    aria-invalid=move || (fault.try_get().flatten() == Some((row, column))).to_string()
                    data-testid=format!("cell-{}-{}", row + 1, column + 1)
                    on:change=move |event| self.put(row, column, &event_target_value(&event))
                    on:paste=paste
                />
            </td>
        }
        .into_any()
    }
}
