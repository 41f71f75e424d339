import type { JSX } from "preact";
import { panels } from "../state/app.ts";
import { Chip } from "./Chip.tsx";

/** The cuts that are being covered. Pointing at one draws its two sides. */
export function CutList(): JSX.Element | null {
  const cuts = panels.value?.cuts ?? [];
  if (cuts.length === 0) return null;
  return (
    <section class="cycles cuts">
      <h2>Cuts to cover</h2>
      <small>Point at one to see its sides.</small>
      <div>
        {cuts.map((isCovered, index) => (
          <Chip
            key={index}
            target={{ kind: "cut", index }}
            name={`Cut ${index + 1}${isCovered ? ", covered" : ""}`}
            tint={isCovered ? undefined : "var(--danger)"}
          >
            {isCovered ? <s>{index + 1}</s> : index + 1}
          </Chip>
        ))}
      </div>
    </section>
  );
}
