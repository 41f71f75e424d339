import type { FunctionComponent, JSX } from "preact";
import type { Lesson } from "../lessons/lesson.ts";
import { CompareMode } from "../modes/compare/CompareMode.tsx";
import { EmbedMode } from "../modes/embed/EmbedMode.tsx";
import { ExperimentMode } from "../modes/experiment/ExperimentMode.tsx";
import { HomeworkMode } from "../modes/homework/HomeworkMode.tsx";
import { MarksMode } from "../modes/homework/MarksMode.tsx";
import { draft } from "../modes/lesson/authoring.ts";
import { LessonMode } from "../modes/lesson/LessonMode.tsx";
import { lesson } from "../modes/lesson/player.ts";
import { PredictMode } from "../modes/predict/PredictMode.tsx";
import { PresenterBar } from "../modes/present/PresenterBar.tsx";
import { Slide } from "../modes/present/Slide.tsx";
import { StrengthenMode } from "../modes/strengthen/StrengthenMode.tsx";
import { FloatingMessages } from "../panels/Messages.tsx";
import { type DialogName, dialog } from "../state/app.ts";
import { type Mode, mode, showsOwnRun } from "../state/mode.ts";
import { isPresenting } from "../state/presenting.ts";
import { AssignDialog } from "./dialogs/AssignDialog.tsx";
import { ExamplesDialog } from "./dialogs/ExamplesDialog.tsx";
import { ExportDialog } from "./dialogs/ExportDialog.tsx";
import { HelpDialog } from "./dialogs/HelpDialog.tsx";
import { LearnDialog } from "./dialogs/LearnDialog.tsx";
import { OpenDialog } from "./dialogs/OpenDialog.tsx";
import { ProblemsDialog } from "./dialogs/ProblemsDialog.tsx";
import { ShareDialog, ShareLessonDialog } from "./dialogs/ShareDialog.tsx";
import { TablesDialog } from "./dialogs/TablesDialog.tsx";
import { isFileOverhead } from "./transfers.ts";
import { Workbench } from "./Workbench.tsx";

const SCREENS: Record<Mode, FunctionComponent> = {
  workbench: () => (isPresenting.value ? <Slide /> : <Workbench />),
  lesson: LessonMode,
  predict: PredictMode,
  homework: HomeworkMode,
  marks: MarksMode,
  compare: CompareMode,
  experiment: ExperimentMode,
  strengthen: StrengthenMode,
  embed: EmbedMode,
};

const lessonAtHand = (): Lesson | undefined => (mode.value === "lesson" ? lesson.value : draft.value);

const DIALOGS: Record<DialogName, FunctionComponent> = {
  learn: LearnDialog,
  examples: ExamplesDialog,
  open: OpenDialog,
  share: ShareDialog,
  "share-lesson": () => {
    const shared = lessonAtHand();
    return shared && <ShareLessonDialog lesson={shared} />;
  },
  assign: () => <AssignDialog lesson={mode.value === "predict" ? undefined : lessonAtHand()} />,
  export: ExportDialog,
  tables: TablesDialog,
  help: HelpDialog,
  problems: ProblemsDialog,
};

export function App(): JSX.Element {
  const [Screen, OpenedDialog] = [SCREENS[mode.value], dialog.value && DIALOGS[dialog.value]];
  return (
    <>
      <Screen />
      {!showsOwnRun.value && <FloatingMessages />}
      {isPresenting.value && <PresenterBar />}
      {OpenedDialog && <OpenedDialog />}
      {isFileOverhead.value && <div class="drop-veil">Drop the file to open it</div>}
    </>
  );
}
