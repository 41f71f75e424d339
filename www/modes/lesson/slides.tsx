// A lesson as slides: a sheet for each stop, after one for its question if it asks any.

import type { Question, View } from "#engine";
import type { Lesson } from "../../lessons/lesson.ts";
import { inBackground, recordWhole } from "../../state/background.ts";
import { pseudocodeOf } from "../../state/export/pseudocode.ts";
import { deck } from "../../state/export/slides.ts";
import { download, REELS, stillView } from "../../state/exporting.ts";
import type { Stored } from "../../state/stored/format.ts";
import { describeCue } from "../../state/stored/place.ts";
import { Viewport } from "../../state/viewport.ts";
import { algorithmOf } from "../../state/workspace.ts";
import { markupOf } from "../../widgets/markup.ts";
import { Caption } from "./Caption.tsx";

const PICTURE_SIZE = { width: 600, height: 600, density: 1 };

/** The whole graph, whatever the page shows meanwhile. */
function viewOf({ document: { graph }, algorithm }: Stored): View {
  const [viewport, entry] = [new Viewport(), algorithmOf(algorithm)];
  viewport.size.value = PICTURE_SIZE;
  viewport.fit(graph);
  return {
    ...stillView(),
    framing: viewport.framing.value,
    theme: "light",
    showsWeights: entry?.weighted === true && graph.weights.some((weight) => weight !== 1),
    showsArrows: entry?.profile.readsDirections === true,
    showsBaseline: false,
    selected: undefined,
    asked: undefined,
    pickedTree: undefined,
  };
}

function wordsOf({ prompt, hint, offers }: Question): string {
  return markupOf(
    <>
      <p>{hint}</p>
      <p>
        <strong>{prompt}</strong>
      </p>
      <p>{offers.map(({ label }) => label).join("\n")}</p>
    </>,
  );
}

export function exportLesson({ title, stops }: Lesson, hasPseudocode: boolean): Promise<void> {
  const make = (): Promise<Blob | undefined> =>
    inBackground(REELS.slides.label, async (api, progress) => {
      const sheets: string[] = [];
      for (const [index, { run, at, caption, asks }] of stops.entries()) {
        progress(index / stops.length);
        if (run !== stops[index - 1]?.run) await recordWhole(api, run);
        const { position, isExact } = at ? await api.locate(at) : { position: 0, isExact: true };
        if (!isExact)
          throw new Error(`Stop ${index + 1} is at ${describeCue(at)}, which its run does not have.`);
        const view = viewOf(run);
        const question = asks && position > 0 ? await api.question(position - 1, position, []) : undefined;
        if (question) {
          const asking = { ...view, asked: question.subject };
          sheets.push(
            await api.sheet({ title, position: position - 1, view: asking, words: wordsOf(question) }),
          );
        }
        const pseudocode = hasPseudocode ? pseudocodeOf(run.algorithm) : undefined;
        sheets.push(
          await api.sheet({ title, position, view, pseudocode, words: markupOf(<Caption text={caption} />) }),
        );
      }
      return deck(title, sheets);
    });
  return download("-slides.html", make, title);
}
