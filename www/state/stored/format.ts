// What the browser keeps, a saved file holds and a link packs. Every later release must open what an
// earlier one wrote, so a change here needs a new version, a migration in restore.ts, and a fixture in tests/fixtures.

import type { Options, Sites, Status, Wishes } from "#engine";
import { type GraphDocument, type Link, withGraph } from "../document.ts";
import { nextTask } from "../next-task.ts";
import type { Cue, Place } from "./place.ts";

export const VERSION = 2;

export interface Stored {
  document: GraphDocument;
  algorithm: string;
  /** By algorithm. */
  options: Record<string, Options>;
  /** The step on show. Absent for the start of the run. */
  at?: Place;
  /** What stood in place of the workbench. */
  mode?: ModeRecord;
}

export interface ModeRecord {
  name: string;
  /** The mode itself checks this. */
  state: unknown;
}

/** Which of our formats a file has that starts with `opening`. */
export function formatOf(opening: string): string | undefined {
  return /^\s*\{\s*"format"\s*:\s*"([^"]*)"/.exec(opening)?.[1];
}

export function isSavedFile(opening: string): boolean {
  return formatOf(opening) === "cyclescope";
}

export function encode(stored: Stored): string {
  return JSON.stringify(encodeRecord(stored));
}

// JSON has no NaN or Infinity, which a file's weights may be.
const writable = <T>(item: T): T | string =>
  typeof item === "number" && !Number.isFinite(item) ? String(item) : item;

/** The same text, for a graph so large that the page should answer between the slices of its columns. */
export async function encodeInSlices(stored: Stored, sliceLength = 50_000): Promise<Blob> {
  const bare = encodeRecord({ ...stored, document: withGraph(stored.document, { weights: [] }) });
  const parts: BlobPart[] = [JSON.stringify({ ...bare, graph: {} }).slice(0, -2)];
  const fields = Object.entries<unknown>({ ...stored.document.graph }).filter(
    (field) => field[1] !== undefined,
  );
  for (const [index, [name, value]] of fields.entries()) {
    parts.push(`${index > 0 ? "," : ""}"${name}":${Array.isArray(value) ? "[" : JSON.stringify(value)}`);
    if (!Array.isArray(value)) continue;
    for (let start = 0; start < value.length; start += sliceLength) {
      await nextTask();
      const items = JSON.stringify(value.slice(start, start + sliceLength).map(writable)).slice(1, -1);
      parts.push(new Blob([start > 0 ? "," : "", items]));
    }
    parts.push("]");
  }
  return new Blob([...parts, "}}"]);
}

export function encodeRecord({ document, algorithm, options, at, mode }: Stored, version = VERSION): object {
  const weights = document.graph.weights.map(writable);
  const { name, picked, wishes, isExample, graph } = document;
  return {
    format: "cyclescope",
    version,
    name,
    isExample,
    algorithm,
    options,
    at,
    mode,
    picked,
    wishes,
    graph: { ...graph, weights },
  };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isText = (value: unknown): value is string => typeof value === "string";
const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value);
const isWeight = (value: unknown): value is number | string => isFiniteNumber(value) || isText(value);

function isIndexBelow(limit: number): (value: unknown) => value is number {
  return (value): value is number =>
    isFiniteNumber(value) && Number.isInteger(value) && value >= 0 && value < limit;
}

function column<T>(
  owner: Record<string, unknown>,
  key: string,
  accepts: (item: unknown) => item is T,
  length?: number,
): T[] {
  const value = owner[key];
  if (Array.isArray(value) && value.length === (length ?? value.length) && value.every(accepts)) return value;
  throw new Error(`its ${key} are damaged`);
}

const isStatus = (value: unknown): value is Status =>
  ["built", "offered", "fixed", "forbidden"].includes(String(value));

function isPairOf(accepts: (item: unknown) => boolean): (value: unknown) => value is Link {
  return (value): value is Link => Array.isArray(value) && value.length === 2 && value.every(accepts);
}

function sitesOf(sites: unknown, size: number): Sites {
  const isPlace = (value: unknown): value is Link | null => value === null || isPairOf(isFiniteNumber)(value);
  if (!isRecord(sites)) throw new Error("its sites are damaged");
  return { areDegrees: sites.areDegrees === true, places: column(sites, "places", isPlace, size) };
}

function wishesOf(wishes: unknown, size: number): Wishes {
  if (!isRecord(wishes) || !isIndexBelow(1e6)(wishes.k)) throw new Error("its wishes are damaged");
  const isLink = isPairOf(isIndexBelow(size));
  return {
    k: wishes.k,
    fixed: column(wishes, "fixed", isLink),
    forbidden: column(wishes, "forbidden", isLink),
  };
}

export function isCue(value: unknown): value is Cue {
  return (
    isRecord(value) &&
    typeof value.event === "string" &&
    (value.nth === undefined || (Number.isInteger(value.nth) && Number(value.nth) >= 1)) &&
    (value.with === undefined || isRecord(value.with))
  );
}

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("it is damaged, perhaps cut short");
  }
}

export function requireVersion(data: Record<string, unknown>, version: number): void {
  if (!isIndexBelow(version + 1)(data.version) || data.version === 0)
    throw new Error(`it has format version ${data.version}, and this release reads up to ${version}`);
}

/** Reads the present version. Anything that was stored goes through `restore` first. */
export function decodeRecord(data: Record<string, unknown>): Stored {
  const { name, algorithm, options, at, mode, graph: columns } = data;
  if (
    !isText(name) ||
    !isText(algorithm) ||
    !isRecord(columns) ||
    !isRecord(options) ||
    !Object.values(options).every(isRecord)
  ) {
    throw new Error("a part of it is missing");
  }
  if (at !== undefined && !isCue(at)) throw new Error("its “at” needs an “event”, and any “nth” from 1");
  const labels = column(columns, "labels", isText);
  const sources = column(columns, "sources", isIndexBelow(labels.length));
  const graph = {
    directed: columns.directed === true,
    labels,
    xs: column(columns, "xs", isFiniteNumber, labels.length),
    ys: column(columns, "ys", isFiniteNumber, labels.length),
    sources,
    targets: column(columns, "targets", isIndexBelow(labels.length), sources.length),
    weights: column(columns, "weights", isWeight, sources.length).map(Number),
    notes: column(columns, "notes", isText),
    ...(columns.sites !== undefined && { sites: sitesOf(columns.sites, labels.length) }),
    ...(columns.statuses !== undefined && {
      statuses: column(columns, "statuses", isStatus, sources.length),
    }),
  };
  const picked = column(data, "picked", isIndexBelow(sources.length));
  const wishes = data.wishes !== undefined && { wishes: wishesOf(data.wishes, labels.length) };
  const document = { name, graph, picked, ...wishes, isExample: data.isExample === true };
  // The engine checks option values, and names the one that is wrong.
  return {
    document,
    algorithm,
    options: options as Stored["options"],
    ...(at && { at }),
    ...(isRecord(mode) && { mode: { name: String(mode.name), state: mode.state } }),
  };
}
