import type { JSX } from "preact";

/** Keeps a name such as "x–y" on one line. */
const WORD_JOINER = "\u2060";

/** The engine's own text, with "2^i" and "2^(i + 1)" set as powers and "x_i" as an index. Not for text that holds a user's labels. */
export function Formula({ text }: { text: string }): JSX.Element {
  const pieces = text.replaceAll("–", `–${WORD_JOINER}`).split(/([\^_](?:\([^)]*\)|[\p{L}\d]+))/u);
  return (
    <>
      {pieces.map((piece, index) => {
        const Script = piece.startsWith("^") ? "sup" : "sub";
        return index % 2 === 0 ? (
          piece
        ) : (
          <Script key={index}>{piece.slice(1).replace(/^\(|\)$/g, "")}</Script>
        );
      })}
    </>
  );
}
