// A large graph crosses between threads with its columns packed. Copying plain arrays holds the page up.

import { transferHandlers } from "comlink";
import { nextTask } from "../next-task.ts";

const SHORTEST_PACKED = 10_000;
const COLUMNS = {
  labels: (labels: unknown[]) => JSON.stringify(labels),
  xs: (numbers: number[]) => new Float64Array(numbers),
  ys: (numbers: number[]) => new Float64Array(numbers),
  sources: (numbers: number[]) => new Int32Array(numbers),
  targets: (numbers: number[]) => new Int32Array(numbers),
  weights: (numbers: number[]) => new Float64Array(numbers),
};

type Packed = string | Float64Array | Int32Array;
/** A graph or its positions, or an answer that has a `graph`. */
type Carrier = Record<string, unknown> & { graph?: Carrier };

/** Columns are never changed in place, so one that is passed on need not be packed again. */
const asReceived = new WeakMap<object, Packed>();

function packed(column: number[], pack: (column: number[]) => Packed): Packed {
  const known = asReceived.get(column);
  // Sending gives an array away.
  if (typeof known !== "string") asReceived.delete(column);
  return known ?? pack(column);
}

function plain(numbers: Float64Array | Int32Array): number[] {
  // Several times quicker than `Array.from`.
  const column = new Array<number>(numbers.length);
  for (let index = 0; index < numbers.length; index++) column[index] = numbers[index] ?? 0;
  return column;
}

const columnsIn = (value: Carrier): [string, (column: number[]) => Packed][] =>
  Object.entries(COLUMNS).filter(([name]) => name in (value.graph ?? value));

/** Changes `value`, which has just been received. */
function unpack(value: Carrier, name: string): void {
  const holder = value.graph ?? value;
  const received = holder[name] as Packed;
  const column: unknown[] = typeof received === "string" ? JSON.parse(received) : plain(received);
  asReceived.set(column, received);
  holder[name] = column;
}

/** The engine takes the numbers as they are. */
function unpackLabels(value: Carrier): Carrier {
  if ("labels" in (value.graph ?? value)) unpack(value, "labels");
  return value;
}

/** The page answers between the columns, and before the graph is shown. */
async function unpackInTurns(value: Carrier): Promise<Carrier> {
  for (const [name] of columnsIn(value)) {
    unpack(value, name);
    await nextTask();
  }
  return value;
}

function isLarge(value: unknown): value is Carrier {
  const { graph, xs, sources } = (value ?? {}) as Carrier;
  return graph
    ? isLarge(graph)
    : [xs, sources].some((column) => Array.isArray(column) && column.length >= SHORTEST_PACKED);
}

/** Both threads must call this. The page only ever receives answers, which it awaits anyway. */
export function transferGraphsPacked(thread: "page" | "worker"): void {
  transferHandlers.set("graph", {
    canHandle: isLarge,
    serialize(value: Carrier) {
      const holder = { ...(value.graph ?? value) };
      for (const [name, pack] of columnsIn(value)) holder[name] = packed(holder[name] as number[], pack);
      const arrays = Object.values(holder).filter((column) => ArrayBuffer.isView(column));
      return [
        value.graph ? { ...value, graph: holder } : holder,
        arrays.map(({ buffer }) => buffer as ArrayBuffer),
      ];
    },
    deserialize: (value: Carrier) =>
      (thread === "page" ? unpackInTurns(value) : unpackLabels(value)) as Carrier,
  });
}
