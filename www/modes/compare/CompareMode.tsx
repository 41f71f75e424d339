import {
  Maximize,
  Pause,
  Play,
  Share2,
  SkipBack,
  SkipForward,
  StepBack,
  StepForward,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import type { JSX } from "preact";
import { CommandButton } from "../../panels/CommandButton.tsx";
import { general } from "../../state/input/commands.ts";
import { graphDocument } from "../../state/workspace.ts";
import { formatNumber } from "../../widgets/format.ts";
import { comparing } from "../commands.ts";
import { ModeBar, ModeTools } from "../ModeBar.tsx";
import { isPlaying, type Side, sides } from "./comparing.ts";
import { Pane } from "./Pane.tsx";

function figuresOf({ session }: Side): Map<string, string> {
  const figures = session.verdict.value?.figures;
  return new Map(figures && [...figures, ["Steps shown", formatNumber(session.playhead.length.value)]]);
}

function ResultTable(): JSX.Element {
  const columns = sides.map(figuresOf);
  // Those that both have come first, since they are what can be compared.
  const isCommon = (name: string): number => Number(columns.every((column) => column.has(name)));
  const names = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort(
    (a, b) => isCommon(b) - isCommon(a),
  );
  return (
    <table class="data">
      <caption>Results at the end. Rows that differ are bold.</caption>
      <thead>
        <tr>
          <th scope="col">Figure</th>
          {sides.map(({ name }) => (
            <th scope="col" key={name}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {names.map((name) => {
          const values = columns.map((column) => column.get(name));
          return (
            <tr key={name} data-differs={isCommon(name) === 1 && values[0] !== values[1]}>
              <th scope="row">{name}</th>
              {values.map((value, index) => (
                <td key={index}>{value ?? "–"}</td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function CompareMode(): JSX.Element {
  return (
    <>
      <ModeBar title={`Compare on ${graphDocument.value.name}`}>
        <ModeTools>
          <CommandButton command={general.share} icon={Share2} showsLabel variant="outlined" />
        </ModeTools>
      </ModeBar>
      <main class="compare">
        {sides.map((side) => (
          <Pane key={side.name} side={side} />
        ))}
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus. */}
        <section class="side scores" aria-label="Results" tabIndex={0}>
          <ResultTable />
        </section>
        <section class="transport" aria-label="Playback of both">
          <div class="transport-buttons">
            <CommandButton command={comparing.start} icon={SkipBack} />
            <CommandButton command={comparing.back} icon={StepBack} />
            <CommandButton
              command={comparing.play}
              icon={isPlaying.value ? Pause : Play}
              label={isPlaying.value ? "Pause both" : "Play both"}
              variant="primary"
            />
            <CommandButton command={comparing.forward} icon={StepForward} />
            <CommandButton command={comparing.end} icon={SkipForward} />
          </div>
          <div class="camera">
            <CommandButton command={general.zoomOut} icon={ZoomOut} />
            <CommandButton command={general.zoomIn} icon={ZoomIn} />
            <CommandButton command={general.fit} icon={Maximize} />
          </div>
        </section>
      </main>
    </>
  );
}
