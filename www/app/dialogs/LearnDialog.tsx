import { ChartSpline, Columns2, type LucideIcon, MessageCircleQuestion, NotebookPen } from "lucide-preact";
import type { JSX } from "preact";
import { loadDrafts } from "../../lessons/drafts.ts";
import { lessonOf, SCRIPTS } from "../../lessons/library/index.ts";
import { startComparing } from "../../modes/compare/comparing.ts";
import { startExperimenting } from "../../modes/experiment/entering.ts";
import { startMarking } from "../../modes/homework/marking.ts";
import { draft, startWriting } from "../../modes/lesson/authoring.ts";
import { startLesson } from "../../modes/lesson/player.ts";
import { startPredicting } from "../../modes/predict/predicting.ts";
import { StorageWarning } from "../../panels/StorageWarning.tsx";
import { dialog } from "../../state/app.ts";
import { remove } from "../../state/stored/database.ts";
import { Card, type KeptCard, KeptCards } from "../../widgets/Cards.tsx";
import { count } from "../../widgets/format.ts";
import { Dialog } from "./Dialog.tsx";

const ACTIVITIES: [title: string, summary: string, icon: LucideIcon, start: () => void][] = [
  ["Predict", "The run pauses, and you say what comes next.", MessageCircleQuestion, () => startPredicting()],
  ["Compare", "Two runs side by side on this graph.", Columns2, startComparing],
  ["Experiment", "Measure many runs against the papers' bounds.", ChartSpline, startExperimenting],
  ["Write a lesson", "Your captions on your graphs, to share.", NotebookPen, () => startWriting()],
];

async function draftCards(): Promise<KeptCard[]> {
  return (await loadDrafts()).map((each) => ({
    id: each.revisions.key ?? "",
    title: each.title,
    description: count(each.stops.length, "stop"),
    onOpen: () => startWriting(each),
  }));
}

export function LearnDialog(): JSX.Element {
  const begin = (start: () => void): void => {
    dialog.value = undefined;
    start();
  };
  return (
    <Dialog title="Learn">
      <h3>Lessons, about five minutes each</h3>
      <ol class="cards lessons">
        {SCRIPTS.map((script, index) => (
          <li key={script.id}>
            <Card
              title={`${index + 1}. ${script.title}`}
              description={script.summary}
              onOpen={() => startLesson(lessonOf(script))}
            />
          </li>
        ))}
      </ol>
      <h3>On your own</h3>
      <ul class="cards activities">
        {ACTIVITIES.map(([title, summary, Icon, start]) => (
          <li key={title}>
            <Card
              title={
                <>
                  <Icon size={18} aria-hidden /> {title}
                </>
              }
              description={summary}
              onOpen={() => begin(start)}
            />
          </li>
        ))}
      </ul>
      <div class="row for-teachers">
        <button type="button" class="outlined" onClick={() => startMarking()}>
          Mark homework
        </button>
        <p class="aside">You set it from Predict, or from a lesson's Share.</p>
      </div>
      <KeptCards
        heading="Your lessons"
        load={draftCards}
        openId={draft.value?.revisions.key}
        onDelete={remove}
      >
        <StorageWarning />
      </KeptCards>
      {location.protocol !== "file:" && (
        <p class="aside offline">
          No network in the hall?{" "}
          <a href="cyclescope.html" download>
            Download all of Cyclescope as one file
          </a>
          , which opens by double-click.
        </p>
      )}
    </Dialog>
  );
}
