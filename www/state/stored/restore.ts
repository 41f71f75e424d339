// The one place that opens every old stored form: saved files, links, loops and the browser's storage.

import {
  decodeRecord,
  isRecord,
  type ModeRecord,
  parsed,
  requireVersion,
  type Stored,
  VERSION,
} from "./format.ts";
import type { Place } from "./place.ts";

/** The kinds of step that there were when version 1 was written. This list never changes. */
const KINDS_IN_VERSION_1 = `
  level phase iteration blocks last-block virtual-edge closed-walk cycle leftover set-aside hand-over
  odd-vertices splice cover-tree matching cover removed clusters subgraph split pieces contract thinned
  euler-tours descend disjoint-cycles pull-up rejoin search tree-edge tree bridges candidates numbers votes
  tally rejected added covered charges spanning-tree fragments marked segment skeleton cuts cut cuts-covered
  waiting active labels xor alarm shared-labels design exchange relaxation branch pruned network round
  learned protected parts bucket bipartition sampled-cycles coin sampled measured current tree-count remark
  done`
  .trim()
  .split(/\s+/);

/** These take other steps than they did in version 1. */
const REBUILT = [
  "shortest-first",
  "best-design",
  "resistances",
  "determinant",
  "congest-cycle-cover",
  "congest-decomposition",
];

/** Version 1 counted steps. Counting only the kinds that it knew leads to the same event. */
function placeOfStep(step: unknown, algorithm?: unknown): Place | undefined {
  const nth = typeof step === "number" ? Math.round(step) : 0;
  const isOutdated = REBUILT.includes(String(algorithm));
  return nth > 0 ? { among: KINDS_IN_VERSION_1, nth, isOutdated } : undefined;
}

export function restoreRecord(data: unknown): Stored {
  if (!isRecord(data)) throw new Error("it is not a Cyclescope graph");
  requireVersion(data, VERSION);
  return data.version === 1
    ? { ...decodeRecord({ ...data, at: undefined }), at: placeOfStep(data.step, data.algorithm) }
    : decodeRecord(data);
}

/** A saved graph of any version. Throws an error whose message completes "It cannot be opened: …". */
export function restore(text: string): Stored {
  return restoreRecord(parsed(text));
}

/** Links that are packed as the present ones are. */
export const OLD_LINK_PREFIXES = ["#v1="];

/** The ends of a version-1 loop, such as "3-10". */
export function restoreLoop(text: string): (Place | undefined)[] | undefined {
  return /^(\d+)-(\d+)$/
    .exec(text)
    ?.slice(1)
    .map((step) => placeOfStep(Number(step)));
}

/** Version 1 of a tab's state had a field for each mode, and left a linked lesson's stop to the history's `entry`. */
export function restoreTabMode(tab: Record<string, unknown>, entry: unknown): ModeRecord | undefined {
  const name = ["predict", "compare", "experiment", "lesson"].find((each) => tab[each]);
  if (name) return { name, state: tab[name] };
  if (isRecord(entry) && "stop" in entry) return { name: "lesson", state: entry };
  return tab.mode as ModeRecord | undefined;
}

const OLD_PREFIX = "cyclescope/";

/** What version 1 kept in `localStorage`, by its keys there without their prefix. */
function oldEntries(): Map<string, string> {
  try {
    const own = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(OLD_PREFIX));
    return new Map(own.map(([key, text]) => [key.slice(OLD_PREFIX.length), text]));
  } catch {
    return new Map();
  }
}

function attempt(text: string | undefined): Stored | undefined {
  try {
    return restore(text ?? "");
  } catch {
    return undefined;
  }
}

/** It follows from the text, so that two tabs which move the same entry make one of it. */
function revisionOf(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0;
  return `0-${hash.toString(36)}`;
}

interface OldStorage {
  /** By the keys that they are to have in the database. */
  entries: [key: string, text: string][];
  /** What was open last. */
  current?: { key: string } & Partial<Pick<Stored, "algorithm" | "options">>;
  /** Call once the entries are safe. */
  clear: () => void;
}

export function restoreLocalStorage(): OldStorage {
  const old = oldEntries();
  const entryOf = (name: string, text: string): [string, string] => [
    `${name.includes("/") ? name : "unreadable/old"}/${revisionOf(text)}`,
    text,
  ];
  const entries = [...old].filter(([name]) => name !== "current").map(([name, text]) => entryOf(name, text));
  const clear = (): void => {
    for (const [name, text] of oldEntries())
      if (old.get(name) === text) localStorage.removeItem(OLD_PREFIX + name);
  };
  const text = old.get("current");
  if (text === undefined) return { entries, clear };
  const stored = attempt(text);
  const id: unknown = stored && JSON.parse(text).id;
  const name = !stored ? "current" : typeof id === "string" ? `drawing/${id}` : "opened/old";
  // Another tab may have carried on with the drawing. If that copy is damaged, this one will do.
  const own = old.get(name);
  const entry = entryOf(name, own && attempt(own) ? own : text);
  return {
    entries: [...entries, entry],
    current: { key: entry[0], algorithm: stored?.algorithm, options: stored?.options },
    clear,
  };
}
