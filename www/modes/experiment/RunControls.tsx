import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { download } from "../../state/exporting.ts";
import { count, formatNumber } from "../../widgets/format.ts";
import { csvOf } from "./csv.ts";
import { cancel, type Experiment, results, resume, worker } from "./experiment.ts";

export function RunControls({ of }: { of: Experiment }): JSX.Element {
  const [done, total] = [results.value.length, of.tasks.length];
  const refused = results.value.filter(({ refusal }) => refusal).length;
  const state = worker.value ? "Running" : done < total ? "Cancelled" : "Finished";
  const save = (): void => void download(".csv", async () => csvOf(of, results.value), "experiment");
  return (
    <div class="run-controls">
      <p>
        {/* Only the state is announced, since the count changes many times a second. */}
        <b role="status">{state}</b> {formatNumber(done)} of {count(total, "run")}
        {refused > 0 && `, ${formatNumber(refused)} refused`}
      </p>
      <progress aria-label="Runs done" value={done} max={total} />
      {/* One button that is never removed or disabled, so that it keeps the keyboard's focus. */}
      <button
        type="button"
        class="outlined"
        aria-disabled={state === "Finished"}
        onClick={state === "Cancelled" ? resume : cancel}
      >
        {state === "Cancelled" ? "Continue" : "Cancel"}
      </button>
      <button type="button" class="outlined" aria-label="Export CSV" onClick={save}>
        <Download size={18} aria-hidden />
        CSV
      </button>
    </div>
  );
}
