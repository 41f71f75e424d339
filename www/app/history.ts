// Each change of mode is an entry in the tab's history, so that Back and Forward move between modes.

import { effect } from "@preact/signals";
import { dialog } from "../state/app.ts";
import { freshId } from "../state/document.ts";
import {
  beforeModeChanges,
  isEmbedded,
  leaveMode,
  mode,
  modeAddress,
  noteMode,
  resumeNoted,
} from "../state/mode.ts";
import type { ModeRecord } from "../state/stored/format.ts";
import { addressOf, kindOfLink } from "../state/stored/link.ts";
import { graphDocument } from "../state/workspace.ts";
import { graphLink, isLink, openLink } from "./routing.ts";

const VERSION = 1;

/** What `history.state` holds. */
interface Entry {
  version: typeof VERSION;
  id: string;
  /** The link to the graph beneath the mode, for which the address has no room. */
  link: string;
}

/** The entry on show. */
let id = freshId();
/** How each entry was left. */
const notes = new Map<string, ModeRecord>();
/** Links whose graph was edited or replaced since. Going back must not put them over it. */
const outgrown = new Set<string>();
let isChanging = false;

function presentEntry(): Entry | undefined {
  return history.state?.version === VERSION ? history.state : undefined;
}

function write(method: "pushState" | "replaceState", hash = modeAddress.peek() || graphLink.peek()): void {
  // A frame shares its history with the page around it.
  if (isEmbedded) return;
  const entry: Entry = { version: VERSION, id, link: graphLink.peek() };
  history[method](entry, "", addressOf(hash, location.search));
}

/** Shows what the address names, as `note` says it was left. `prepare` is called once the graph is open. */
export async function followAddress(note?: ModeRecord, prepare?: () => void): Promise<void> {
  const [{ hash }, entry] = [location, presentEntry()];
  const isGraphLink = kindOfLink(hash) === "graph";
  isChanging = true;
  id = entry?.id ?? freshId();
  leaveMode();
  const link = isGraphLink ? hash : entry?.link;
  if (link && !(entry && (link === graphLink.value || outgrown.has(link)))) await openLink(link);
  // The link may bring a mode along, which has been left since.
  if (note || !isGraphLink) leaveMode();
  prepare?.();
  if (isLink(hash) && !isGraphLink) await openLink(hash);
  resumeNoted(note ?? { name: hash.slice(1), state: undefined });
  // A new link stays as it was given, also if it could not be opened.
  if (location.hash === hash) write("replaceState", entry && hash !== graphLink.value ? undefined : hash);
  isChanging = false;
}

function addEntry(): void {
  if (isChanging) return;
  isChanging = true;
  const left = noteMode();
  notes.set(id, left);
  // From one mode to another is a single change, though it leads through the workbench.
  queueMicrotask(() => {
    isChanging = false;
    if (left.name === "workbench" && mode.value === "workbench") return;
    id = freshId();
    write("pushState");
  });
}

/** Call after the address at the start has been followed. */
export function keepHistory(): void {
  beforeModeChanges(addEntry);
  let arrival = Promise.resolve();
  addEventListener("popstate", () => {
    arrival = arrival
      .then(() => {
        notes.set(id, noteMode());
        dialog.value = undefined;
        return followAddress(notes.get(presentEntry()?.id ?? ""));
      })
      .catch(reportError);
  });
  let written = graphLink.value;
  effect(() => {
    // Once the page shows something else, a reload must not bring the link back over it.
    if (!graphDocument.value.isLinked && graphLink.value) {
      outgrown.add(graphLink.value);
      graphLink.value = "";
    }
    if (graphLink.value === written) return;
    written = graphLink.value;
    outgrown.delete(written);
    queueMicrotask(() => isChanging || write("replaceState"));
  });
}
