import type { Step, Viewer } from "#engine";

/** The recorded steps, `size` at a time, so that a long run is never converted all at once. This runs in a worker. */
export function* stepsInPages(viewer: Viewer, size: number): Generator<Step[]> {
  for (let skipped = 0; ; skipped += size) {
    const steps = viewer.steps(skipped, size);
    if (steps.length === 0) return;
    yield steps;
  }
}
