import { ClipboardList } from "lucide-preact";
import type { JSX } from "preact";
import { CommandButton } from "../../panels/CommandButton.tsx";
import { playhead, session } from "../../state/app.ts";
import { chooseAlgorithm } from "../../state/opening.ts";
import { judgement, openQuestion, question } from "../../state/quiz.ts";
import { algorithm, algorithmId, algorithms, options, setOption } from "../../state/workspace.ts";
import { assigning } from "../commands.ts";
import { ModeBar, ModeTools } from "../ModeBar.tsx";
import { goOn, hasQuestions, score, skipTopic, startOver } from "./predicting.ts";
import { QuestionCard } from "./QuestionCard.tsx";
import { QuizScreen } from "./QuizScreen.tsx";

function NoQuestions(): JSX.Element {
  const others = algorithms.value.filter(({ id, profile }) => profile.practice && id !== algorithmId.value);
  const easier = Object.entries(algorithm.value?.profile.practice ?? {}).filter(
    ([name, value]) => options.value[name] !== value,
  );
  return (
    <div class="question">
      <h2>This run has no step to predict. Try one of these:</h2>
      <div class="offers">
        {easier.map(([name, value]) => (
          <button type="button" class="outlined" key={name} onClick={() => setOption(name, value)}>
            The same, with {value} {name}
          </button>
        ))}
        {others.map(({ id, title }) => (
          <button type="button" class="outlined" key={id} onClick={() => chooseAlgorithm(id)}>
            {title}
          </button>
        ))}
      </div>
    </div>
  );
}

function Turn(): JSX.Element | null {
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
        <ModeTools>
          <CommandButton command={assigning.assign} icon={ClipboardList} showsLabel variant="outlined" />
        </ModeTools>
      </ModeBar>
      <QuizScreen turn={!session.refusal.value && <Turn />}>
        <Actions />
      </QuizScreen>
    </>
  );
}
