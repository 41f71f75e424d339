import type { LucideIcon } from "lucide-preact";
import type { JSX, TargetedMouseEvent } from "preact";
import { type Command, keyHint } from "../state/input/commands.ts";

interface Props {
  command: Command;
  icon: LucideIcon;
  /** Replaces the command's own label. */
  label?: string;
  showsLabel?: boolean;
  isPressed?: boolean;
  isDisabled?: boolean;
  variant?: "quiet" | "primary" | "outlined";
}

export function CommandButton(props: Props): JSX.Element {
  const { command, icon: Icon, label = command.label, variant = "quiet" } = props;
  const run = (event: TargetedMouseEvent<HTMLButtonElement>): void => {
    // After a click with the mouse, Space should play and not press this button again.
    if (event.detail > 0) event.currentTarget.blur();
    command.run(command.keys[0] ?? "");
  };
  return (
    <button
      type="button"
      class={variant}
      title={`${label} (${keyHint(command)})`}
      aria-label={label}
      aria-pressed={props.isPressed}
      disabled={props.isDisabled}
      onClick={run}
    >
      <Icon size={18} aria-hidden />
      {props.showsLabel && <span class="label">{label}</span>}
    </button>
  );
}
