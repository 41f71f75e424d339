import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import { encodeLesson } from "../../lessons/format.ts";
import type { Lesson } from "../../lessons/lesson.ts";
import { EmbedForm } from "../../modes/embed/EmbedForm.tsx";
import { download, savedText, saveFile } from "../../state/exporting.ts";
import { addressOf, isLocal, type LinkKind, LONGEST_LINK, pack } from "../../state/stored/link.ts";
import { CopyField } from "../../widgets/CopyField.tsx";
import { formatNumber } from "../../widgets/format.ts";
import { Dialog } from "./Dialog.tsx";

interface Props {
  kind: LinkKind;
  write: () => Promise<string>;
  save: () => void;
  /** What else can be done with the link. */
  more?: (hash: string) => ComponentChildren;
}

function LinkAndFile({ kind, write, save, more }: Props): JSX.Element {
  const link = useSignal<{ hash: string | undefined } | undefined>(undefined);
  useEffect(() => {
    void write()
      .then((text) => pack(kind, text))
      .then((hash) => {
        link.value = { hash };
      });
  }, []);
  const hash = link.value?.hash;
  return (
    <>
      <h3>Link</h3>
      {hash && (
        <CopyField label="Link" text={addressOf(hash)}>
          The {kind} is inside the link itself, and is sent to no server.
          {isLocal &&
            " This page is on your own computer, so others must paste the link into their own Cyclescope."}
        </CopyField>
      )}
      {link.value && !hash && (
        <p class="problem">
          This {kind} is too big for a link, which can hold {formatNumber(LONGEST_LINK)} characters. Share the
          file instead.
        </p>
      )}
      <h3>File</h3>
      <button type="button" class={link.value && !hash ? "primary" : "outlined"} onClick={save}>
        Save a file
      </button>
      {hash && more?.(hash)}
    </>
  );
}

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
      <LinkAndFile kind="graph" write={savedText} save={saveFile} more={embedding} />
    </Dialog>
  );
}

export function ShareLessonDialog({ lesson }: { lesson: Lesson }): JSX.Element {
  const write = async (): Promise<string> => encodeLesson(lesson);
  const save = (): void => void download(".cyclescope", write, `${lesson.title} lesson`);
  return (
    <Dialog title="Share the lesson">
      <p>A link or a file holds the whole lesson with its graphs, and opens at the first stop.</p>
      <LinkAndFile kind="lesson" write={write} save={save} />
    </Dialog>
  );
}
