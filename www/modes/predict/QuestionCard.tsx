import { CircleCheck, CircleX } from "lucide-preact";
import type { JSX } from "preact";
import type { Judgement, Offer } from "#engine";
import { hovered } from "../../state/app.ts";
import { answer, judgement, openQuestion, targetOf } from "../../state/quiz.ts";
import { Sentence } from "../../widgets/Sentence.tsx";

function Offers({ offers }: { offers: Offer[] }): JSX.Element {
  return (
    <div class="offers">
      {offers.map(({ label, answer: offered }, index) => {
        const light = (): void => {
          hovered.value = targetOf(offered);
        };
        const dim = (): void => {
          hovered.value = undefined;
        };
        return (
          <button
            type="button"
            class="outlined"
            key={label}
            title={`Key ${index + 1}`}
            onClick={() => void answer(offered)}
            onPointerEnter={light}
            onFocus={light}
            onPointerLeave={dim}
            onBlur={dim}
          >
            {label}
          </button>
        );
      })}
    </div>
  );
}

/** Answers in words float on the picture, where edges are chosen too. */
export function Replies(): JSX.Element | null {
  const offers = openQuestion.value?.offers;
  if (offers?.[0]?.answer.kind !== "reply") return null;
  return (
    <fieldset class="replies" aria-label={openQuestion.value?.prompt}>
      <Offers offers={offers} />
    </fieldset>
  );
}

function Verdict({ isRight, reason }: Judgement): JSX.Element {
  const Icon = isRight ? CircleCheck : CircleX;
  return (
    <p class="verdict" data-right={isRight}>
      <Icon size="1.3em" aria-hidden />
      <span>
        <strong>{isRight ? "Right." : "Not quite."}</strong> <Sentence text={reason} />
      </span>
    </p>
  );
}

/** The open question, or the verdict on the answer. Put it in a live region. */
export function QuestionCard(): JSX.Element | null {
  if (judgement.value) return <Verdict {...judgement.value} />;
  if (!openQuestion.value) return null;
  const { prompt, hint, offers } = openQuestion.value;
  const wantsEdge = offers[0]?.answer.kind === "edge";
  return (
    <div class="question">
      <h2>
        <Sentence text={prompt} />
      </h2>
      <p>{hint}</p>
      <p class="aside">
        {wantsEdge
          ? "Click an edge in the picture, or choose one here."
          : "Answer with a button in the picture."}
      </p>
      {wantsEdge && <Offers offers={offers} />}
    </div>
  );
}
