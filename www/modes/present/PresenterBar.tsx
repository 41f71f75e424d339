import { CircleDot, Code, Eraser, Hammer, Pen, Spline, X } from "lucide-preact";
import type { JSX } from "preact";
import { CommandButton } from "../../panels/CommandButton.tsx";
import { tool } from "../../state/app.ts";
import { playback } from "../../state/input/commands.ts";
import { mode } from "../../state/mode.ts";
import { implement, showsCode, strokes } from "../../state/presenting.ts";
import { canBeTested, failureTest } from "../../state/verdicts.ts";
import { presenting } from "../commands.ts";

export function PresenterBar(): JSX.Element {
  return (
    <section class="presenter-bar" aria-label="Presenting">
      <CommandButton
        command={presenting.pointer}
        icon={CircleDot}
        isPressed={implement.value === "pointer"}
      />
      <CommandButton command={presenting.pen} icon={Pen} isPressed={implement.value === "pen"} />
      <CommandButton command={presenting.wipe} icon={Eraser} isDisabled={strokes.value.length === 0} />
      {mode.value === "workbench" && (
        <>
          <CommandButton command={presenting.code} icon={Code} isPressed={showsCode.value} />
          <CommandButton command={presenting.draw} icon={Spline} isPressed={tool.value !== undefined} />
          <CommandButton
            command={playback.failureTest}
            icon={Hammer}
            isPressed={failureTest.value !== undefined}
            isDisabled={!canBeTested.value}
          />
        </>
      )}
      <CommandButton command={presenting.stop} icon={X} />
    </section>
  );
}
