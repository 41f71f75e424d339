import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { playhead } from "../state/app.ts";
import { general, keyHint } from "../state/input/commands.ts";
import { graphDocument } from "../state/workspace.ts";
import { sizeOf } from "../widgets/format.ts";
import { Choices } from "./Choices.tsx";

export function GraphSummary(): JSX.Element {
  const { name, graph, id, origin, isExample } = graphDocument.value;
  const isAtStart = useComputed(() => playhead.position.value === 0);
  return (
    <section class="graph-summary">
      <h2>{name}</h2>
      <p>
        {sizeOf(graph)}
        {id && ", edited"}
      </p>
      <div class="questions">
        {[general.weakSpots, general.strengthen].map((command) => (
          <button
            type="button"
            class="outlined"
            key={command.label}
            title={keyHint(command)}
            onClick={command.run}
          >
            {command.label}
          </button>
        ))}
      </div>
      {graph.notes.length > 0 && (
        <details open={isAtStart.value && !id && !isExample}>
          <summary>{origin ? "How the file was read" : "About this graph"}</summary>
          <ul>
            {graph.notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
          {origin && <Choices origin={origin} />}
        </details>
      )}
    </section>
  );
}
