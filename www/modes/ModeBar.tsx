import { ArrowLeft, CircleHelp, Moon, Presentation, Sun } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { CommandButton } from "../panels/CommandButton.tsx";
import { general } from "../state/input/commands.ts";
import { isEmbedded, leaveMode } from "../state/mode.ts";
import { theme } from "../state/theme.ts";
import { WayToPage } from "./embed/WayToPage.tsx";

/** Stands in place of the masthead: the way back, the mode's name, and its own controls. */
export function ModeBar({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so a screen reader is told where it has arrived.
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <header class="masthead mode-bar">
      {isEmbedded ? (
        <WayToPage />
      ) : (
        <button type="button" class="outlined" title="Leave (Escape)" onClick={leaveMode}>
          <ArrowLeft size={18} aria-hidden />
          Leave
        </button>
      )}
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children}
    </header>
  );
}

/** The buttons that every mode with a picture has, after any of its own. */
export function ModeTools({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <div class="mode-tools">
      {!isEmbedded && children}
      <CommandButton command={general.present} icon={Presentation} showsLabel />
      <CommandButton command={general.theme} icon={theme.value === "dark" ? Sun : Moon} />
      <CommandButton command={general.help} icon={CircleHelp} />
    </div>
  );
}
