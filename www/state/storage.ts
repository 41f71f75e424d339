// The browser's storage: what was open last, and every graph that the user has drawn or edited.

import { explain } from "../engine/thread.ts";
import { freshId, type GraphDocument } from "./document.ts";
import { notify } from "./notices.ts";
import { decode, encode, type Stored } from "./stored-format.ts";

const CURRENT = "cyclescope/current";
const DRAWING = "cyclescope/drawing/";
const UNREADABLE = "cyclescope/unreadable";

/** Browsers allow about five million characters. More edges than this cannot fit, so are not even encoded. */
const MOST_EDGES = 400_000;

let lastWarnedAbout: string | undefined;
let lastSaved: GraphDocument | undefined;

/** For each drawing that another tab has changed, the id under which this tab's edits of it go from then on. */
const forks = new Map<string, string>();

addEventListener("storage", ({ key }) => {
  if (!key?.startsWith(DRAWING)) return;
  const id = key.slice(DRAWING.length);
  const [original = id] = [...forks].find(([, fork]) => fork === id) ?? [];
  forks.set(original, freshId());
});

export function save(stored: Stored): void {
  const { name, sheet, id: ownId } = stored.document;
  // A drawing is written only when it changes, so an idle tab cannot put back an old state of it.
  const hasChanged = stored.document !== lastSaved;
  const id = ownId && hasChanged ? (forks.get(ownId) ?? ownId) : ownId;
  try {
    if (sheet.sources.length > MOST_EDGES) throw new Error("too large");
    const text = encode({ ...stored, document: { ...stored.document, id } });
    if (id && hasChanged) localStorage.setItem(DRAWING + id, text);
    localStorage.setItem(CURRENT, text);
    lastSaved = id === ownId ? stored.document : undefined;
    lastWarnedAbout = undefined;
  } catch {
    if (lastWarnedAbout === name) return;
    lastWarnedAbout = name;
    notify(
      `The browser has no room to keep “${name}”, or may not store anything. It will be gone after a reload.`,
    );
  }
}

function keys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

/** Another tab may have carried on with a drawing. If that copy is damaged, this one will do. */
function latestOf(document: GraphDocument): GraphDocument {
  try {
    return decode(localStorage.getItem(DRAWING + document.id) ?? "").document;
  } catch {
    return document;
  }
}

/** It may come from a later release, so it is moved aside and not overwritten. */
function setAside(text: string): void {
  try {
    localStorage.removeItem(CURRENT);
    localStorage.setItem(UNREADABLE, text);
  } catch {
    // Storage is full to the last few letters. The page must start all the same.
  }
}

export function loadCurrent(): Stored | undefined {
  if (!keys().includes(CURRENT)) return undefined;
  const text = localStorage.getItem(CURRENT) ?? "";
  try {
    const current = decode(text);
    return { ...current, document: latestOf(current.document) };
  } catch (error) {
    notify(`The graph from your last visit cannot be opened: ${explain(error)}.`, "error");
    setAside(text);
    return undefined;
  }
}

/** What is stored under `prefix` and an id, newest first. One that cannot be read is skipped, and stays in storage. */
export function loadAll<T>(prefix: string, read: (text: string, id: string) => T): T[] {
  const own = keys().filter((key) => key.startsWith(prefix));
  return own
    .sort()
    .reverse()
    .flatMap((key) => {
      try {
        return [read(localStorage.getItem(key) ?? "", key.slice(prefix.length))];
      } catch {
        return [];
      }
    });
}

export function loadDrawings(): Stored[] {
  return loadAll(DRAWING, decode);
}

export function deleteDrawing(id: string): void {
  localStorage.removeItem(DRAWING + id);
}
