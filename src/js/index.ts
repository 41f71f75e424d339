// The package's public interface. It hides the generated handles, so that they are free to change.

import type { Algorithm, GraphData, Options, Outcome, ParseOptions, Step } from "./data.js";
import instantiate, { GraphHandle, algorithms as listAlgorithms, RunHandle } from "./engine.js";

export type {
  Algorithm,
  Check,
  GraphData,
  OptionSpec,
  Options,
  Outcome,
  ParseOptions,
  Step,
} from "./data.js";

let loading: Promise<void> | undefined;
let isReady = false;

async function load(): Promise<void> {
  const url = new URL("engine_bg.wasm", import.meta.url);
  if (url.protocol === "file:") {
    // Node cannot fetch a file. The name is a variable so that bundlers for the browser leave it alone.
    const fileSystem = "node:fs/promises";
    const { readFile } = await import(/* @vite-ignore */ /* webpackIgnore: true */ fileSystem);
    await instantiate({ module_or_path: await readFile(url) });
  } else {
    await instantiate({ module_or_path: url });
  }
  isReady = true;
}

/** Loads the engine. Await this before anything else; calling it again does no harm. */
export function init(): Promise<void> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

function requireReady(): void {
  if (!isReady) throw new Error("The engine is not loaded yet: await init() first.");
}

/** Every algorithm that `Run` accepts. */
export function algorithms(): Algorithm[] {
  requireReady();
  return listAlgorithms();
}

/** What `Graph.fromJSON` takes: all that `toJSON()` gives, of which most may be left out. */
export interface GraphInput {
  directed?: boolean;
  /** Whether x and y are longitude and latitude. The notes of `toJSON()` say so by themselves. */
  geographic?: boolean;
  vertices: Partial<GraphData["vertices"][number]>[];
  edges: (Partial<GraphData["edges"][number]> & { source: number; target: number })[];
  notes?: string[];
  doubts?: string[];
}

let handleOf: (graph: Graph) => GraphHandle;

/** An immutable multigraph. Its vertices and edges are indices into the arrays of `toJSON()`. */
export class Graph {
  readonly #handle: GraphHandle;

  static {
    handleOf = (graph) => graph.#handle;
  }

  private constructor(handle: GraphHandle) {
    if (!(handle instanceof GraphHandle)) throw new Error("Use Graph.parse to make a graph.");
    this.#handle = handle;
  }

  /** Reads a file's content. Throws an error that names the line if it is not a graph. */
  static parse(content: Uint8Array | ArrayBuffer | string, options: ParseOptions = {}): Graph {
    requireReady();
    return new Graph(new GraphHandle(toBytes(content), options));
  }

  /** The inverse of `toJSON()`. Throws an error that names the vertex or edge if the data is not a graph. */
  static fromJSON(data: GraphInput): Graph {
    requireReady();
    return new Graph(GraphHandle.fromData(data));
  }

  /**
   * A new graph: these edges in their order, and then one for each pair of vertices that are not adjacent, or with
   * `nearest` only for each vertex's so many nearest. Every weight is the distance, in kilometres on a map.
   */
  withCandidates({ nearest }: { nearest?: number } = {}): Graph {
    if (nearest !== undefined && !(Number.isInteger(nearest) && nearest >= 1))
      throw new Error(`The option nearest must be a whole number from 1, but is ${JSON.stringify(nearest)}.`);
    return new Graph(this.#handle.withCandidates(nearest && Math.min(nearest, 2 ** 31)));
  }

  toJSON(): GraphData {
    return this.#handle.data();
  }

  /** Releases the graph's memory now, not when it is garbage collected. Its runs are unaffected. */
  free(): void {
    this.#handle.free();
  }
}

function toBytes(content: unknown): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  throw new Error("Graph.parse takes a file's content, as a Uint8Array or a string.");
}

/** An algorithm at work on a graph. Iterating over it does each step's work when that step is asked for. */
export class Run implements IterableIterator<Step> {
  /** Freed as soon as the run ends, since a busy loop gives the garbage collector no chance to. */
  #handle: RunHandle | undefined;
  /** Without its lists of indices, which are kept as JSON. */
  #outcome: Outcome | undefined;
  #lists = "{}";

  /** Throws if the algorithm or an option is unknown, a value is out of range, or the graph is unsuitable. */
  constructor(graph: Graph, algorithm: string, options: Options = {}) {
    requireReady();
    if (!(graph instanceof Graph))
      throw new Error("A run needs a graph from Graph.parse as its first argument.");
    this.#handle = new RunHandle(handleOf(graph), String(algorithm), options);
  }

  next(): IteratorResult<Step, undefined> {
    const value = this.#outcome ? undefined : this.#living().step();
    if (value) return { done: false, value };
    this.#end();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  /** Runs to the end at full speed, from wherever the run stands, and returns its outcome. */
  finish(): Outcome {
    const rest = structuredClone(this.#end());
    return { ...JSON.parse(this.#lists), ...rest };
  }

  /** Releases an unfinished run's memory now, not when it is garbage collected. */
  free(): void {
    this.#handle?.free();
    this.#handle = undefined;
  }

  #living(): RunHandle {
    if (!this.#handle) throw new Error("This run has been freed.");
    return this.#handle;
  }

  #end(): Outcome {
    if (!this.#outcome) {
      this.#lists = this.#living().takeLists();
      this.#outcome = this.#living().finish();
    }
    this.free();
    return this.#outcome;
  }
}
