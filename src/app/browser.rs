//! What is shorter said in JavaScript: see www/js/browser.js, which documents each function.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = browser)]
    pub fn download(name: &str, media_type: &str, bytes: &[u8]);

    #[wasm_bindgen(js_namespace = browser)]
    pub fn print(html: &str);

    #[wasm_bindgen(js_namespace = browser)]
    pub fn setting(name: &str) -> Option<String>;

    #[wasm_bindgen(js_namespace = browser, js_name = keepSetting)]
    pub fn keep_setting(name: &str, value: &str);

    #[wasm_bindgen(js_namespace = browser)]
    pub fn arrive(field: Option<String>);

    #[wasm_bindgen(js_namespace = browser)]
    pub fn release(bytes: &js_sys::Uint8Array);

    #[wasm_bindgen(js_namespace = browser)]
    pub fn today() -> String;

    #[wasm_bindgen(js_namespace = boot, js_name = offlineCopy)]
    pub fn offline_copy(cargo: &str) -> String;

    #[wasm_bindgen(js_namespace = boot, js_name = downloadLicences)]
    pub fn download_licences();

    #[wasm_bindgen(js_namespace = boot)]
    pub fn cargo() -> String;

    #[wasm_bindgen(js_namespace = boot, js_name = startWorker, catch)]
    pub fn start_worker() -> Result<web_sys::Worker, JsValue>;

    #[wasm_bindgen(js_namespace = boot)]
    pub fn crashed(cause: &str);
}
