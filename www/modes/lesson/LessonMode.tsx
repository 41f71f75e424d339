import { ChevronLeft, ChevronRight, RotateCcw, Share2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { lessonOf, SCRIPTS } from "../../lessons/library/index.ts";
import { CommandButton } from "../../panels/CommandButton.tsx";
import { Counters } from "../../panels/Counters.tsx";
import { ErrorChart } from "../../panels/ErrorChart.tsx";
import { Picture } from "../../panels/Picture.tsx";
import { Results } from "../../panels/Results.tsx";
import { RoundsChart } from "../../panels/RoundsChart.tsx";
import { panels, session } from "../../state/app.ts";
import { isEmbedded, leaveMode } from "../../state/mode.ts";
import { judgement, openQuestion } from "../../state/quiz.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { Sentence } from "../../widgets/Sentence.tsx";
import { learning } from "../commands.ts";
import { ModeBar, ModeTools } from "../ModeBar.tsx";
import { QuestionCard, Replies } from "../predict/QuestionCard.tsx";
import { draft, startWriting } from "./authoring.ts";
import { Caption } from "./Caption.tsx";
import { explore, goTo, hasArrived, lesson, mishap, startLesson, stopIndex } from "./player.ts";

const isOver = (): boolean => hasArrived.value && stopIndex.value === lesson.value.stops.length - 1;

function Ending(): JSX.Element {
  const { script, title, stops } = lesson.value;
  const sequel = script ? SCRIPTS[SCRIPTS.findIndex(({ id }) => id === script) + 1] : undefined;
  const isOwnDraft = lesson.value === draft.value;
  // A frame holds this lesson alone, so there is nowhere else to go.
  if (isEmbedded)
    return (
      <div class="row ending">
        <button type="button" class="primary" onClick={() => void goTo(0, false)}>
          Start again
        </button>
      </div>
    );
  return (
    <div class="row ending">
      <button type="button" class="primary" onClick={leaveMode}>
        {isOwnDraft ? "Back to writing" : "Finish"}
      </button>
      {sequel && (
        <button type="button" class="outlined" onClick={() => startLesson(lessonOf(sequel))}>
          Next lesson: {sequel.title}
        </button>
      )}
      <button type="button" class="outlined" onClick={explore}>
        Explore this run
      </button>
      {!isOwnDraft && (
        <button
          type="button"
          class="outlined"
          onClick={() => startWriting({ title: `${title} (copy)`, stops }, stopIndex.value)}
        >
          Edit a copy
        </button>
      )}
    </div>
  );
}

function Stops(): JSX.Element {
  const { stops } = lesson.value;
  return (
    <nav class="stepper" aria-label="Stops">
      <CommandButton
        command={learning.previous}
        icon={ChevronLeft}
        showsLabel
        variant="outlined"
        isDisabled={stopIndex.value === 0}
      />
      <CommandButton command={learning.replay} icon={RotateCcw} />
      <ol>
        {stops.map((_, index) => (
          <li key={index}>
            <button
              type="button"
              aria-label={`Stop ${index + 1}`}
              aria-current={index === stopIndex.value ? "step" : undefined}
              onClick={() => void goTo(index, false)}
            >
              {index + 1}
            </button>
          </li>
        ))}
      </ol>
      <span class="stop-count">
        {stopIndex.value + 1} of {stops.length}
      </span>
      <CommandButton
        command={learning.next}
        isDisabled={isOver()}
        icon={ChevronRight}
        label={openQuestion.value ? "Show me" : "Next"}
        showsLabel
        variant="primary"
      />
    </nav>
  );
}

export function LessonMode(): JSX.Element {
  const stop = lesson.value.stops[stopIndex.value];
  const coach = useRef<HTMLElement>(null);
  useEffect(() => {
    // On a phone it is the page that scrolls.
    for (const scroller of [coach.current, window]) scroller?.scrollTo(0, 0);
  }, [stop]);
  const narration = panels.value?.narration;
  return (
    <>
      <ModeBar title={lesson.value.title} key={lesson.value.title}>
        <ModeTools>
          <CommandButton command={learning.share} icon={Share2} showsLabel variant="outlined" />
        </ModeTools>
      </ModeBar>
      <main class="coached lesson">
        <Picture>
          <Replies />
        </Picture>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus. */}
        <section ref={coach} class="side coach" aria-label="Lesson" tabIndex={0}>
          <div class="turn" aria-live="polite">
            <QuestionCard />
            {hasArrived.value && stop && <Caption text={stop.caption} />}
          </div>
          <Problem text={session.refusal.value ?? mishap.value} />
          {isOver() && <Ending />}
          {narration && !openQuestion.value && narration !== judgement.value?.reason && (
            // At a stop it is folded away, so that the caption speaks alone.
            <details class="happening" open={!hasArrived.value} key={stopIndex.value}>
              <summary>In this step</summary>
              <p>
                <Sentence text={narration} />
              </p>
              <Counters />
            </details>
          )}
          <ErrorChart />
          <RoundsChart />
          <Results />
        </section>
        <Stops />
      </main>
    </>
  );
}
