import type { JSX } from "preact";
import { panels } from "../state/app.ts";

export function Counters(): JSX.Element {
  return (
    <dl class="counters">
      {panels.value?.counters.map(({ label, value }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
