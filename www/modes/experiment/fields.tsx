import type { JSX } from "preact";

interface Common {
  name: string;
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function Menu({ label, onChange, choices, ...rest }: Common & { choices: string[][] }): JSX.Element {
  return (
    <label class="wide">
      {label}
      <select {...rest} onChange={(event) => onChange(event.currentTarget.value)}>
        {choices.map(([value, title]) => (
          <option key={value} value={value}>
            {title ?? value}
          </option>
        ))}
      </select>
    </label>
  );
}

interface NumberProps extends Common {
  isWrong: boolean;
  placeholder?: string;
}

export function NumberInput({ label, onChange, isWrong, ...rest }: NumberProps): JSX.Element {
  return (
    <label>
      {label}
      <input
        {...rest}
        inputMode="decimal"
        autocomplete="off"
        aria-invalid={isWrong}
        aria-describedby={isWrong ? "sweep-problem" : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
