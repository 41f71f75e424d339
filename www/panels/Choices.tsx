import type { JSX } from "preact";
import type { Origin } from "../state/document.ts";
import { choose } from "../state/importing.ts";

/** The choices that were made in reading a file. Changing one reads the file again. */
export function Choices({ origin }: { origin: Origin }): JSX.Element {
  return (
    <div class="choices">
      {origin.choices.map(({ option, label, value, alternatives }) => (
        <label key={option}>
          {label}
          <select
            value={alternatives.findIndex((each) => each.value === value)}
            onChange={(event) =>
              choose(origin, option, alternatives[event.currentTarget.selectedIndex]?.value ?? value)
            }
          >
            {alternatives.map((each, index) => (
              <option key={each.value} value={index}>
                {each.label}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
