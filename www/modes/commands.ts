// The commands that only some modes have.

import { playhead, selected, startDrawing, stopDrawing, tool } from "../state/app.ts";
import { ARROWS, type Command, offset, showDialog } from "../state/input/commands.ts";
import { type Mode, mode } from "../state/mode.ts";
import * as presenter from "../state/presenting.ts";
import { answer, answerWith, judgement, openQuestion } from "../state/quiz.ts";
import { toggleFailure } from "../state/strengthening.ts";
import { both, stepBoth, toggleBoth } from "./compare/comparing.ts";
import { proceed } from "./homework/doing.ts";
import * as player from "./lesson/player.ts";
import { goOn } from "./predict/predicting.ts";

export const learning = {
  next: { label: "Next", keys: ["ArrowRight", " "], run: player.next },
  previous: { label: "Back", keys: ["ArrowLeft"], run: player.previous },
  replay: { label: "Replay", keys: ["R"], run: player.replay },
  share: { label: "Share", keys: ["H"], run: showDialog("share-lesson") },
} satisfies Record<string, Command>;

export const assigning = {
  assign: { label: "Set as homework", keys: ["H"], run: showDialog("assign") },
} satisfies Record<string, Command>;

export const answering = {
  choose: {
    label: "Give that answer",
    keys: [..."123456"],
    hint: "1 … 6",
    run: (key) => {
      const offer = openQuestion.value?.offers[Number(key) - 1];
      if (offer) void answer(offer.answer);
    },
  },
  confirm: {
    label: "Answer with the selected edge, or go on",
    keys: ["Enter"],
    run: () => {
      if (judgement.value) CLICKS[mode.value]?.[1]();
      else answerWith(selected.value);
    },
  },
} satisfies Record<string, Command>;

export const comparing = {
  play: { label: "Play or pause both", keys: [" "], run: toggleBoth },
  forward: { label: "Step both forwards", keys: ["ArrowRight"], run: stepBoth },
  back: { label: "Step both back", keys: ["ArrowLeft"], run: () => both((each) => each.back()) },
  start: { label: "Both to the start", keys: ["Home"], run: () => both((each) => each.seek(0)) },
  end: { label: "Both to the end", keys: ["End"], run: () => both((each) => each.seek(each.length.value)) },
} satisfies Record<string, Command>;

export const failing = {
  fail: {
    label: "Fail or mend the selected link or site",
    keys: ["Enter"],
    run: () => toggleFailure(selected.value),
  },
} satisfies Record<string, Command>;

/** What a clicker's two buttons do. */
const CLICKS: Partial<Record<Mode, [back: () => void, forward: () => void]>> = {
  workbench: [playhead.back, playhead.forward],
  lesson: [player.previous, player.next],
  predict: [playhead.back, () => void goOn()],
  homework: [playhead.back, proceed],
  compare: [comparing.back.run, comparing.forward.run],
};

export const presenting = {
  forward: { label: "Forwards", keys: ["PageDown"], run: () => CLICKS[mode.value]?.[1]() },
  back: { label: "Backwards", keys: ["PageUp"], run: () => CLICKS[mode.value]?.[0]() },
  pointer: { label: "Pointer", keys: ["L"], run: () => presenter.toggleImplement("pointer") },
  pen: { label: "Pen", keys: ["P"], run: () => presenter.toggleImplement("pen") },
  wipe: { label: "Wipe the ink", keys: ["E"], run: presenter.wipe },
  code: {
    label: "Pseudocode",
    keys: ["C"],
    run: () => {
      presenter.showsCode.value = !presenter.showsCode.value;
    },
  },
  draw: {
    label: "Draw",
    keys: ["Shift+E"],
    run: () => {
      presenter.implement.value = undefined;
      if (tool.value) stopDrawing();
      else startDrawing();
    },
  },
  stop: { label: "Stop presenting", keys: ["Escape"], run: presenter.togglePresenting },
} satisfies Record<string, Command>;

/** While the pointer or the pen is in hand. */
export const pointing = {
  move: {
    label: "Move the pointer or pen",
    keys: ARROWS,
    hint: "Arrows",
    run: (key) => presenter.nudgeTip(...offset(ARROWS, key, 16)),
  },
  press: { label: "Lower or lift the pen", keys: ["Enter"], run: () => presenter.setPenDown() },
} satisfies Record<string, Command>;
