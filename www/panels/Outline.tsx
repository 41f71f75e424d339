import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { panels, playhead } from "../state/app.ts";
import { algorithm } from "../state/workspace.ts";
import { keepInView } from "../widgets/scrolling.ts";

export function Outline(): JSX.Element | null {
  const list = useRef<HTMLOListElement>(null);
  const { outline = [], series = [] } = panels.value ?? {};
  const present = outline.findLast(({ tense }) => tense === "present");
  useEffect(() => keepInView(list.current), [present?.position]);
  if (outline.length === 0) return null;
  return (
    <section class="outline">
      <h2>{algorithm.value?.profile.isRecursive ? "Recursion tree" : "Course of the run"}</h2>
      <ol ref={list}>
        {outline.map((row) => (
          <li key={row.position} style={{ "--indent": row.indent }}>
            <button
              type="button"
              data-tense={row.tense}
              aria-current={row === present ? "step" : undefined}
              onClick={() => playhead.visit(row.position)}
            >
              <i
                style={{ "--tint": row.tint === undefined ? undefined : series[row.tint % series.length] }}
              />
              <span>{row.title}</span>
              <small>{row.detail}</small>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
