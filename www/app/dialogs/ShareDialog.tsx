import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { encodeLesson } from "../../lessons/format.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { assigning } from "../../modes/commands.ts";
import { EmbedForm } from "../../modes/embed/EmbedForm.tsx";
import { FrameCode } from "../../modes/embed/FrameCode.tsx";
import { exportLesson } from "../../modes/lesson/slides.tsx";
import { download, savedText, saveFile } from "../../state/exporting.ts";
import { showsOwnRun } from "../../state/mode.ts";
import { addressOf, OWN_LESSON } from "../../state/stored/link.ts";
import { Checkbox } from "../../widgets/Checkbox.tsx";
import { Dialog } from "./Dialog.tsx";
import { LinkAndFile } from "./LinkAndFile.tsx";

export function ShareDialog(): JSX.Element {
  const embedding = (hash: string): JSX.Element => (
    <>
      <h3>Embed</h3>
      <EmbedForm hash={hash} />
    </>
  );
  return (
    <Dialog title="Share">
      <p>
        A link or a file restores the graph, its positions, the algorithm, its options and this very step.
      </p>
      <LinkAndFile
        kind="graph"
        write={savedText}
        save={saveFile}
        more={showsOwnRun.value ? embedding : undefined}
      />
    </Dialog>
  );
}

export function ShareLessonDialog({ lesson }: { lesson: Lesson }): JSX.Element {
  const write = async (): Promise<string> => encodeLesson(lesson);
  const save = (): void => void download(".cyclescope", write, `${lesson.title} lesson`);
  const hasPseudocode = useSignal(false);
  const embedding = (hash: string): JSX.Element => (
    <>
      <h3>Embed</h3>
      <FrameCode address={addressOf(hash, "?embed")} title={lesson.title} content="this lesson" />
    </>
  );
  return (
    <Dialog title="Share the lesson">
      <p>A link or a file holds the whole lesson with its graphs, and opens at the first stop.</p>
      <LinkAndFile
        kind="lesson"
        address={lesson.script && OWN_LESSON + lesson.script}
        write={write}
        save={save}
        more={embedding}
      />
      <h3>For a class</h3>
      <div class="row">
        <button type="button" class="outlined" onClick={assigning.assign.run}>
          {assigning.assign.label}
        </button>
        <button type="button" class="outlined" onClick={() => void exportLesson(lesson, hasPseudocode.value)}>
          Slides
        </button>
        <Checkbox label="with the pseudocode" state={hasPseudocode} />
      </div>
    </Dialog>
  );
}
