import {
  Check,
  Eraser,
  GitFork,
  Locate,
  Maximize,
  Move,
  Orbit,
  Plus,
  Redo2,
  Table2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import type { JSX } from "preact";
import { panels, playhead, showsBaseline, showsRootedTree, tool } from "../state/app.ts";
import { drawing, general } from "../state/input/commands.ts";
import { isEditable } from "../state/input/editing.ts";
import { canRedo, canUndo, graph, takesTree } from "../state/workspace.ts";
import { Checkbox } from "../widgets/Checkbox.tsx";
import { CommandButton } from "./CommandButton.tsx";

/** Among more vertices than this, a step can be too small to see. */
const MANY_VERTICES = 80;
const TOOL_ICONS = { draw: Plus, move: Move, erase: Eraser, tree: GitFork };

function Tools(): JSX.Element {
  const tools = (["draw", "move", "erase", "tree"] as const).filter(
    (each) => each !== "tree" || takesTree.value,
  );
  return (
    <div class="tools">
      {tools.map((each) => (
        <CommandButton
          key={each}
          command={drawing[each]}
          icon={TOOL_ICONS[each]}
          showsLabel
          isPressed={tool.value === each}
        />
      ))}
      <CommandButton command={general.undo} icon={Undo2} isDisabled={!canUndo.value} />
      <CommandButton command={general.redo} icon={Redo2} isDisabled={!canRedo.value} />
      <CommandButton command={general.draw} icon={Check} label="Done" showsLabel variant="primary" />
    </div>
  );
}

function Trail(): JSX.Element {
  const fallback = playhead.position.value === 0 ? "Start" : playhead.isAtEnd.value ? "Result" : "";
  const crumbs = panels.value?.trail ?? [];
  return (
    <p class="trail">
      <span>{crumbs.slice(0, -1).map((crumb) => `${crumb}  ›  `)}</span>
      {crumbs.at(-1) ?? fallback}
    </p>
  );
}

export function PictureBar(): JSX.Element {
  return (
    <div class="picture-bar">
      {tool.value ? <Tools /> : <Trail />}
      {!tool.value && panels.value?.hasBaseline && (
        <Checkbox label="Fundamental cycles" state={showsBaseline} />
      )}
      {!tool.value && panels.value?.hasRootedTree && (
        <Checkbox label="As a rooted tree" state={showsRootedTree} />
      )}
      <div class="camera">
        <CommandButton command={general.tables} icon={Table2} />
        {isEditable() && <CommandButton command={general.layOut} icon={Orbit} />}
        <CommandButton command={general.zoomOut} icon={ZoomOut} />
        <CommandButton command={general.zoomIn} icon={ZoomIn} />
        {graph.value.labels.length > MANY_VERTICES && (
          <CommandButton command={general.closeIn} icon={Locate} isDisabled={!panels.value?.place} />
        )}
        <CommandButton command={general.fit} icon={Maximize} />
      </div>
    </div>
  );
}
