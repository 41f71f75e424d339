import type { LegendEntry, Viewer } from "#engine";
import { type Progress, positionsOf, type Reel, sentenceAt } from "./reel.ts";

const STYLE = `
@page { size: 320mm 180mm; margin: 0 }
body { margin: 0; background: #dfe2ea; color: #1b2233; font-family: Inter, "Segoe UI", Arial, sans-serif }
body > p { text-align: center }
section { display: grid; grid-template: 100% / 204mm 1fr; gap: 8mm; box-sizing: border-box; width: 320mm; height: 180mm;
  margin: 6mm auto; padding: 8mm; overflow: hidden; background: #fff; break-inside: avoid }
section > svg { width: 100%; height: 100% }
aside { display: flex; flex-direction: column; min-width: 0; overflow-wrap: anywhere }
h2 { margin: 0; font-size: 15pt }
aside p { font-size: 17pt; line-height: 1.35 }
ul { margin: auto 0 0; padding: 0; list-style: none; font-size: 12pt }
li svg { margin-right: 2mm; overflow: visible; stroke-linecap: round }
small { color: #596277; font-size: 11pt }
@media print { body { background: none } body > p { display: none } section { margin: 0 } }`;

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

/** One page for each step, with its picture and its sentence. It holds no script, and needs no other file. */
export function slides(viewer: Viewer, reel: Reel, progress: Progress): Blob {
  const title = escaped(reel.title);
  const parts = [
    `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${title}</title>\n<style>${STYLE}</style>\n<p>Print this page to get a PDF with one step on each sheet.</p>\n`,
  ];
  for (const position of positionsOf(reel, progress)) {
    const picture = viewer.vectorPicture(position, reel.view, "svg");
    const { trail, legend } = viewer.panels();
    const place = [...trail, position > 0 ? `step ${position}` : "Start"].join(" › ");
    const text = `<h2>${title}</h2><small>${escaped(place)}</small><p>${escaped(sentenceAt(viewer, reel, position))}</p>`;
    parts.push(
      `<section>\n${picture}<aside>${text}<ul>${legend.map(legendItem).join("")}</ul></aside>\n</section>\n`,
    );
  }
  return new Blob(parts, { type: "text/html" });
}
