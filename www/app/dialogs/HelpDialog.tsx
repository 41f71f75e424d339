import type { JSX } from "preact";
import { answering, assigning, learning, pointing, presenting } from "../../modes/commands.ts";
import { type Command, drawing, keyHint, looking, playback, working } from "../../state/input/commands.ts";
import { Checkbox } from "../../widgets/Checkbox.tsx";
import { usesLetterKeys } from "../keyboard.ts";
import { Dialog } from "./Dialog.tsx";

const GROUPS: Record<string, Record<string, Command>> = {
  Playing: playback,
  Looking: looking,
  "The graph": working,
  Drawing: drawing,
  "Lessons and questions": { ...learning, ...answering, ...assigning },
  Presenting: { ...presenting, ...pointing },
};

export function HelpDialog(): JSX.Element {
  return (
    <Dialog title="Help">
      <p>
        Point at anything in the picture to learn what it is. Click an edge to follow it through the whole
        run. Drag to pan, and scroll or pinch to zoom. “Step over” skips what is inside a level, block or
        iteration, and “step out” leaves the one you are in. The bars of the timeline are tall for a gain,
        short for a loss, and in between for work under way.
      </p>
      <Checkbox label="Single letters and digits are shortcuts" state={usesLetterKeys} />
      <div class="key-sheet">
        {Object.entries(GROUPS).map(([name, commands]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {Object.values(commands).map((command) => (
                <div key={command.label}>
                  <dt>{command.label}</dt>
                  <dd>
                    <kbd>{keyHint(command)}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
