/* exported database */

/** IndexedDB with promises. `boats` holds the records, by id; `summaries` is a cache that may be thrown away. */
const database = (() => {
  /** Some browsers never answer a request to open. */
  const PATIENCE = 15000;
  /** @type {Promise<IDBDatabase> | undefined} */
  let connection;

  /** @returns {Promise<IDBDatabase>} */
  function connect() {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open("adriza", 1);
      setTimeout(() => reject(new Error("IndexedDB did not answer")), PATIENCE);
      request.onerror = () => reject(request.error);
      request.onupgradeneeded = () => {
        request.result.createObjectStore("boats").createIndex("name", "name");
        request.result.createObjectStore("summaries");
      };
      request.onsuccess = () => {
        // An old tab must not hold up a later version of the program.
        request.result.onversionchange = () => {
          request.result.close();
          connection = undefined;
        };
        resolve(request.result);
      };
    });
  }

  /**
   * @param {string} name
   * @param {IDBTransactionMode} mode
   */
  async function begin(name, mode) {
    const durability = name === "boats" ? "strict" : "relaxed";
    const attempt = async () => (await (connection ??= connect())).transaction(name, mode, { durability });
    const wasConnected = Boolean(connection);
    try {
      return await attempt();
    } catch (cause) {
      connection = undefined;
      // A phone closes the connection of a page that it has put to sleep.
      if (wasConnected) return attempt();
      throw cause;
    }
  }

  return {
    /**
     * Runs `work`, which may await only `answer`, and resolves once all that it wrote is on the disk.
     * @template T
     * @param {"boats" | "summaries"} name
     * @param {IDBTransactionMode} mode
     * @param {(shelf: IDBObjectStore) => T | Promise<T>} work
     */
    async transact(name, mode, work) {
      const transaction = await begin(name, mode);
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error);
      });
      const working = (async () => work(transaction.objectStore(name)))();
      // All or nothing. If it has ended already, `ended` says why.
      working.catch(() => transaction.abort()).catch(() => {});
      const [result, ending] = await Promise.allSettled([working, ended]);
      if (ending.status === "rejected" && ending.reason) throw ending.reason;
      if (result.status === "rejected") throw result.reason;
      if (ending.status === "rejected") throw new Error("The transaction was aborted");
      return result.value;
    },

    /**
     * @template T
     * @param {IDBRequest<T>} request
     * @returns {Promise<T>}
     */
    answer(request) {
      return new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = (event) => {
          // One value that cannot be read need not end the transaction.
          event.preventDefault();
          reject(request.error);
        };
      });
    },
  };
})();
