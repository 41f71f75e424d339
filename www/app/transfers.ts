// Files dropped anywhere on the page, and text pasted outside a field.

import { signal } from "@preact/signals";
import { dialog } from "../state/app.ts";
import { openDroppedOrChosen, openText } from "./files.ts";

export const isFileOverhead = signal(false);

async function paste(event: ClipboardEvent): Promise<void> {
  if (dialog.value || (event.target instanceof Element && event.target.matches("input, textarea"))) return;
  const text = event.clipboardData?.getData("text/plain");
  // A spreadsheet offers both its cells and a picture of them.
  if (text) await openText(text);
  else await openDroppedOrChosen(event.clipboardData?.files);
}

export function listenForTransfers(): void {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    isFileOverhead.value = true;
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) isFileOverhead.value = false;
  });
  addEventListener("drop", (event) => {
    isFileOverhead.value = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openDroppedOrChosen(event.dataTransfer.files);
  });
  addEventListener("paste", (event) => void paste(event));
}
