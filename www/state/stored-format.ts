// What the browser keeps, a saved file holds and a link packs. Every later release must open what an
// earlier one wrote, so a change here needs a new version, a migration from the old one, and a fixture in tests/fixtures.

import type { Options } from "#engine";
import type { GraphDocument } from "./document.ts";

const VERSION = 1;

export interface Stored {
  document: GraphDocument;
  algorithm: string;
  /** By algorithm. */
  options: Record<string, Options>;
  /** How many steps of the run are shown. */
  step?: number;
}

/** Whether a file that starts with `opening` is one of ours. */
export function isSavedFile(opening: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*"cyclescope"/.test(opening);
}

export function encode(stored: Stored): string {
  return JSON.stringify(encodeRecord(stored));
}

export function encodeRecord({ document, algorithm, options, step }: Stored): object {
  // JSON has no NaN or Infinity, which a file's weights may be.
  const weights = document.sheet.weights.map((weight) => (Number.isFinite(weight) ? weight : String(weight)));
  const { id, name, picked, isExample, sheet } = document;
  return {
    format: "cyclescope",
    version: VERSION,
    id,
    name,
    isExample,
    algorithm,
    options,
    step,
    picked,
    graph: { ...sheet, weights },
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

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("it is damaged, perhaps cut short");
  }
}

export function requireVersion(data: Record<string, unknown>, version: number): void {
  if (data.version !== version)
    throw new Error(`it has format version ${data.version}, and this release reads ${version}`);
}

/** Throws an error whose message completes "It cannot be opened: …". */
export function decode(text: string): Stored {
  return decodeRecord(parsed(text));
}

export function decodeRecord(data: unknown): Stored {
  if (!isRecord(data)) throw new Error("it is not a Cyclescope graph");
  requireVersion(data, VERSION);
  const { id, name, algorithm, options, graph } = data;
  if (
    !isText(name) ||
    !isText(algorithm) ||
    !isRecord(graph) ||
    !isRecord(options) ||
    !Object.values(options).every(isRecord)
  ) {
    throw new Error("a part of it is missing");
  }
  const labels = column(graph, "labels", isText);
  const sources = column(graph, "sources", isIndexBelow(labels.length));
  const sheet = {
    directed: graph.directed === true,
    labels,
    xs: column(graph, "xs", isFiniteNumber, labels.length),
    ys: column(graph, "ys", isFiniteNumber, labels.length),
    sources,
    targets: column(graph, "targets", isIndexBelow(labels.length), sources.length),
    weights: column(graph, "weights", isWeight, sources.length).map(Number),
    notes: column(graph, "notes", isText),
  };
  const picked = column(data, "picked", isIndexBelow(sources.length));
  const document = { name, sheet, picked, isExample: data.isExample === true, ...(isText(id) && { id }) };
  // The engine checks option values, and names the one that is wrong.
  return {
    document,
    algorithm,
    options: options as Stored["options"],
    step: isFiniteNumber(data.step) ? data.step : 0,
  };
}
