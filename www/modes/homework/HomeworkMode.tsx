import type { JSX, TargetedSubmitEvent } from "preact";
import { FloatingMessages } from "../../panels/Messages.tsx";
import { judgement, openQuestion, question } from "../../state/quiz.ts";
import { count } from "../../widgets/format.ts";
import { Problem } from "../../widgets/Problem.tsx";
import { ModeBar, ModeTools } from "../ModeBar.tsx";
import { QuestionCard } from "../predict/QuestionCard.tsx";
import { QuizScreen } from "../predict/QuizScreen.tsx";
import { LONGEST_NAME } from "./answers.ts";
import {
  assignment,
  begin,
  changeName,
  marks,
  obstacle,
  proceed,
  saveAnswers,
  task,
  turn,
  work,
} from "./doing.ts";
import { tally } from "./paper.ts";

function Welcome({ asked }: { asked: number }): JSX.Element {
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    void begin(String(new FormData(event.currentTarget).get("name")));
  };
  return (
    <form onSubmit={submit}>
      <h2>Say what the algorithm does next</h2>
      <p>
        You get up to {count(asked, "question")} of your own, which follow from your name. Your first answer
        to each counts. At the end you save a small file, and hand that in.
      </p>
      <div class="row">
        <input
          name="name"
          aria-label="Your name"
          placeholder="Your name"
          autocomplete="name"
          maxLength={LONGEST_NAME}
        />
        <button type="submit" class="primary">
          Begin
        </button>
      </div>
      <Problem text={obstacle.value} />
      <p class="aside">
        Nothing is sent anywhere. To go on after a break, type the same name in this browser.
      </p>
    </form>
  );
}

function HandIn({ name }: { name: string }): JSX.Element {
  return (
    <section>
      <h2>
        {name}, you got {tally(marks.value).right} of {marks.value.length} right.
      </h2>
      <p>Your teacher has nothing yet. Save your answers, and hand in the file.</p>
      <div class="row">
        <button type="button" class="primary" onClick={saveAnswers}>
          Save my answers
        </button>
        <button type="button" class="outlined" onClick={changeName}>
          That is not my name
        </button>
      </div>
    </section>
  );
}

function Questions(): JSX.Element {
  const isLast = turn.value === marks.value.length - 1;
  return (
    <QuizScreen turn={<QuestionCard />}>
      <div class="row">
        {question.value && !openQuestion.value && (
          <button type="button" class="primary" onClick={proceed}>
            {!judgement.value ? "Back to the question" : isLast ? "Finish" : "Next question"}
          </button>
        )}
        <button type="button" class="quiet" onClick={saveAnswers}>
          Save my answers so far
        </button>
      </div>
    </QuizScreen>
  );
}

export function HomeworkMode(): JSX.Element | null {
  if (!assignment.value) return null;
  const { title, asked } = assignment.value;
  return (
    <>
      <ModeBar title={title}>
        {task.value && (
          <p class="score">
            <span>{work.value?.name}: question </span>
            {turn.value + 1} of {marks.value.length}
          </p>
        )}
        {task.value && <ModeTools />}
      </ModeBar>
      {task.value ? (
        <Questions />
      ) : (
        <main class="homework">
          {work.value ? <HandIn name={work.value.name} /> : <Welcome asked={asked} />}
          <FloatingMessages />
        </main>
      )}
    </>
  );
}
