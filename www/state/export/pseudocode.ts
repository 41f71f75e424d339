// An algorithm's pseudocode for slides, set as the page sets it. This needs the page's thread.

import { h } from "preact";
import { Formula } from "../../widgets/Formula.tsx";
import { markupOf } from "../../widgets/markup.ts";
import { algorithmOf } from "../workspace.ts";
import type { CodeLine } from "./reel.ts";

export function pseudocodeOf(algorithm: string): CodeLine[] | undefined {
  return algorithmOf(algorithm)
    ?.pseudocode.slice(1)
    .map((line) => ({ indent: line.search(/\S/) / 2, markup: markupOf(h(Formula, { text: line.trim() })) }));
}
