/* exported browser */

/** Small services for the page's Rust code, which declares them in src/app/browser.rs. */
const browser = {
  /**
   * Hands the user a file.
   * @param {string} name
   * @param {string} type
   * @param {Uint8Array<ArrayBuffer> | string} content
   */
  download(name, type, content) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  },

  /**
   * Prints a document from a hidden frame, which stays until the next: some browsers print after returning.
   * @param {string} html
   */
  print(html) {
    document.getElementById("printed")?.remove();
    const frame = document.createElement("iframe");
    frame.id = "printed";
    frame.tabIndex = -1;
    frame.setAttribute("aria-hidden", "true");
    frame.setAttribute("sandbox", "allow-same-origin allow-modals");
    frame.addEventListener("load", () => frame.contentWindow?.print());
    frame.srcdoc = html;
    document.body.append(frame);
  },

  /**
   * A preference kept on this device, if there is storage.
   * @param {string} name
   */
  setting(name) {
    try {
      return localStorage.getItem(`adriza-${name}`);
    } catch {
      return null;
    }
  },

  /**
   * @param {string} name
   * @param {string} value
   */
  keepSetting(name, value) {
    try {
      localStorage.setItem(`adriza-${name}`, value);
    } catch {
      // Without storage the preference lasts until the page is closed.
    }
  },

  /**
   * After a change of screen, moves the focus to the field that the link names, or else to the title.
   * @param {string | undefined} field
   */
  arrive(field) {
    scrollTo(0, 0);
    requestAnimationFrame(() => {
      const target = field ? document.getElementById(field) : null;
      if (target) {
        // The bottom bar covers the foot of the window.
        if (target.getBoundingClientRect().bottom > 0.8 * innerHeight) target.scrollIntoView({ block: "center" });
        target.focus({ preventScroll: true });
      } else if (!document.querySelector("main")?.contains(document.activeElement)) {
        document.querySelector("h1")?.focus({ preventScroll: true });
      }
    });
  },

  /**
   * Frees a large file's memory at once, where the browser can, rather than when it next collects garbage.
   * @param {Uint8Array} bytes
   */
  release(bytes) {
    /** @type {{ transfer?: (length: number) => void }} */ (bytes.buffer).transfer?.(0);
  },

  /** The local date, as YYYY-MM-DD. */
  today() {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
  },
};
