import type { JSX } from "preact";

/** Text in which a name such as "F–H" moves to the next line whole, unless it is longer than a line. */
export function Sentence({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(/( )/).map((word, index) =>
        /.–./.test(word) ? (
          <span key={index} class="unbroken">
            {word}
          </span>
        ) : (
          word
        ),
      )}
    </>
  );
}
