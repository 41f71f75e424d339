import { useSignal } from "@preact/signals";
import {
  ChartSpline,
  Columns2,
  type LucideIcon,
  MessageCircleQuestion,
  NotebookPen,
  Trash2,
} from "lucide-preact";
import type { JSX } from "preact";
import { count } from "../format.ts";
import { lessonOf, SCRIPTS } from "../lessons/library/index.ts";
import { type Draft, deleteDraft, loadDrafts } from "../lessons/shelf.ts";
import { startComparing } from "../modes/compare/comparing.ts";
import { draft, startWriting } from "../modes/lesson/authoring.ts";
import { startLesson } from "../modes/lesson/player.ts";
import { startPredicting } from "../modes/predict/predicting.ts";
import { dialog } from "../state/app.ts";
import { enterMode } from "../state/mode.ts";
import { Dialog } from "./Dialog.tsx";

const ACTIVITIES: [title: string, summary: string, icon: LucideIcon, start: () => void][] = [
  ["Predict", "The run pauses, and you say what comes next.", MessageCircleQuestion, startPredicting],
  ["Compare", "Two runs side by side on this graph.", Columns2, startComparing],
  ["Experiment", "Measure many runs against the papers' bounds.", ChartSpline, () => enterMode("experiment")],
  ["Write a lesson", "Your captions on your graphs, to share.", NotebookPen, () => startWriting()],
];

function Drafts(): JSX.Element | null {
  const drafts = useSignal<Draft[] | undefined>(undefined);
  drafts.value ??= loadDrafts();
  if (drafts.value.length === 0) return null;
  const discard = ({ id, title }: Draft): void => {
    if (!confirm(`Delete “${title}” from this browser?`)) return;
    deleteDraft(id);
    drafts.value = undefined;
  };
  return (
    <>
      <h3>Your lessons, kept in this browser</h3>
      <ul class="cards">
        {drafts.value.map((each) => (
          <li key={each.id}>
            <button type="button" class="card" onClick={() => startWriting(each)}>
              <strong>{each.title}</strong>
              <span>{count(each.stops.length, "stop")}</span>
            </button>
            {each.id !== draft.value?.id && (
              <button
                type="button"
                class="quiet"
                aria-label={`Delete ${each.title}`}
                onClick={() => discard(each)}
              >
                <Trash2 size={16} aria-hidden />
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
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
            <button type="button" class="card" onClick={() => startLesson(lessonOf(script))}>
              <strong>
                {index + 1}. {script.title}
              </strong>
              <span>{script.summary}</span>
            </button>
          </li>
        ))}
      </ol>
      <h3>On your own</h3>
      <ul class="cards activities">
        {ACTIVITIES.map(([title, summary, Icon, start]) => (
          <li key={title}>
            <button type="button" class="card" onClick={() => begin(start)}>
              <strong>
                <Icon size={18} aria-hidden /> {title}
              </strong>
              <span>{summary}</span>
            </button>
          </li>
        ))}
      </ul>
      <Drafts />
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
