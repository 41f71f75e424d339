// Long work in a thread of its own, so that the current graph stays usable meanwhile.

import { type Signal, signal } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import type { Api } from "./engine/api.ts";
import { EngineThread } from "./engine/thread.ts";
import type { Stored } from "./stored/format.ts";
import { PICKED_TREE } from "./workspace.ts";

export interface BackgroundWork {
  label: string;
  /** The share that is done, once that is known. */
  share: number | undefined;
  cancel: () => void;
}

export const backgroundWork = signal<BackgroundWork | undefined>(undefined);

export type Work<T> = (api: Remote<Api>, progress: (share: number) => void) => Promise<T>;

/** Resolves to `undefined` if it is cancelled: by the user, or by other work in the same `slot`. */
export async function inBackground<T>(
  label: string,
  work: Work<T>,
  slot: Signal<BackgroundWork | undefined> = backgroundWork,
): Promise<T | undefined> {
  slot.value?.cancel();
  const thread = new EngineThread();
  const cancel = (): void => {
    thread.stop();
    if (slot.value?.cancel === cancel) slot.value = undefined;
  };
  const progress = (share: number): void => {
    if (slot.value?.cancel === cancel) slot.value = { label, share, cancel };
  };
  slot.value = { label, share: undefined, cancel };
  return thread.unlessStopped(work(thread.api, proxy(progress))).finally(cancel);
}

/** Has a background thread record a run from start to end. */
export async function recordWhole(api: Remote<Api>, { document, algorithm, options }: Stored): Promise<void> {
  const own = options[algorithm] ?? {};
  await api.load(document.graph);
  const picked = own.tree === PICKED_TREE && { tree: await api.treeWith([...document.picked]) };
  await api.start(algorithm, { ...own, ...picked });
  await api.record(Number.POSITIVE_INFINITY);
}
