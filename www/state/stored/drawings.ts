// What was open last, and every graph that the user has drawn or edited.

import { messageOf } from "../../widgets/format.ts";
import { freshId, type GraphDocument } from "../document.ts";
import { notify } from "../notices.ts";
import { askToKeep, type Entry, keysUnder, Revisions, read, readAll, readLatest, write } from "./database.ts";
import { encode, encodeInSlices, isRecord, parsed, requireVersion, type Stored, VERSION } from "./format.ts";
import { restore, restoreLocalStorage } from "./restore.ts";

const CURRENT = "current";
/** So many graphs that were only opened are kept, for the tabs that may still show them. */
const MOST_OPENED = 6;

/** Which graph is open, and how it is run. */
interface Current extends Partial<Pick<Stored, "algorithm" | "options">> {
  key: string;
}

/** By the ids that drawings have in this tab. */
const drawings = new Map<string, Revisions>();
let lastSaved: { document: GraphDocument; key: string } | undefined;
let lastWarnedAbout: string | undefined;

export const keyOfDrawing = (id: string | undefined): string | undefined => drawings.get(id ?? "")?.key;

/** That of the graph which this tab saved or opened last. */
export const currentKey = (): string | undefined => lastSaved?.key;

const pointer = (current: Current): Entry => [CURRENT, JSON.stringify({ version: VERSION, ...current })];

function revisionsOf({ id }: GraphDocument): Revisions {
  if (!id) return new Revisions("opened");
  const known = drawings.get(id) ?? new Revisions("drawing");
  drawings.set(id, known);
  return known;
}

/** The graphs that came from storage and have not changed, with their keys. */
const untouched = new WeakMap<GraphDocument, string>();

/** A graph of more vertices and edges is written out in slices, so that the page can answer in between. */
const MOST_SAVED_AT_ONCE = 100_000;
let saveCount = 0;
/** By a drawing's id, the number of its last save. */
const lastSaves = new Map<string, number>();

/** A save that is still being written out gives way to a later one. */
export async function save(stored: Stored): Promise<void> {
  const [{ document, algorithm, options }, number] = [stored, ++saveCount];
  if (document.id) lastSaves.set(document.id, number);
  const pointerTo = (key: string): Entry[] => {
    lastSaved = { document, key };
    return [pointer({ key, algorithm, options })];
  };
  const key = lastSaved?.document === document ? lastSaved.key : untouched.get(document);
  untouched.delete(document);
  const isLarge = document.graph.sources.length + document.graph.labels.length > MOST_SAVED_AT_ONCE;
  // Leaving the page would lose a graph that is still being written out.
  const askFirst = (event: Event): void => event.preventDefault();
  if (isLarge && !key) addEventListener("beforeunload", askFirst);
  try {
    if (key) await write(pointerTo(key));
    else {
      const text = isLarge ? await encodeInSlices(stored) : encode(stored);
      // An edited graph is kept even though another has been opened meanwhile.
      const isLatest = number === saveCount;
      if (!isLatest && number !== lastSaves.get(document.id ?? "")) return;
      await revisionsOf(document).save(text, isLatest ? pointerTo : undefined);
    }
    lastWarnedAbout = undefined;
    if (!key && !document.id) await write([], (await keysUnder("opened/")).slice(MOST_OPENED));
  } catch {
    lastSaved = undefined;
    if (lastWarnedAbout === document.name) return;
    lastWarnedAbout = document.name;
    notify(
      `The browser has no room to keep “${document.name}”, or may not store anything. It will be gone after a reload.`,
    );
  } finally {
    removeEventListener("beforeunload", askFirst);
  }
}

function decodeEntry([key, text]: Entry): Stored {
  const { document: bare, algorithm, options } = restore(text);
  let document = bare;
  if (key.startsWith("drawing/")) {
    const [id = freshId()] = [...drawings].find(([, known]) => known.key === key) ?? [];
    if (!drawings.has(id)) drawings.set(id, new Revisions("drawing", key));
    document = { ...bare, id };
  }
  untouched.set(document, key);
  return { document, algorithm, options };
}

export const loadDrawings = (): Promise<Stored[]> => readAll("drawing", decodeEntry);

async function moveOldStorage(): Promise<void> {
  const { entries, current, clear } = restoreLocalStorage();
  if (entries.length > 0) await write(current ? [...entries, pointer(current)] : entries).then(clear);
}

async function readPointer(): Promise<Current | undefined> {
  const text = await read(CURRENT);
  const data = text === undefined ? undefined : parsed(text);
  if (!isRecord(data) || typeof data.key !== "string") return undefined;
  requireVersion(data, VERSION);
  return { ...data, key: data.key };
}

/** What this tab had open, if it says so and that is still there, or else what any tab opened last. */
export async function loadCurrent(ownKey: string | undefined): Promise<Stored | undefined> {
  try {
    await moveOldStorage();
  } catch {
    notify(
      "The work from your last visit could not be moved to the browser's new storage. It stays where it is, and a reload tries again.",
      "error",
    );
  }
  try {
    const ownEntry = ownKey === undefined ? undefined : await readLatest(ownKey);
    const current = ownEntry ? undefined : await readPointer();
    const entry = ownEntry ?? (current && (await readLatest(current.key)));
    if ((await keysUnder("")).some((key) => /^(drawing|lesson)\//.test(key))) void askToKeep();
    if (!entry) return undefined;
    const stored = decodeEntry(entry);
    return {
      ...stored,
      algorithm: current?.algorithm ?? stored.algorithm,
      options: current?.options ?? stored.options,
    };
  } catch (error) {
    notify(`The graph from your last visit cannot be opened: ${messageOf(error)}.`, "error");
    return undefined;
  }
}
