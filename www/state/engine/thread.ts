import { type Remote, wrap } from "comlink";
import { messageOf } from "../../widgets/format.ts";
import type { Api } from "./api.ts";
import { type Build, bestBuild, compiled } from "./builds.ts";
import { transferGraphsPacked } from "./transfer.ts";
import type { Boot } from "./worker.ts";
// A page at a file:// address may start no worker from another file.
import EngineWorker from "./worker.ts?worker&inline";

transferGraphsPacked("page");

/** An engine in a worker of its own. Stopping it is how long work is cancelled; its open calls then never settle. */
export class EngineThread {
  readonly build: Build;
  readonly #worker = new EngineWorker();
  readonly #channel = new MessageChannel();
  readonly api: Remote<Api> = wrap<Api>(this.#channel.port1);
  readonly #whenStopped = new Set<() => void>();
  #lastHeard = performance.now();

  constructor(needed: Build = "whole") {
    this.build = bestBuild(needed);
    const { port1, port2: port } = this.#channel;
    port1.addEventListener("message", () => {
      this.#lastHeard = performance.now();
    });
    // An error inside a worker is reported by itself, but not a failure to start one.
    this.#worker.addEventListener("error", (event) => {
      if (!(event instanceof ErrorEvent)) reportError(new Error("The browser would not start a worker."));
    });
    const boot = (engine: Boot["engine"]): void =>
      this.#worker.postMessage({ port, engine } satisfies Boot, [port]);
    compiled(this.build).then(boot, boot);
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
    this.#channel.port1.close();
    for (const giveUp of this.#whenStopped) giveUp();
  }
}

/** Whether the engine trapped, as on a panic or when memory runs out, and cannot be used again. */
export function isCrash(error: unknown): boolean {
  return error instanceof Error && ["RuntimeError", "RangeError"].includes(error.name);
}

export function explain(error: unknown): string {
  const message = messageOf(error);
  return isCrash(error) ? `The engine stopped unexpectedly, perhaps out of memory (${message}).` : message;
}
