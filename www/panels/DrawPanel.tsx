import { useSignal } from "@preact/signals";
import { FilePlus, Trash2 } from "lucide-preact";
import type { JSX, TargetedSubmitEvent } from "preact";
import type { Target } from "#engine";
import { selected, type Tool, tool } from "../state/app.ts";
import { addEdge, endsOf, renameVertex, withGraph } from "../state/document.ts";
import { drawing } from "../state/input/commands.ts";
import { connectByName } from "../state/input/editing.ts";
import { openBlank } from "../state/opening.ts";
import { edit, graph } from "../state/workspace.ts";
import { parseNumber } from "../widgets/format.ts";
import { Problem } from "../widgets/Problem.tsx";
import { TextField } from "../widgets/TextField.tsx";
import { CommandButton } from "./CommandButton.tsx";
import { focusPicture } from "./Picture.tsx";
import { StorageWarning } from "./StorageWarning.tsx";
import { notANumber } from "./WeightField.tsx";

export const HINTS: Record<Tool, string> = {
  draw: "Click empty space for a vertex. For an edge, drag from one vertex to another, or click one and then the other. Then type its weight.",
  move: "Drag a vertex to move it. Click a vertex or an edge to change its name or weight.",
  erase: "Click a vertex or an edge to delete it.",
  tree: "Click edges to put them in the tree, or to take them out again. The pale ones complete it as lightly as possible. If your picks close a cycle, the oldest gives way.",
};

function Properties({ target: { kind, index } }: { target: Target }): JSX.Element {
  const problem = useSignal("");
  const { labels } = graph.value;
  const rename = (text: string): void => {
    problem.value = text.trim() ? "" : "A vertex needs a name.";
    if (text.trim()) edit((document) => renameVertex(document, index, text.trim()));
  };
  const isVertex = kind === "vertex";
  return (
    <section class="inspector" aria-label="Selection">
      <header>
        <h2>
          {isVertex
            ? "Vertex"
            : `Edge ${endsOf(graph.value, index)
                .map((end) => labels[end])
                .join("–")}`}
        </h2>
        <CommandButton command={drawing.remove} icon={Trash2} />
      </header>
      {isVertex ? (
        <TextField
          id="property"
          label="Name"
          text={String(labels[index])}
          onCommit={rename}
          onLeave={focusPicture}
        />
      ) : (
        <p class="aside">Type its weight, or tap the number on the edge.</p>
      )}
      <Problem text={problem.value} />
      {isVertex && (
        <button
          type="button"
          class="outlined"
          onClick={() => edit((document) => addEdge(document, index, index))}
        >
          Add a loop
        </button>
      )}
    </section>
  );
}

function EdgeForm(): JSX.Element {
  const problem = useSignal("");
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const [from = "", to = "", text = ""] = [...new FormData(form).values()].map((value) =>
      String(value).trim(),
    );
    const weight = text ? parseNumber(text) : 1;
    problem.value = !from || !to ? "Name both ends." : weight === undefined ? notANumber(text) : "";
    if (problem.value) return;
    connectByName([from, to], weight ?? 1);
    form.reset();
    form.querySelector("input")?.focus();
  };
  return (
    <form class="edge-form" onSubmit={submit} autocomplete="off">
      <h2>Or type an edge</h2>
      {["From", "To", "Weight"].map((name) => (
        <label key={name}>
          {name}
          <input name={name} placeholder={name === "Weight" ? "1" : ""} />
        </label>
      ))}
      <button type="submit" class="outlined">
        Add edge
      </button>
      <Problem text={problem.value} />
    </form>
  );
}

export function DrawPanel(): JSX.Element {
  const target = selected.value;
  return (
    <>
      <button type="button" class="outlined" onClick={openBlank}>
        <FilePlus size={18} aria-hidden /> New empty graph
      </button>
      <label class="field checkbox">
        <input
          type="checkbox"
          checked={graph.value.directed}
          onChange={({ currentTarget }) =>
            edit((document) => withGraph(document, { directed: currentTarget.checked }))
          }
        />
        Directed edges
      </label>
      <p class="hint">{tool.value && HINTS[tool.value]}</p>
      {target && <Properties key={`${target.kind} ${target.index}`} target={target} />}
      <EdgeForm />
      <StorageWarning />
    </>
  );
}
