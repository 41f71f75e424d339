import { Worker } from "node:worker_threads";
import type { Job, Message, Result } from "./work.ts";

const SPINNER = "|/-\\";
const WIPE = "\r\u001b[K";

/** On a terminal, one line says what is going on, and is wiped at the end. */
export function withProgress(job: Job): Promise<Result> {
  const [worker, start] = [new Worker(new URL("work.js", import.meta.url), { workerData: job }), Date.now()];
  let [status, turn] = ["Reading the graph", 0];
  const show = (): void => {
    const seconds = Math.floor((Date.now() - start) / 1000);
    if (process.stderr.isTTY)
      process.stderr.write(`${WIPE}${SPINNER[turn++ % SPINNER.length]} ${status}, ${seconds} s`);
  };
  const timer = setInterval(show, 120);
  show();
  return new Promise<Result>((resolve, reject) => {
    worker.on("error", reject).on("message", (message: Message) => {
      if ("result" in message) return resolve(message.result);
      status = message.stage + (message.share ? ` (${Math.round(100 * message.share)}% of the budget)` : "");
    });
  }).finally(() => {
    clearInterval(timer);
    if (process.stderr.isTTY) process.stderr.write(WIPE);
  });
}
