import type { JSX } from "preact";

/** Keeps a name such as "x–y" on one line. */
const WORD_JOINER = "\u2060";

/** The engine's own text, with "2^i" and "2^(i + 1)" set as powers. Not for text that holds a user's labels. */
export function Formula({ text }: { text: string }): JSX.Element {
  const pieces = text.replaceAll("–", `–${WORD_JOINER}`).split(/\^(\([^)]*\)|[\p{L}\d]+)/u);
  return (
    <>
      {pieces.map((piece, index) =>
        index % 2 === 0 ? piece : <sup key={index}>{piece.replace(/^\(|\)$/g, "")}</sup>,
      )}
    </>
  );
}
