import type { JSX } from "preact";
import { Counters } from "../../panels/Counters.tsx";
import { CutList } from "../../panels/CutList.tsx";
import { Narration } from "../../panels/Narration.tsx";
import { Picture } from "../../panels/Picture.tsx";
import { Pseudocode } from "../../panels/Pseudocode.tsx";
import { Transport } from "../../panels/Transport.tsx";
import { moment, playhead, session } from "../../state/app.ts";
import { chooseAlgorithm } from "../../state/opening.ts";
import { judgement, openQuestion, question } from "../../state/quiz.ts";
import { algorithm, algorithmId, algorithms, options, setOption } from "../../state/workspace.ts";
import { ModeBar, ModeTools } from "../ModeBar.tsx";
import { goOn, hasQuestions, score, skipTopic, startOver } from "./predicting.ts";
import { QuestionCard, Replies } from "./QuestionCard.tsx";

const RICH_IN_QUESTIONS = ["faster-longer-cycles", "tap", "cut-pairs", "degree-preserving"];
/** Few enough to XOR by eye. */
const FEW_BITS = 6;

function NoQuestions(): JSX.Element {
  const others = algorithms.value.filter(
    ({ id }) => RICH_IN_QUESTIONS.includes(id) && id !== algorithmId.value,
  );
  return (
    <div class="question">
      <h2>This run has no step to predict. Try one of these:</h2>
      <div class="offers">
        {algorithmId.value === "cut-pairs" && options.value.bits !== FEW_BITS && (
          <button type="button" class="outlined" onClick={() => setOption("bits", FEW_BITS)}>
            The same, with labels of {FEW_BITS} bits
          </button>
        )}
        {others.map(({ id, title }) => (
          <button type="button" class="outlined" key={id} onClick={() => chooseAlgorithm(id)}>
            {title}
          </button>
        ))}
      </div>
    </div>
  );
}

function Standing(): JSX.Element | null {
  if (hasQuestions.value === false) return <NoQuestions />;
  if (question.value || !playhead.isAtEnd.value) return <QuestionCard />;
  return (
    <div class="question">
      <h2>
        That was the whole run. You got {score.value.right} of {score.value.answered} right.
      </h2>
    </div>
  );
}

function Actions(): JSX.Element | null {
  if (!hasQuestions.value) return null;
  const isOver = !question.value && playhead.isAtEnd.value;
  const label = isOver
    ? "Start again"
    : judgement.value
      ? "Go on"
      : openQuestion.value
        ? "Skip"
        : "Jump ahead";
  return (
    <div class="row">
      <button
        type="button"
        class={isOver || judgement.value ? "primary" : "outlined"}
        onClick={() => void (isOver ? startOver() : goOn())}
      >
        {label}
      </button>
      {(openQuestion.value || judgement.value) && (
        <button type="button" class="quiet" onClick={skipTopic}>
          No more of this kind
        </button>
      )}
    </div>
  );
}

export function PredictMode(): JSX.Element {
  const { right, answered } = score.value;
  return (
    <>
      <ModeBar title="Predict">
        <p class="score">
          <span>{algorithm.value?.title}: </span>
          {right} of {answered} right
        </p>
        <ModeTools />
      </ModeBar>
      <main class="coached predict">
        <Picture>
          <Replies />
        </Picture>
        <section class="side coach" aria-label="Question">
          <div class="turn" aria-live="polite">
            {!session.refusal.value && <Standing />}
          </div>
          <Actions />
          {(!judgement.value || judgement.value.reason !== moment.value?.narration) && <Narration />}
          <Counters />
          <CutList />
          <Pseudocode />
        </section>
        <Transport />
      </main>
    </>
  );
}
