import { type Remote, wrap } from "comlink";
import wasmUrl from "../../pkg/engine_bg.wasm?url";
import type { Api } from "./worker.ts";
// A page at a file:// address may start no worker from another file.
import EngineWorker from "./worker.ts?worker&inline";

let compiled: WebAssembly.Module | undefined;

/** The offline file carries the engine inside it, gzipped and in base64. */
async function fetchEngine(): Promise<Response> {
  const packed = document.getElementById("engine")?.textContent;
  if (!packed) return fetch(wasmUrl);
  const { body } = await fetch(`data:application/gzip;base64,${packed}`);
  return new Response(body?.pipeThrough(new DecompressionStream("gzip")));
}

/** Fetches and compiles the engine once, for all threads to share. */
export async function compileEngine(): Promise<void> {
  const response = await fetchEngine();
  if (!response.ok) throw new Error(`The engine could not be downloaded (status ${response.status}).`);
  compiled = await WebAssembly.compile(await response.arrayBuffer());
}

/** An engine in a worker of its own. Stopping it is how long work is cancelled; its open calls then never settle. */
export class EngineThread {
  readonly #worker = new EngineWorker();
  readonly api: Remote<Api> = wrap<Api>(this.#worker);
  readonly #whenStopped = new Set<() => void>();
  #lastHeard = performance.now();

  constructor() {
    if (!compiled) throw new Error("The engine is not compiled yet.");
    this.#worker.addEventListener("message", () => {
      this.#lastHeard = performance.now();
    });
    void this.api.boot(compiled);
  }

  /** Milliseconds since it last answered. */
  get silence(): number {
    return performance.now() - this.#lastHeard;
  }

  /** The answer to a call, or `undefined` if the thread is stopped first. */
  unlessStopped<T>(call: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => resolve(undefined);
      this.#whenStopped.add(giveUp);
      call.then(resolve, reject).finally(() => this.#whenStopped.delete(giveUp));
    });
  }

  stop(): void {
    this.#worker.terminate();
    for (const giveUp of this.#whenStopped) giveUp();
  }
}

/** Whether the engine trapped, as on a panic or when memory runs out, and cannot be used again. */
export function isCrash(error: unknown): boolean {
  return error instanceof Error && ["RuntimeError", "RangeError"].includes(error.name);
}

export function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return isCrash(error) ? `The engine stopped unexpectedly, perhaps out of memory (${message}).` : message;
}
