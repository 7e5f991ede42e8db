/* exported store */
/* global database, records */

/**
 * The boats on this device, and which of them is open. What cannot be written waits in memory, where it is
 * still listed and backed up. Declared for Rust in src/app/keeping/store.rs.
 */
const store = (() => {
  const { digest, ifAllowed } = records;
  const SAMPLE = "sample:";
  /** Versions of one boat that a change remembers while the disk lags. */
  const MOST_VERSIONS = 40;
  /** Records read at once. */
  const BATCH = 50;

  /** @type {Map<string, Change>} */
  const waiting = new Map();
  /** The boat on screen, and the digest of her last version. The id is empty while she is not stored. */
  let open = { id: "", digest: "" };
  /** @type {"" | "absent" | "full" | "refused"} */
  let fault = "";
  /** @type {Promise<void> | undefined} */
  let writing;
  /** An edit is in neither IndexedDB nor a draft. */
  let undrafted = false;
  /** @type {{ record?: Kept, sample?: string, held?: Kept[], forked?: boolean }} */
  const first = {};
  /** @type {(event: string, record?: Kept) => void} */
  let listener = (event) => void (first.forked ||= event.startsWith("forked"));
  /** Offline copies share one storage, so each has its own suffix to the keys that are about it. */
  let copy = "";
  let program = "";
  const channel = ifAllowed(() => new BroadcastChannel("adriza"));

  /** Never from inside a call that Rust has made. @type {typeof listener} */
  const announce = (event, record) => queueMicrotask(() => listener(event, record));

  /** @param {string} id */
  function point(id) {
    ifAllowed(() => sessionStorage.setItem(`adriza-open${copy}`, id));
    ifAllowed(() => localStorage.setItem(`adriza-open${copy}`, id));
  }

  const pointed = () =>
    ifAllowed(() => sessionStorage.getItem(`adriza-open${copy}`) ?? localStorage.getItem(`adriza-open${copy}`)) ?? "";

  /** @param {unknown} cause */
  function fail(cause) {
    if (cause instanceof Error && cause.name === "QuotaExceededError") fault = "full";
    else fault ||= "refused";
  }

  /** Finds out whether there is any storage. */
  async function probe() {
    fault = await database.transact("boats", "readonly", () => /** @type {const} */ ("")).catch(() => "absent");
    announce("changed");
  }

  /**
   * @param {Change} change
   * @param {Landing} landing
   */
  function settle(change, { id, forked }) {
    const from = change.record.id;
    const later = waiting.get(from);
    waiting.delete(from);
    if (!later) return;
    if (later === change || id !== from) records.dropDraft(from);
    if (later !== change) {
      const moved = { record: { ...later.record, id }, replaces: [digest(change.record.file)] };
      waiting.set(id, moved);
      records.draft(moved);
    }
    if (pointed() === from) point(id);
    if (forked) announce(open.id === from ? "forked-open" : "forked");
    if (open.id === from) open.id = id;
  }

  async function drain() {
    try {
      while (waiting.size > 0) {
        const changes = [...waiting.values()];
        const landings = await records.write(changes);
        changes.forEach((change, index) => settle(change, landings[index]));
        channel?.postMessage("changed");
        fault = "";
      }
      undrafted = false;
    } catch (cause) {
      fail(cause);
    }
    writing = undefined;
    announce("changed");
  }

  /** Resolves when all that waits has been written, or refused. */
  function flush() {
    if (waiting.size > 0) writing ??= drain();
    announce("state");
    return writing;
  }

  /**
   * The stored records, with those that wait in their place. A failure is an error unless there is no storage.
   * @param {string[]} ids
   */
  async function read(ids) {
    const early = ids.map((id) => waiting.get(id)?.record);
    const stored = fault === "absent" ? [] : await records.read(ids);
    return ids.flatMap((id, index) => waiting.get(id)?.record ?? early[index] ?? stored[index] ?? []);
  }

  async function allIds() {
    await writing;
    const early = [...waiting.keys()];
    return [...new Set([...(fault === "absent" ? [] : await records.ids()), ...early])];
  }

  /** Takes up what another tab did to the open boat, unless this one has an edit of its own under way. */
  async function catchUp() {
    const { id, digest: seen } = open;
    const [record] = id && !waiting.has(id) ? await read([id]).catch(() => [null]) : [null];
    if (record !== null && open.id === id && open.digest === seen && !waiting.has(id)) {
      if (!record) open = { id: "", digest: "" };
      else if (digest(record.file) !== seen) listener("elsewhere", record);
    }
    announce("changed");
  }

  /** Summaries hold only for the boat and the program that gave them. @param {string} version */
  const stamp = (version) => `${version} ${(program ||= digest(document.getElementById("wasm")?.textContent ?? ""))}`;

  return {
    /** Before the wasm starts: finishes what a dead tab left, and fetches the boat that was open. Never rejects. */
    async start() {
      const cargo = document.getElementById("cargo")?.textContent ?? "";
      copy = cargo.length > 2 ? `-${digest(cargo)}` : "";
      await probe();
      for (const draft of records.drafts()) waiting.set(draft.record.id, draft);
      if (!fault) await flush();
      try {
        if (pointed().startsWith(SAMPLE)) first.sample = pointed().slice(SAMPLE.length);
        else if (pointed()) [first.record] = await read([pointed()]);
        if (copy && !ifAllowed(() => localStorage.getItem(`adriza-unloaded${copy}`))) first.held = await store.all();
      } catch (cause) {
        fail(cause);
      }
      if (channel) channel.onmessage = catchUp;
      document.addEventListener("visibilitychange", () => {
        listener("leaving");
        flush();
        if (!document.hidden) catchUp();
      });
      addEventListener("beforeunload", (event) => {
        listener("leaving");
        if (waiting.size > 0 && (fault || undrafted)) event.preventDefault();
      });
    },

    /** What `start` found. `held` is every stored boat, if this copy's own have yet to be stored. */
    first: () => first,

    /** @param {typeof listener} heard */
    listen(heard) {
      listener = heard;
    },

    state: () => (waiting.size > 0 ? fault || "saving" : open.id ? "saved" : fault === "absent" ? "no-storage" : "unkept"),

    openId: () => open.id,

    /** The boat on screen is this stored one. @param {Kept} record */
    resume(record) {
      open = { id: record.id, digest: digest(record.file) };
      point(record.id);
      announce("state");
    },

    /** The boat on screen is another, not stored. @param {string | undefined} sample */
    begin(sample) {
      open = { id: "", digest: "" };
      if (sample) point(SAMPLE + sample);
      announce("state");
    },

    /**
     * Stores the boat on screen.
     * @param {string} name
     * @param {string} file
     * @param {boolean} unlessHeld
     */
    keep(name, file, unlessHeld) {
      if (!open.id) ifAllowed(() => navigator.storage.persist().catch(() => {}));
      const id = open.id || records.newId();
      const [written, ...since] = [...(waiting.get(id)?.replaces ?? []), open.digest];
      const replaces = [written, ...since.slice(-MOST_VERSIONS)];
      const change = { record: { id, name, saved: new Date().toISOString(), file }, replaces, unlessHeld };
      open = { id, digest: digest(file) };
      waiting.set(id, change);
      undrafted = !records.draft(change) || undrafted;
      point(id);
      flush();
    },

    /**
     * Stores other boats, and gives their ids. One overwrites only its version in `replaced`.
     * @param {Kept[]} boats
     * @param {Kept[]} replaced
     * @param {boolean} unlessHeld
     */
    add(boats, replaced, unlessHeld) {
      const ids = boats.map((boat) => {
        const record = { ...boat, id: boat.id || records.newId(), saved: boat.saved || new Date().toISOString() };
        const seen = replaced.filter(({ id }) => id === record.id).map(({ file }) => digest(file));
        const replaces = [...seen, ...(waiting.get(record.id)?.replaces ?? [])];
        waiting.set(record.id, { record, replaces, unlessHeld });
        return record.id;
      });
      undrafted ||= boats.length > 0;
      ifAllowed(() => navigator.storage.persist().catch(() => {}));
      flush();
      return ids;
    },

    /** Once this copy's boats are stored, opening it again must not bring back their old versions. */
    async markUnloaded() {
      await writing;
      if (!fault) ifAllowed(() => localStorage.setItem(`adriza-unloaded${copy}`, "yes"));
    },

    /** Whether everything is on the disk, after one more try. */
    async flushed() {
      if (fault === "absent") await probe();
      await flush();
      return waiting.size === 0;
    },

    /** @param {string} id */
    async remove(id) {
      await writing;
      if (fault !== "absent") await records.remove(id);
      waiting.delete(id);
      records.dropDraft(id);
      if (open.id === id) open = { id: "", digest: "" };
      database.transact("summaries", "readwrite", (shelf) => shelf.delete(id)).catch(() => {});
      channel?.postMessage("changed");
      flush();
      announce("changed");
    },

    read,

    all: async () => read(await allIds()),

    /** Every boat without her file, with her summary if one was kept for that file and this program. */
    async list() {
      const ids = await allIds();
      const entries = [];
      const cached = (/** @type {IDBObjectStore} */ shelf) => database.answer(shelf.getAll());
      const kept = fault === "absent" ? [] : await database.transact("summaries", "readonly", cached).catch(() => []);
      const summaries = new Map(kept.map((cache) => [cache?.stamp, cache?.summary]));
      for (let start = 0; start < ids.length; start += BATCH) {
        for (const { file, ...entry } of await read(ids.slice(start, start + BATCH))) {
          const version = digest(file);
          entries.push({ ...entry, version, summary: summaries.get(stamp(version)) });
        }
      }
      return entries;
    },

    digest,

    /**
     * @param {string} id
     * @param {string} version
     * @param {unknown} summary
     */
    keepSummary(id, version, summary) {
      if (fault) return;
      const put = (/** @type {IDBObjectStore} */ shelf) => shelf.put({ stamp: stamp(version), summary }, id);
      database.transact("summaries", "readwrite", put).catch(() => {});
    },

    /** Whether the browser has promised not to clear the storage by itself. */
    isPersistent: async () => (await ifAllowed(() => navigator.storage.persisted().catch(() => false))) ?? false,
  };
})();
