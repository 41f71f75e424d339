import type { LegendEntry, View, Viewer } from "#engine";
import { type CodeLine, type Progress, positionsOf, type Reel, sentenceAt } from "./reel.ts";

const STYLE = `
@page { size: 320mm 180mm; margin: 0 }
body { margin: 0; background: #dfe2ea; color: #1b2233; font-family: Inter, "Segoe UI", Arial, sans-serif }
body > p { text-align: center }
section { display: grid; grid-template: 100% / 204mm 1fr; gap: 8mm; box-sizing: border-box; width: 320mm; height: 180mm;
  margin: 6mm auto; padding: 8mm; overflow: hidden; background: #fff; break-inside: avoid }
section.wordy { grid-template-columns: 160mm 1fr }
section > svg { width: 100%; height: 100% }
aside { display: flex; flex-direction: column; min-width: 0; overflow-wrap: anywhere }
h2 { margin: 0; font-size: 15pt }
aside p { margin: 4mm 0; font-size: 17pt; line-height: 1.35; white-space: pre-line }
aside:has(ol) p { font-size: 14pt }
dfn { color: #3346c8; font-style: normal; font-weight: 700 }
ol { margin: 0 0 3mm; padding-left: 9mm; font-size: 12pt; line-height: 1.25 }
ol li { padding-block: 0.4mm }
ol li::marker { color: #596277; font-size: 9pt }
[aria-current] { background: #fff1bd; font-weight: 600; print-color-adjust: exact }
sup, sub { line-height: 0 }
ul { margin: auto 0 0; padding: 0; list-style: none; font-size: 12pt }
.wordy ul { display: flex; flex-wrap: wrap; gap: 0 5mm; font-size: 11pt }
li svg { margin-right: 2mm; overflow: visible; stroke-linecap: round }
small { color: #596277; font-size: 11pt }
@media print { body { background: none } body > p { display: none } section { margin: 0 } }`;

/** Longer pseudocode is shown only around the present line. */
const MOST_LINES = 7;

export interface Sheet {
  position: number;
  view: View;
  title: string;
  /** HTML, in place of the step's own sentence. */
  words?: string;
  pseudocode?: CodeLine[];
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

function legendItem({ label, strokes }: LegendEntry): string {
  const paths = strokes.map(
    ({ color, width, dash }) =>
      `<path d="M6 6h26" stroke="${color}" stroke-width="${Math.min(width, 14)}" stroke-dasharray="${dash?.join(" ") ?? "none"}"/>`,
  );
  return `<li><svg width="38" height="12">${paths.join("")}</svg>${escaped(label)}</li>`;
}

/** Lines count from 1. */
function listing(lines: CodeLine[], current = 0): string {
  const skipped = Math.max(0, Math.min(current - Math.ceil(MOST_LINES / 2), lines.length - MOST_LINES));
  const items = lines.map(
    ({ indent, markup }, index) =>
      `<li style="padding-left: ${indent}em"${index + 1 === current ? ' aria-current="step"' : ""}>${markup}</li>`,
  );
  return `<ol start="${skipped + 1}">${items.slice(skipped, skipped + MOST_LINES).join("")}</ol>`;
}

/** One moment, with its picture, its words and the legend. */
export function sheet(
  viewer: Viewer,
  { position, view, title, words, pseudocode }: Sheet,
  sentence = "",
): string {
  const picture = viewer.vectorPicture(position, view, "svg");
  const { trail, legend, line } = viewer.panels();
  const place = [...trail, position > 0 ? `step ${position}` : "Start"].join(" › ");
  const parts = [
    `<h2>${escaped(title)}</h2><small>${escaped(place)}</small>`,
    words ?? `<p>${escaped(sentence)}</p>`,
    pseudocode ? listing(pseudocode, line) : "",
    `<ul>${legend.map(legendItem).join("")}</ul>`,
  ];
  return `<section${words || pseudocode ? ' class="wordy"' : ""}>\n${picture}<aside>${parts.join("")}</aside>\n</section>\n`;
}

/** A page of sheets. It holds no script, and needs no other file. */
export function deck(title: string, sheets: string[]): Blob {
  const head = `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${escaped(title)}</title>\n<style>${STYLE}</style>\n<p>Print this page to get a PDF with one slide on each sheet.</p>\n`;
  return new Blob([head, ...sheets], { type: "text/html" });
}

/** One sheet for each step. */
export function slides(viewer: Viewer, reel: Reel, progress: Progress): Blob {
  const sheetAt = (position: number): string =>
    sheet(viewer, { ...reel, position }, sentenceAt(viewer, reel, position));
  return deck(reel.title, Array.from(positionsOf(reel, progress), sheetAt));
}
