// The browser's storage, in IndexedDB. Work is kept under `kind/family/revision`, and a key's text never changes:
// saving adds a revision and deletes the one that this tab began from. So a stale tab can fork, but never overwrite.

import { signal } from "@preact/signals";
import { createStore, del, get, getMany, keys, promisifyRequest, setMany, type UseStore } from "idb-keyval";
import { freshId } from "../document.ts";

/** `opened` is a graph that is on show and was not edited. */
export type Kind = "drawing" | "lesson" | "opened" | "unreadable";
export type Entry = [key: string, text: string];
/** A very long text is kept in a blob, since storing a string holds the page up. */
type Kept = string | Blob;

let opened: UseStore | undefined;

// Opening can throw where storage is forbidden, so it waits until a caller can catch that.
const store: UseStore = async (mode, use) => {
  opened ??= createStore("cyclescope", "work");
  return opened(mode, use);
};

/** Whether there is work here which the browser may delete, as Safari does after a week without a visit. */
export const isAtRisk = signal(false);
let hasAsked = false;

/** Some browsers ask the user, so this waits until there is work to keep. */
export async function askToKeep(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  const { storage } = navigator as Partial<Navigator>;
  isAtRisk.value = !(await storage?.persisted?.().catch(() => false));
  if (isAtRisk.value) isAtRisk.value = !(await storage?.persist?.().catch(() => false));
}

function nextKey(kind: Kind, previous: string | undefined): string {
  return `${kind}/${previous?.split("/")[1] ?? freshId()}/${freshId()}`;
}

/** All or nothing. It reads nothing first, so it can finish while the tab closes. */
export function write(entries: [key: string, text: Kept][], replaced: string[] = []): Promise<void> {
  return store("readwrite", (work) => {
    for (const [key, text] of entries) work.put(text, key);
    for (const key of replaced) work.delete(key);
    work.transaction.commit();
    return promisifyRequest(work.transaction);
  });
}

/** A blob whose file the browser has lost counts as missing, so that it hides nothing else. */
const textOf = (kept: Kept | undefined): Promise<string | undefined> | string | undefined =>
  kept instanceof Blob ? kept.text().catch(() => undefined) : kept;

export const read = (key: string): Promise<string | undefined> =>
  get<Kept>(key, store)
    .then(textOf)
    .catch(() => undefined);

export const remove = (key: string): Promise<void> => del(key, store);

/** The newest revision comes first. */
export async function keysUnder(prefix: string): Promise<string[]> {
  const all = await keys<string>(store).catch(() => []);
  const revision = (key: string): string => key.slice(key.lastIndexOf("/"));
  return all.filter((key) => key.startsWith(prefix)).sort((a, b) => (revision(a) < revision(b) ? 1 : -1));
}

export async function entriesOf(kind: Kind): Promise<Entry[]> {
  const own = await keysUnder(`${kind}/`);
  const texts =
    own.length > 0 ? await Promise.all((await getMany<Kept | undefined>(own, store)).map(textOf)) : [];
  return own.flatMap((key, index): Entry[] => (texts[index] === undefined ? [] : [[key, texts[index]]]));
}

/** One that cannot be read is skipped, and stays in storage. */
export async function readAll<T>(kind: Kind, decode: (entry: Entry) => T): Promise<T[]> {
  return (await entriesOf(kind)).flatMap((entry) => {
    try {
      return [decode(entry)];
    } catch {
      return [];
    }
  });
}

/** The entry at `key`, or the one that has replaced it. */
export async function readLatest(key: string): Promise<Entry | undefined> {
  const family = await keysUnder(key.slice(0, key.lastIndexOf("/") + 1));
  const found = family.includes(key) ? key : family[0];
  const text = found && (await read(found));
  return found && text !== undefined ? [found, text] : undefined;
}

export async function addMissing(entries: Entry[]): Promise<void> {
  const known = new Set(await keysUnder(""));
  await setMany(
    entries.filter(([key]) => !known.has(key)),
    store,
  );
}

/** The revisions that one tab writes of one thing. */
export class Revisions {
  /** The newest, which may still be on its way. */
  key: string | undefined;
  /** Earlier ones, until a write that deletes them has succeeded. */
  #replaced: string[] = [];

  constructor(
    readonly kind: Kind,
    key?: string,
  ) {
    this.key = key;
  }

  /** `beside` gives entries that must be written along with it, by its key. */
  async save(text: Kept, beside: (key: string) => Entry[] = () => []): Promise<void> {
    const replaced = this.key ? [...this.#replaced, this.key] : [];
    [this.key, this.#replaced] = [nextKey(this.kind, this.key), replaced];
    await write([[this.key, text], ...beside(this.key)], replaced);
    this.#replaced = this.#replaced.filter((key) => !replaced.includes(key));
    if (this.kind !== "opened") void askToKeep();
  }
}
