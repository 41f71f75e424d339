import type { JSX, TargetedPointerEvent } from "preact";
import { viewport } from "../state/app.ts";
import type { WorldPoint } from "../state/document.ts";
import { placeOf } from "../state/input/pointer.ts";
import { implement, moveTip, setPenDown, strokes, tip } from "../state/presenting.ts";

function pathOf(stroke: WorldPoint[]): string {
  const points = stroke.map((point) => viewport.toScreen(point));
  // The last part makes a single point show as a dot.
  return `M${points.map(({ left, top }) => `${left} ${top}`).join("L")}h0`;
}

/** What the presenter's pen has drawn, and the pointer's dot. With either in hand, it takes the picture's pointer events. */
export function Ink(): JSX.Element {
  const { width, height } = viewport.size.value;
  const move = (event: TargetedPointerEvent<SVGSVGElement>): void =>
    moveTip(placeOf(event, event.currentTarget));
  const press = (event: TargetedPointerEvent<SVGSVGElement>): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    move(event);
    setPenDown(true);
  };
  return (
    <svg
      class="ink"
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      data-implement={implement.value}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => setPenDown(false)}
      onPointerCancel={() => setPenDown(false)}
      onPointerLeave={() => moveTip(undefined)}
    >
      {strokes.value.map((stroke, index) => (
        <path key={index} d={pathOf(stroke)} />
      ))}
      {implement.value && tip.value && (
        <circle cx={tip.value.left} cy={tip.value.top} r={implement.value === "pen" ? 3 : 9} />
      )}
    </svg>
  );
}
