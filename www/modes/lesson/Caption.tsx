import type { JSX } from "preact";
import { Sentence } from "../../widgets/Sentence.tsx";

/** A *term* or a power such as n^ε. Whatever else a lecturer writes stays as it was typed. */
const MARKUP =
  /(?<![\p{L}\d])\*(\S(?:[^*\n]*\S)?)\*(?![\p{L}\d])|(?<=[\p{L}\d])\^(\([^()]*\)|\{[^{}]*\}|[-−]?(?:\d+\.\d+|[\p{L}\d]+))/gu;

export function Caption({ text }: { text: string }): JSX.Element {
  const pieces = text.split(MARKUP).map((piece: string | undefined, index) => {
    if (piece === undefined) return piece;
    if (index % 3 === 0) return <Sentence key={index} text={piece} />;
    return index % 3 === 1 ? (
      <dfn key={index}>{piece}</dfn>
    ) : (
      <sup key={index}>{piece.replace(/^[({]|[)}]$/g, "")}</sup>
    );
  });
  return <p class="caption">{pieces}</p>;
}
