// One file with all the work that the browser keeps.

import { addMissing, askToKeep, type Entry, entriesOf } from "./database.ts";
import { formatOf, isRecord, parsed, requireVersion } from "./format.ts";

const VERSION = 1;
const KINDS = ["drawing", "lesson", "unreadable"] as const;

export function isBackupFile(opening: string): boolean {
  return formatOf(opening) === "cyclescope-work";
}

export async function writeBackup(): Promise<string> {
  const entries = (await Promise.all(KINDS.map(entriesOf))).flat();
  return JSON.stringify({
    format: "cyclescope-work",
    version: VERSION,
    entries: Object.fromEntries(entries),
  });
}

function isEntry(entry: [string, unknown]): entry is Entry {
  const [kind, ...rest] = entry[0].split("/");
  return KINDS.some((each) => each === kind) && rest.length === 2 && typeof entry[1] === "string";
}

/** Adds to what is kept, and resolves to the file's keys. An error's message completes "It cannot be opened: …". */
export async function readBackup(text: string): Promise<string[]> {
  const data = parsed(text);
  if (!isRecord(data)) throw new Error("it is damaged");
  requireVersion(data, VERSION);
  const entries = isRecord(data.entries) ? Object.entries(data.entries) : undefined;
  if (!entries?.every(isEntry)) throw new Error("its entries are damaged");
  await addMissing(entries);
  void askToKeep();
  return entries.map(([key]) => key);
}
