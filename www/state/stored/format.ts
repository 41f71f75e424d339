// What the browser keeps, a saved file holds and a link packs. Every later release must open what an
// earlier one wrote, so a change here needs a new version, a migration in restore.ts, and a fixture in tests/fixtures.

import type { Options } from "#engine";
import type { GraphDocument } from "../document.ts";
import type { Cue, Place } from "./place.ts";

export const VERSION = 2;

export interface Stored {
  document: GraphDocument;
  algorithm: string;
  /** By algorithm. */
  options: Record<string, Options>;
  /** The step on show. Absent for the start of the run. */
  at?: Place;
}

/** Whether a file that starts with `opening` is one of ours. */
export function isSavedFile(opening: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*"cyclescope"/.test(opening);
}

export function encode(stored: Stored): string {
  return JSON.stringify(encodeRecord(stored));
}

export function encodeRecord({ document, algorithm, options, at }: Stored, version = VERSION): object {
  // JSON has no NaN or Infinity, which a file's weights may be.
  const weights = document.graph.weights.map((weight) => (Number.isFinite(weight) ? weight : String(weight)));
  const { name, picked, isExample, graph } = document;
  return {
    format: "cyclescope",
    version,
    name,
    isExample,
    algorithm,
    options,
    at,
    picked,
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
  const { name, algorithm, options, at, graph: columns } = data;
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
  };
  const picked = column(data, "picked", isIndexBelow(sources.length));
  const document = { name, graph, picked, isExample: data.isExample === true };
  // The engine checks option values, and names the one that is wrong.
  return {
    document,
    algorithm,
    options: options as Stored["options"],
    ...(at && { at }),
  };
}
