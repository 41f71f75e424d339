import { ArrowDown, ArrowUp, Eye, type LucideIcon, Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { LessonDraft } from "../../lessons/drafts.ts";
import type { Stop } from "../../lessons/lesson.ts";
import { StorageWarning } from "../../panels/StorageWarning.tsx";
import { dialog } from "../../state/app.ts";
import { describeCue } from "../../state/stored/place.ts";
import { algorithmOf } from "../../state/workspace.ts";
import {
  addStop,
  moveStop,
  removeStop,
  revise,
  reviseStop,
  setAsking,
  showStop,
  stopWriting,
} from "./authoring.ts";
import { startLesson } from "./player.ts";

function StopEditor({ stop, index, isLast }: { stop: Stop; index: number; isLast: boolean }): JSX.Element {
  const name = `stop ${index + 1}`;
  const tool = (label: string, Icon: LucideIcon, run: () => void, isDisabled = false): JSX.Element => (
    <button type="button" class="quiet" title={label} aria-label={label} disabled={isDisabled} onClick={run}>
      <Icon size={16} aria-hidden />
    </button>
  );
  const move = (by: 1 | -1): void => {
    moveStop(index, by);
    // The focus goes with the stop, so that pressing again moves it on.
    const label = `Move stop ${index + by + 1} ${by > 0 ? "down" : "up"}`;
    requestAnimationFrame(() => document.querySelector<HTMLElement>(`[aria-label="${label}"]`)?.focus());
  };
  const remove = (): void => {
    if (stop.caption.trim() === "" || confirm(`Delete ${name} and its caption?`)) removeStop(index);
  };
  return (
    <li>
      <header>
        <h3>Stop {index + 1}</h3>
        {tool(`Show ${name}`, Eye, () => void showStop(stop))}
        {tool(`Move ${name} up`, ArrowUp, () => move(-1), index === 0)}
        {tool(`Move ${name} down`, ArrowDown, () => move(1), isLast)}
        {tool(`Delete ${name}`, Trash2, remove)}
      </header>
      <small>
        {algorithmOf(stop.run.algorithm)?.title} on {stop.run.document.name}, at {describeCue(stop.at)}
      </small>
      <textarea
        rows={4}
        aria-label={`Caption of ${name}`}
        placeholder="What should the student see here? Put a new *term* between stars."
        value={stop.caption}
        onInput={(event) => reviseStop(index, { caption: event.currentTarget.value })}
      />
      {stop.at && (
        <label class="field checkbox">
          <input
            type="checkbox"
            checked={stop.asks === true}
            onChange={(event) => void setAsking(index, event.currentTarget.checked)}
          />
          Ask for a prediction first
        </label>
      )}
    </li>
  );
}

export function AuthorPanel({ draft }: { draft: LessonDraft }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.parentElement?.scrollIntoView({ block: "nearest" }), []);
  const { title, stops } = draft;
  const add = async (): Promise<void> => {
    await addStop();
    requestAnimationFrame(() => list.current?.querySelector<HTMLElement>("li:last-child textarea")?.focus());
  };
  const share = (): void => {
    dialog.value = "share-lesson";
  };
  return (
    <div class="author">
      <label>
        <h2>Title of your lesson</h2>
        <input value={title} onInput={(event) => revise({ title: event.currentTarget.value })} />
      </label>
      <ol ref={list}>
        {stops.map((stop, index) => (
          <StopEditor key={index} stop={stop} index={index} isLast={index === stops.length - 1} />
        ))}
      </ol>
      {stops.length === 0 && (
        <p class="aside">
          Choose a graph and an algorithm as usual, step to a moment that matters, and add a stop. Later stops
          may use other graphs. The browser keeps the lesson as you write.
        </p>
      )}
      <StorageWarning />
      <footer class="row">
        <button type="button" class="primary" onClick={add}>
          Add a stop at this step
        </button>
        <button
          type="button"
          class="outlined"
          disabled={stops.length === 0}
          onClick={() => startLesson(draft)}
        >
          Try it
        </button>
        <button type="button" class="outlined" disabled={stops.length === 0} onClick={share}>
          Share it
        </button>
        <button type="button" class="outlined" onClick={stopWriting}>
          Close
        </button>
      </footer>
    </div>
  );
}
