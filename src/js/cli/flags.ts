// The flags of run and strengthen. The engine judges the values, and says what is wrong with one.

import type { ParseArgsConfig } from "node:util";
import type { OptionSpec, OptionValue, ParseOptions } from "#engine";

export type Flags = NonNullable<ParseArgsConfig["options"]>;
export type Values = Record<string, string | boolean | (string | boolean)[] | undefined>;

const READING = ["format", "weight", "source", "target", "encoding"] as const;
/** No graph that can be read has more edges. */
const LONGEST_RANGE = 50_000_000;

export const COMMON: Flags = {
  json: { type: "boolean" },
  out: { type: "string" },
  directed: { type: "boolean" },
  header: { type: "boolean" },
  "no-header": { type: "boolean" },
  graph: { type: "string" },
  ...Object.fromEntries(READING.map((name) => [name, { type: "string" }])),
};

export function wholeNumber(values: Values, name: string): number | undefined {
  const text = values[name];
  if (text === undefined) return undefined;
  if (/^[1-9]\d{0,8}$/.test(String(text))) return Number(text);
  throw new Error(`--${name} must be a whole number from 1, not “${text}”.`);
}

export function readingOf(values: Values): ParseOptions {
  return {
    ...Object.fromEntries(READING.map((name) => [name, values[name]])),
    graph: wholeNumber(values, "graph"),
    header: values["no-header"] ? false : values.header ? true : undefined,
  };
}

export function flagOf({ name, type }: OptionSpec): [string, Flags[string]] {
  return [name, { type: type === "flag" ? "boolean" : "string", ...(name.length === 1 && { short: name }) }];
}

/** "0-3,7" or "[0, 1]"; `undefined` for anything else. */
function indices(text: string): number[] | undefined {
  const parts = text
    .split(/[\s,:;[\]]+/)
    .filter(Boolean)
    .map((part) => /^(\d+)(?:-(\d+))?$/.exec(part));
  const ranges = parts.map(
    (part) => [Number(part?.[1]), Number(part?.[2] ?? part?.[1]) - Number(part?.[1]) + 1] as const,
  );
  if (!ranges.every(([first, length]) => first < 2 ** 31 && length > 0 && length <= LONGEST_RANGE))
    return undefined;
  return ranges.flatMap(([first, length]) => Array.from({ length }, (_, offset) => first + offset));
}

export function optionOf({ type }: OptionSpec, given: Values[string]): OptionValue | undefined {
  if (typeof given !== "string") return given === undefined ? undefined : true;
  if (type === "integer" || type === "real")
    return given.trim() && Number.isFinite(Number(given)) ? Number(given) : given;
  const list = type === "choice" ? undefined : indices(given);
  if (type !== "pairs" || !list) return list ?? given;
  if (list.length % 2 === 1) return given;
  return list.flatMap((first, index): [number, number][] =>
    index % 2 ? [] : [[first, list[index + 1] ?? 0]],
  );
}

/** How `list` shows an option. */
export function usageOf(spec: OptionSpec): string {
  const indexed = { flag: "", edges: " 0-3,7", pairs: " 0:1,2:3" };
  if ("choices" in spec)
    return `--${spec.name} ${[...spec.choices, ...(spec.type === "tree" ? ["0-3,7"] : [])].join("|")}`;
  return `--${spec.name}${"max" in spec ? ` ${spec.default ?? "auto"}` : indexed[spec.type]}`;
}
