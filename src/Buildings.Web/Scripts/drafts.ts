// Drafts, in the browser's own database. Each model that is opened becomes a draft of its own.
import type { Model } from "./protocol.js";

export interface Draft {
  id: string;
  /** Changes at every writing, so that a tab can tell whether another has written. */
  stamp: string;
  time: number;
  model: Model;
}

const STORE = "drafts";

/** Copies of the site in other folders of a host keep their own. */
const PLACE = `buildings ${new URL("..", import.meta.url).pathname}`;

const fresh = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

const result = <T>(request: IDBRequest<T>) => new Promise<T>((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

let database: Promise<IDBDatabase> | undefined;

async function inStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  database ??= result(Object.assign(indexedDB.open(PLACE), {
    onupgradeneeded(this: IDBOpenDBRequest) {
      this.result.createObjectStore(STORE, { keyPath: "id" });
    },
  }));
  const transaction = (await database).transaction(STORE, mode);
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  return (await Promise.all([work(transaction.objectStore(STORE)), committed]))[0];
}

/** The newest first. None where the browser allows no storage. */
export async function allDrafts(): Promise<Draft[]> {
  const drafts = await inStore("readonly", (store) => result<Draft[]>(store.getAll())).catch(() => []);
  return drafts.sort((a, b) => b.time - a.time);
}

export const deleteDraft = (id: string) => inStore("readwrite", (store) => result(store.delete(id)));

/** The one that this tab had before a reload, or else the newest. */
export async function lastDraft(): Promise<Draft | undefined> {
  const drafts = await allDrafts();
  return drafts.find(({ id }) => id === history.state) ?? drafts[0];
}

/** Keeps one open model. It never writes over what another tab has written, but starts a second draft. */
export class Keeper {
  /** Of the draft as this tab last saw it. */
  private known?: Pick<Draft, "id" | "stamp">;
  private newest?: Model;
  private kept?: Model;
  private last: Promise<unknown> = Promise.resolve();

  constructor(draft?: Draft) {
    this.known = draft;
  }

  get id(): string | undefined {
    return this.known?.id;
  }

  /** Closing the page now would lose nothing. */
  get isSafe(): boolean {
    return this.kept === this.newest;
  }

  /** Waits for the writing that is under way, whatever comes of it. */
  settled(): Promise<unknown> {
    return this.last;
  }

  /** @returns Whether another tab had changed the draft. */
  keep(model: Model): Promise<boolean> {
    this.newest = model;
    const written = this.last.then(() => model === this.newest && this.write(model));
    this.last = written.catch(() => undefined);
    return written;
  }

  private async write(model: Model): Promise<boolean> {
    const known = this.known;
    const { draft, hasParted } = await inStore("readwrite", async (store) => {
      const stored = known && await result<Draft | undefined>(store.get(known.id));
      const hasParted = stored !== undefined && stored.stamp !== known?.stamp;
      const draft: Draft = { id: known && !hasParted ? known.id : fresh(), stamp: fresh(), time: Date.now(), model };
      store.put(draft);
      return { draft, hasParted };
    });
    this.known = draft;
    this.kept = model;
    return hasParted;
  }
}
