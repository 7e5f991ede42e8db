/* exported hosting */

/** The installed site, and the phone's ways of passing things on. Declared in src/app/keeping/store.rs. */
const hosting = (() => {
  const isServed = /^https?:$/.test(location.protocol);
  /** @type {any} The browser's offer to install the site, while it stands. */
  let invitation;
  let [isOffline, isOutdated] = [false, false];
  let changed = () => {};

  addEventListener("beforeinstallprompt", (event) => {
    invitation = event;
    changed();
  });

  async function register() {
    const workers = navigator.serviceWorker;
    let wasControlled = Boolean(workers.controller);
    // The page is one file and fetches nothing later, so it runs on unharmed until the user reloads.
    workers.addEventListener("controllerchange", () => {
      isOutdated ||= wasControlled;
      wasControlled = true;
      changed();
    });
    workers.ready.then(() => {
      isOffline = true;
      changed();
    });
    const registration = await workers.register("service-worker.js");
    const look = () => document.hidden || registration.update().catch(() => {});
    document.addEventListener("visibilitychange", look);
    addEventListener("online", look);
  }

  /** @param {ShareData} data */
  const send = (data) =>
    navigator.share(data).then(
      () => true,
      // Closing the sheet is no failure.
      (cause) => cause?.name === "AbortError",
    );

  /**
   * @param {string} name
   * @param {string} html
   */
  const page = (name, html) => ({ files: [new File([html], name, { type: "text/html" })] });

  return {
    /** @param {() => void} heard Called when the answer of `isOffline`, `isOutdated` or `canInstall` changes. */
    start(heard) {
      changed = heard;
      // The browser's own "save page" keeps tags that make sense only on the server.
      if (!isServed) document.querySelectorAll("[data-hosted]").forEach((tag) => tag.remove());
      // Without a service worker, as over plain HTTP, the page works while there is a network.
      if (document.querySelector('link[rel="manifest"]')) register().catch(() => {});
    },

    isServed: () => isServed,
    isOffline: () => isOffline,
    isOutdated: () => isOutdated,
    canInstall: () => Boolean(invitation),

    install() {
      invitation?.prompt().catch(() => {});
      invitation = undefined;
      queueMicrotask(changed);
    },

    /** This page's address, without its query and its route. */
    address: () => location.href.split(/[?#]/)[0],

    canShareLink: () => "share" in navigator,
    canSharePage: () => Boolean(navigator.canShare?.(page("adriza.html", " "))),

    /** @type {(title: string, url: string) => Promise<boolean>} */
    shareLink: (title, url) => send({ title, url }),

    /** @type {(name: string, html: string) => Promise<boolean>} */
    sharePage: (name, html) => send(page(name, html)),

    /** @param {string} text */
    async copy(text) {
      await navigator.clipboard.writeText(text);
    },

    /**
     * A moment in the device's own time, as YYYY-MM-DD HH:MM; empty if it is none.
     * @param {string} moment
     */
    localTime(moment) {
      const time = new Date(moment);
      const local = new Date(time.getTime() - time.getTimezoneOffset() * 60000);
      return local.toJSON()?.slice(0, 16).replace("T", " ") ?? "";
    },
  };
})();
