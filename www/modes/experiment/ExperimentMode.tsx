import type { JSX } from "preact";
import { ModeBar } from "../ModeBar.tsx";

export function ExperimentMode(): JSX.Element {
  return (
    <>
      <ModeBar title="Experiment" />
      <main class="experiment" />
    </>
  );
}
