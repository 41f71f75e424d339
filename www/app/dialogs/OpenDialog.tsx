import { signal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import type { JSX, TargetedEvent } from "preact";
import type { ParseOptions } from "#engine";
import { FailedImport } from "../../panels/Messages.tsx";
import { openDroppedOrChosen, openText } from "../files.ts";
import { Dialog } from "./Dialog.tsx";
import { PastePreview } from "./PastePreview.tsx";

/** Outlives the dialog, so that closing it loses nothing that was typed. */
const text = signal("");
/** The answers to doubts about that text. */
const options = signal<ParseOptions>({});

export function OpenDialog(): JSX.Element {
  const submit = (event: Event): void => {
    event.preventDefault();
    void openText(text.value, options.value);
  };
  const choose = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    void openDroppedOrChosen(currentTarget.files);
  };
  return (
    <Dialog title="Open a graph">
      <label class="file-target">
        <FolderOpen size={30} aria-hidden />
        <strong>Choose a file, or drop one anywhere on the page</strong>
        <span>
          Edge lists, CSV, Excel, matrices, GML, GraphML, GEXF, DOT, JSON, Matrix Market, DIMACS, METIS,
          Pajek, graph6, SNDlib, TSPLIB, SteinLib or a graph or lesson saved here. It stays on your computer.
        </span>
        <input type="file" multiple onChange={choose} />
      </label>
      <form class="paste" onSubmit={submit}>
        <label>
          Or type or paste edges, a table, a Python list or a link
          <textarea
            rows={8}
            spellcheck={false}
            placeholder={"Köln - Essen 55\nEssen - Bonn 80\nBonn - Köln 25"}
            value={text.value}
            onInput={(event) => {
              [text.value, options.value] = [event.currentTarget.value, {}];
            }}
          />
        </label>
        <PastePreview text={text.value} options={options} />
        <button type="submit" class="primary" disabled={text.value.trim() === ""}>
          Open the text
        </button>
      </form>
      <FailedImport />
    </Dialog>
  );
}
