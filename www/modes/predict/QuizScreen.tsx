import type { ComponentChildren, JSX } from "preact";
import { Counters } from "../../panels/Counters.tsx";
import { CutList } from "../../panels/CutList.tsx";
import { Narration } from "../../panels/Narration.tsx";
import { Picture } from "../../panels/Picture.tsx";
import { Pseudocode } from "../../panels/Pseudocode.tsx";
import { Transport } from "../../panels/Transport.tsx";
import { panels } from "../../state/app.ts";
import { judgement } from "../../state/quiz.ts";
import { Replies } from "./QuestionCard.tsx";

interface Props {
  turn: ComponentChildren;
  /** The buttons below it. */
  children: ComponentChildren;
}

/** A run beside the question that is asked about it. */
export function QuizScreen({ turn, children }: Props): JSX.Element {
  return (
    <main class="coached predict">
      <Picture>
        <Replies />
      </Picture>
      <section class="side coach" aria-label="Question">
        <div class="turn" aria-live="polite">
          {turn}
        </div>
        {children}
        {(!judgement.value || judgement.value.reason !== panels.value?.narration) && <Narration />}
        <Counters />
        <CutList />
        <Pseudocode />
      </section>
      <Transport />
    </main>
  );
}
