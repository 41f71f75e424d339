// The graph that `cyclescope FILE` serves along with the page.

import { explain } from "../state/engine/thread.ts";
import { notify } from "../state/notices.ts";
import { graphDocument } from "../state/workspace.ts";
import { openFile } from "./files.ts";

export async function openServedFile(): Promise<void> {
  const tag = document.querySelector<HTMLMetaElement>('meta[name="served-graph"]');
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const { id, isLinked } = graphDocument.value;
  // A link wins, and a reload must not put the file back over what the user has drawn since.
  if (!tag || isLinked || (id && navigation?.type === "reload")) return;
  const name = decodeURIComponent(tag.content);
  try {
    const response = await fetch("served-graph");
    if (!response.ok) throw new Error("It has been moved or deleted.");
    await openFile(new File([await response.blob()], name));
  } catch (error) {
    notify(`${name} was not opened. ${explain(error)}`, "error");
  }
}
