/* exported boot */
/* global wasm_bindgen, xz, browser, store */

/** Starts the wasm that is packed in the page, and speaks for it when it cannot. */
const boot = (() => {
  /** @type {WebAssembly.Module} */
  let module;
  /** @type {HTMLElement} The page as it was shipped, before anything was mounted. */
  let pristine;
  let workerUrl = "";

  /** @param {string} id */
  const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** A page kept by the browser's own "save page" holds whatever was on screen: put it back as shipped. */
  function reset() {
    part("app").replaceChildren();
    part("printed")?.remove();
    part("fallback").hidden = false;
    part("fallback").dataset.stage = "static";
    document.documentElement.removeAttribute("data-theme");
  }

  /** The inverse of `pack` in scripts/payload.js. */
  async function unpack() {
    const letters = new TextEncoder().encode(part("wasm").textContent ?? "");
    const bytes = new Uint8Array(letters.length);
    let [held, bits, length] = [0, 0, 0];
    for (let index = 0; index < letters.length; index += 2) {
      const high = letters[index];
      const low = letters[index + 1];
      held |= (91 * (high - (high < 60 ? 35 : 36)) + low - (low < 60 ? 35 : 36)) << bits;
      for (bits += 13; bits >= 8; bits -= 8, held >>= 8) bytes[length++] = held;
    }
    // The last pair may hold a byte too many. An xz file is whole words, and is refused with anything after it.
    const stream = new xz.XzReadableStream(new Blob([bytes.subarray(0, length - (length % 4))]).stream());
    return WebAssembly.compile(await new Response(stream).arrayBuffer());
  }

  /** @param {string} name */
  const packedText = (name) => new TextDecoder().decode(WebAssembly.Module.customSections(module, name)[0]);

  /** Defines `wasm_bindgen`. The content security policy knows this script by its hash. */
  function runGlue() {
    const script = Object.assign(document.createElement("script"), { textContent: packedText("glue") });
    document.body.append(script);
    script.remove();
  }

  /**
   * @param {string} stage
   * @param {unknown} cause
   */
  function fail(stage, cause) {
    if (part("fallback").dataset.stage === "crashed") return;
    part("app").hidden = true;
    document.querySelector("dialog")?.remove();
    part("fallback").hidden = false;
    part("fallback").dataset.stage = stage;
    part("cause").textContent = String(cause);
    // Later, once the call that failed has left the wasm.
    setTimeout(offerBoat);
  }

  function offerBoat() {
    try {
      const boatFile = wasm_bindgen.rescue();
      part("rescue").hidden = !boatFile;
      part("rescue").onclick = () => browser.download("rescued.boat.json", "application/json", boatFile ?? "");
    } catch {
      // The wasm never started, or is past asking.
    }
  }

  /** Runs in the worker, from its source text: it can use nothing else in this file. */
  function serve() {
    /** @type {Promise<unknown>} */
    let ready;
    self.onmessage = async ({ data }) => {
      try {
        ready ??= wasm_bindgen({ module_or_path: data });
        await ready;
        if (!(data instanceof WebAssembly.Module)) self.postMessage(wasm_bindgen.serve(data));
      } catch (cause) {
        self.postMessage({ crashed: String(cause) });
      }
    };
  }

  return {
    async start() {
      part("app").hidden = false;
      reset();
      pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
      part("fallback").dataset.stage = "loading";
      addEventListener("error", ({ error }) => {
        if (error instanceof WebAssembly.RuntimeError) fail("crashed", error);
      });
      try {
        [module] = await Promise.all([unpack(), store.start()]);
        runGlue();
        await wasm_bindgen({ module_or_path: module });
        part("fallback").hidden = part("fallback").dataset.stage === "loading";
      } catch (cause) {
        fail("failed", cause);
      }
    },

    /** A worker that runs the same wasm. */
    startWorker() {
      const source = [packedText("glue"), `;(${serve})();`];
      workerUrl ||= URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
      const worker = new Worker(workerUrl);
      worker.postMessage(module);
      return worker;
    },

    /**
     * The whole app as one HTML file, carrying a text that `cargo` gives back when that file is opened.
     * @param {string} cargo
     */
    offlineCopy(cargo) {
      const copy = /** @type {HTMLElement} */ (pristine.cloneNode(true));
      copy.querySelectorAll("[data-hosted]").forEach((element) => element.remove());
      const hold = /** @type {HTMLElement} */ (copy.querySelector("#cargo"));
      hold.textContent = JSON.stringify(cargo).replaceAll("<", "\\u003c");
      return `<!doctype html>\n${copy.outerHTML}`;
    },

    downloadLicences() {
      browser.download("licences.txt", "text/plain", packedText("licences"));
    },

    /** What this copy was saved with; empty in the app as shipped. */
    cargo() {
      try {
        return String(JSON.parse(part("cargo").textContent ?? ""));
      } catch {
        // Damaged on the way: hand it over as it is, so that its reader can say so.
        return part("cargo").textContent ?? "";
      }
    },

    /** @param {string} cause */
    crashed(cause) {
      fail("crashed", cause);
    },
  };
})();
