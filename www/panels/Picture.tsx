import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { selected, session, tool, viewport } from "../state/app.ts";
import { positionOf } from "../state/document.ts";
import { anchor, crosshair } from "../state/input/editing.ts";
import { draggedFrom, pointer } from "../state/input/pointer.ts";
import { graph } from "../state/workspace.ts";
import { Announcer } from "./Announcer.tsx";
import { Legend } from "./Legend.tsx";
import { Messages } from "./Messages.tsx";
import { PictureBar } from "./PictureBar.tsx";
import { RunCanvas } from "./RunCanvas.tsx";
import { WeightField } from "./WeightField.tsx";

export function focusPicture(): void {
  document.querySelector("canvas")?.focus({ preventScroll: true });
}

/** The page's own run. Any `children` float over it. */
export function Picture({ children }: { children?: ComponentChildren }): JSX.Element {
  useEffect(() => void (tool.value && focusPicture()), [tool.value]);
  return (
    <section class="picture" aria-label="Picture">
      <PictureBar />
      <RunCanvas session={session}>
        <Guides />
        {tool.value && selected.value?.kind === "edge" && (
          <WeightField key={selected.value.index} edge={selected.value.index} onLeave={focusPicture} />
        )}
        {graph.value.labels.length === 0 && (
          <p class="invitation">
            {tool.value ? "Click or tap anywhere to add a vertex." : "This graph is empty. Press Draw."}
          </p>
        )}
        {children}
        <Messages />
      </RunCanvas>
      <Legend />
      <Announcer />
    </section>
  );
}

/** The edge that is being drawn, and the keyboard's crosshair. */
function Guides(): JSX.Element | null {
  if (!tool.value) return null;
  const [from, aim] = [draggedFrom.value ?? anchor.value, crosshair.value];
  const start = from === undefined ? undefined : viewport.toScreen(positionOf(graph.value, from));
  const end = aim ?? pointer.value;
  return (
    <svg class="guides" aria-hidden="true">
      {start && end && <line x1={start.left} y1={start.top} x2={end.left} y2={end.top} />}
      {aim && <path d={`M${aim.left - 26} ${aim.top}h18m16 0h18m-26 -26v18m0 16v18`} />}
    </svg>
  );
}
