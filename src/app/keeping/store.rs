//! The stored boats and the installed site: see www/js/store.js and hosting.js, which document each function.

use adriza::{boat::sharing::Record, message::Message, msg};
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = store)]
extern "C" {
    pub(super) fn first() -> JsValue;
    pub(super) fn listen(heard: &JsValue);
    pub(super) fn state() -> String;
    #[wasm_bindgen(js_name = openId)]
    pub(super) fn open_id() -> String;
    pub(super) fn resume(record: &JsValue);
    pub(super) fn begin(sample: Option<&str>);
    pub(super) fn keep(name: &str, file: &str, unless_held: bool);
    pub(super) fn add(boats: &JsValue, replaced: &JsValue, unless_held: bool) -> Vec<String>;
    #[wasm_bindgen(js_name = markUnloaded)]
    pub(super) fn mark_unloaded();
    pub(super) fn flushed() -> Promise;
    pub(super) fn remove(id: &str) -> Promise;
    pub(super) fn read(ids: Vec<String>) -> Promise;
    pub(super) fn all() -> Promise;
    pub(super) fn list() -> Promise;
    pub fn digest(file: &str) -> String;
    #[wasm_bindgen(js_name = keepSummary)]
    pub fn keep_summary(id: &str, version: &str, summary: &JsValue);
    #[wasm_bindgen(js_name = isPersistent)]
    pub(super) fn is_persistent() -> Promise;
}

#[wasm_bindgen(js_namespace = hosting)]
extern "C" {
    #[wasm_bindgen(js_name = start)]
    pub(super) fn start_hosting(heard: &JsValue);
    #[wasm_bindgen(js_name = isServed)]
    pub(super) fn is_served() -> bool;
    #[wasm_bindgen(js_name = isOffline)]
    pub(super) fn starts_offline() -> bool;
    #[wasm_bindgen(js_name = isOutdated)]
    pub(super) fn is_outdated() -> bool;
    #[wasm_bindgen(js_name = canInstall)]
    pub(super) fn can_install() -> bool;
    pub(super) fn install();
    pub(super) fn address() -> String;
    #[wasm_bindgen(js_name = canShareLink)]
    pub(super) fn can_share_link() -> bool;
    #[wasm_bindgen(js_name = canSharePage)]
    pub(super) fn can_share_page() -> bool;
    #[wasm_bindgen(js_name = shareLink)]
    pub(super) fn share_link(title: &str, url: &str) -> Promise;
    #[wasm_bindgen(js_name = sharePage)]
    pub(super) fn share_page(name: &str, html: &str) -> Promise;
    pub(super) fn copy(text: &str) -> Promise;
    #[wasm_bindgen(js_name = localTime)]
    pub fn local_time(moment: &str) -> String;
}

/// Calls back, later, with what a promise gives.
pub(super) fn then(promise: Promise, done: impl FnOnce(Result<JsValue, Message>) + 'static) {
    fn wait(promise: Promise, done: Box<dyn FnOnce(Result<JsValue, Message>)>) {
        wasm_bindgen_futures::spawn_local(async move {
            done(wasm_bindgen_futures::JsFuture::from(promise).await.map_err(|_| msg!("keeping-no-answer")));
        });
    }
    wait(promise, Box::new(done));
}

pub(super) fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

pub(super) fn text(object: &JsValue, name: &str) -> String {
    get(object, name).as_string().unwrap_or_default()
}

pub(super) fn items(list: &JsValue) -> Vec<JsValue> {
    list.dyn_ref::<Array>().map(Array::to_vec).unwrap_or_default()
}

pub(super) fn record(value: &JsValue) -> Record {
    let [id, name, saved, file] = ["id", "name", "saved", "file"].map(|name| text(value, name));
    Record { id, name, saved, file }
}

pub(super) fn records(list: &JsValue) -> Vec<Record> {
    items(list).iter().map(record).collect()
}

pub(super) fn value(Record { id, name, saved, file }: &Record) -> JsValue {
    let object = Object::new();
    for (name, text) in [("id", id), ("name", name), ("saved", saved), ("file", file)] {
        // Setting a property of a plain object cannot fail.
        let _ = Reflect::set(&object, &name.into(), &text.into());
    }
    object.into()
}

pub(super) fn values(records: &[Record]) -> JsValue {
    records.iter().map(value).collect::<Array>().into()
}
