/* exported records */
/* global database */

/** @typedef {{ id: string, name: string, saved: string, file: string }} Kept A boat as she is stored. */
/**
 * @typedef {object} Change A record on its way to the disk.
 * @property {Kept} record
 * @property {string[]} replaces The digests of the versions that it may overwrite.
 * @property {boolean} [unlessHeld] She is not edited yet, so a stored boat that is the same will do.
 */
/** @typedef {{ id: string, forked: boolean }} Landing Where a change was put. */

/** Stored boats: reading whatever is there, and writing without ever overwriting what this tab has not seen. */
const records = (() => {
  const DRAFT = "adriza-draft-";
  /** localStorage is small, and writing to it holds up the screen. */
  const MOST_DRAFT_LETTERS = 200000;

  /**
   * 64 bits and the length: it tells versions apart, and is no defence against forgery.
   * @param {string} text
   */
  function digest(text) {
    let [one, other] = [0x243f6a88, 0x13198a2e];
    for (let index = 0; index < text.length; index++) {
      one = Math.imul(one ^ text.charCodeAt(index), 0x9e3779b1);
      one ^= one >>> 15;
      other = Math.imul(other + one, 0x85ebca6b);
      other ^= other >>> 13;
    }
    return [one, other, text.length].map((part) => (part >>> 0).toString(36)).join("-");
  }

  function newId() {
    const bytes = crypto.getRandomValues(new Uint8Array(8));
    return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  /**
   * A value of the wrong shape becomes a record whose file is that value, so that it is listed and can be saved.
   * @param {IDBObjectStore} shelf
   * @param {string} id
   * @returns {Promise<Kept | undefined>}
   */
  async function get(shelf, id) {
    const text = (/** @type {unknown} */ value) => (typeof value === "string" ? value : "");
    try {
      const value = await database.answer(shelf.get(id));
      if (value === undefined) return undefined;
      const file = text(value?.file) || text(value) || JSON.stringify(value);
      return { id, name: text(value?.name), saved: text(value?.saved), file };
    } catch {
      return { id, name: "", saved: "", file: "" };
    }
  }

  /**
   * @param {IDBObjectStore} shelf
   * @param {Change} change
   * @returns {Promise<Landing>}
   */
  async function land(shelf, { record, replaces, unlessHeld }) {
    if (unlessHeld) {
      for (const id of await database.answer(shelf.index("name").getAllKeys(record.name))) {
        if ((await get(shelf, String(id)))?.file === record.file) return { id: String(id), forked: false };
      }
    }
    const held = await get(shelf, record.id);
    const forked = Boolean(held && held.file !== record.file && !replaces.includes(digest(held.file)));
    const id = forked ? newId() : record.id;
    shelf.put({ ...record, id }, id);
    return { id, forked };
  }

  /**
   * Web storage, where there is any.
   * @template T
   * @param {() => T} use
   */
  function ifAllowed(use) {
    try {
      return use();
    } catch {
      return undefined;
    }
  }

  return {
    digest,
    newId,
    ifAllowed,

    ids: async () =>
      (await database.transact("boats", "readonly", (shelf) => database.answer(shelf.getAllKeys()))).map(String),

    /** @param {string[]} ids */
    read: (ids) => database.transact("boats", "readonly", (shelf) => Promise.all(ids.map((id) => get(shelf, id)))),

    /** @param {Change[]} changes */
    write: (changes) =>
      database.transact("boats", "readwrite", (shelf) => Promise.all(changes.map((change) => land(shelf, change)))),

    /** @param {string} id */
    remove: (id) => database.transact("boats", "readwrite", (shelf) => void shelf.delete(id)),

    /**
     * A draft is written at once, and so outlives a tab that dies before IndexedDB has answered.
     * @param {Change} change
     * @returns {boolean} Whether it was written.
     */
    draft(change) {
      const key = DRAFT + change.record.id;
      const fits = change.record.file.length <= MOST_DRAFT_LETTERS;
      if (fits && ifAllowed(() => (localStorage.setItem(key, JSON.stringify(change)), true))) return true;
      // An earlier draft must not pass for the latest.
      ifAllowed(() => localStorage.removeItem(key));
      return false;
    },

    /** @param {string} id */
    dropDraft: (id) => ifAllowed(() => localStorage.removeItem(DRAFT + id)),

    /** @returns {Change[]} */
    drafts() {
      const keys = ifAllowed(() => Object.keys(localStorage).filter((key) => key.startsWith(DRAFT))) ?? [];
      const drafts = keys.map((key) => ifAllowed(() => JSON.parse(localStorage.getItem(key) ?? "")));
      const isWhole = (/** @type {any} */ record) =>
        ["id", "name", "saved", "file"].every((field) => typeof record?.[field] === "string");
      return drafts.filter((draft) => isWhole(draft?.record) && Array.isArray(draft.replaces));
    },
  };
})();
