//! Files in and out: picking, dropping, downloading and printing.

use super::{icon, icons};
use crate::{browser, state};
use adriza::msg;
use js_sys::Uint8Array;
use leptos::{prelude::*, task::spawn_local};
use std::rc::Rc;

/// Above the largest mesh that the readers take, and small enough to hold in a phone's memory.
const MOST_MEGABYTES: usize = 300;

#[derive(Clone)]
pub struct PickedFile {
    pub name: String,
    /// Left in JavaScript's memory, since the wasm's never shrinks.
    pub contents: Uint8Array,
}

impl PickedFile {
    pub fn bytes(&self) -> Vec<u8> {
        self.contents.to_vec()
    }

    /// Past any byte-order mark and white space.
    pub fn first_letter(&self) -> Option<u8> {
        self.contents.subarray(0, 1024).to_vec().into_iter().find(u8::is_ascii_graphic)
    }
}

/// A button that asks for files, and calls back once for each. `accept` is as in HTML; empty takes any.
pub fn file_button(
    label: String,
    id: &str,
    accept: &'static str,
    take: impl Fn(PickedFile) + 'static,
) -> AnyView {
    picker(label, id, accept, Rc::new(take))
}

fn picker(label: String, id: &str, accept: &'static str, take: Rc<dyn Fn(PickedFile)>) -> AnyView {
    // The screen may be gone by the time that a large file is read.
    let take = StoredValue::new_local(take);
    let pick = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        read_files(input.files(), Rc::new(move |file| take.try_get_value().map_or((), |take| take(file))));
        // So that the same file, once mended, can be picked again.
        input.set_value("");
    };
    view! {
        <label class="button file">
            {icon(icons::OPEN)}
            {label}
            <input type="file" multiple accept=accept data-testid=id.to_owned() on:change=pick />
        </label>
    }
    .into_any()
}

pub fn read_files(files: Option<web_sys::FileList>, take: Rc<dyn Fn(PickedFile)>) {
    let files: Vec<_> =
        files.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    spawn_local(async move {
        for file in files {
            let name = file.name();
            if file.size() > MOST_MEGABYTES as f64 * 1e6 {
                state::warn(msg!("page-file-too-large", name = name, limit = MOST_MEGABYTES));
                continue;
            }
            match wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => take(PickedFile { name, contents: Uint8Array::new(&buffer) }),
                Err(_) => state::warn(msg!("page-file-unreadable", name = name)),
            }
        }
    });
}

/// Hands the user a file. Characters that file systems refuse are taken out of the name.
pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let refused = |letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter);
    browser::download(&name.replace(refused, "-"), media_type, bytes);
}

/// Prints a self-contained HTML document, in which no script runs.
pub fn print_document(html: &str) {
    browser::print(html);
}
