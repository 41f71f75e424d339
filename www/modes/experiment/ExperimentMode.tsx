import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { ModeBar } from "../ModeBar.tsx";
import { draft, draftOf } from "./draft.ts";
import { cancel, experiment, latestQuestion, start } from "./experiment.ts";
import { PRESETS, type Question } from "./presets.ts";
import { Report } from "./Report.tsx";
import { RunControls } from "./RunControls.tsx";
import { SweepForm } from "./SweepForm.tsx";

export function ExperimentMode(): JSX.Element {
  const current = experiment.value;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (!experiment.value) void start(latestQuestion.value);
    return cancel;
  }, []);
  const ask = (question: Question): void => {
    void start(question);
    // On a phone the answer is below the questions, out of sight.
    heading.current?.scrollIntoView({ block: "start" });
  };
  const askPreset = (preset: Question): void => {
    draft.value = draftOf(preset.sweep);
    ask(preset);
  };
  return (
    <>
      <ModeBar title="Experiment">{current && <RunControls of={current} />}</ModeBar>
      <main class="experiment">
        <section class="questions" aria-label="Questions">
          <h2>Pick a question</h2>
          <ul>
            {PRESETS.map((preset) => (
              <li key={preset.title}>
                <button
                  type="button"
                  aria-current={preset.title === current?.title}
                  onClick={() => askPreset(preset)}
                >
                  {preset.title}
                </button>
              </li>
            ))}
          </ul>
          <details>
            <summary>Make your own sweep</summary>
            <SweepForm ask={ask} />
          </details>
        </section>
        <section class="report" aria-label="Results">
          <h2 ref={heading}>{(current ?? latestQuestion.value).title}</h2>
          {current && <Report key={current.sweep} of={current} />}
        </section>
      </main>
    </>
  );
}
