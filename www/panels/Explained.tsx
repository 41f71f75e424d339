import type { JSX } from "preact";
import { panels, term as pointedAt } from "../state/app.ts";
import { Sentence } from "../widgets/Sentence.tsx";

/** A sentence in which the first use of each term has its shape's colour, lights it, and explains itself. */
export function Explained({ text }: { text: string }): JSX.Element {
  const terms = panels.value?.terms ?? [];
  if (terms.length === 0) return <Sentence text={text} />;
  const pattern = new RegExp(
    `(?<![\\p{L}–-])((?:${terms.map(({ words }) => words).join("|")})s?)(?![\\p{L}–-])`,
    "iu",
  );
  const unused = new Set(terms);
  const point = (index: number | undefined) => (): void => {
    pointedAt.value = index;
  };
  return (
    <>
      {text.split(pattern).map((piece, place) => {
        const term = place % 2 === 1 && terms.find(({ words }) => piece.toLowerCase().startsWith(words));
        if (!term || !unused.delete(term)) return <Sentence key={place} text={piece} />;
        return (
          // biome-ignore lint/a11y/noStaticElementInteractions: pointing only explains, and the legend says the same.
          <span
            key={place}
            class="term"
            // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard or a finger must reach the explanation too.
            tabIndex={0}
            data-meaning={term.meaning}
            style={{ "--term": term.color }}
            onPointerEnter={point(term.index)}
            onPointerLeave={point(undefined)}
            onFocus={point(term.index)}
            onBlur={point(undefined)}
          >
            {piece}
          </span>
        );
      })}
    </>
  );
}
