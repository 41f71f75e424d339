import { newDocument } from "../../state/document.ts";
import { examplesOf } from "../../state/workspace.ts";
import type { Lesson, Stop } from "../lesson.ts";
import { congestion, contraction, shortCycles, virtualEdges } from "./cycles.ts";
import { cutPairs, cuts, voting } from "./designs.ts";
import { realMap, whyCycles } from "./networks.ts";
import { rounds } from "./rounds.ts";
import type { Part, Script } from "./script.ts";
import { coinFlips, countingTrees } from "./sparsifiers.ts";

export const SCRIPTS: Script[] = [
  whyCycles,
  shortCycles,
  virtualEdges,
  contraction,
  congestion,
  voting,
  cuts,
  cutPairs,
  realMap,
  rounds,
  coinFlips,
  countingTrees,
];

function stopsOf({ algorithm, graph, options, stops }: Part): Stop[] {
  const source =
    typeof graph === "string"
      ? examplesOf(algorithm).find(({ title }) => title === graph)
      : { ...graph, options: {} };
  if (!source) throw new Error(`${algorithm} has no example “${graph}”.`);
  const run = {
    document: newDocument(source.title, source.graph),
    algorithm,
    options: { [algorithm]: options ?? source.options },
  };
  return stops.map((stop) => ({ ...stop, run }));
}

export function lessonOf({ id, title, parts }: Script): Lesson {
  return { script: id, title, stops: parts.flatMap(stopsOf) };
}
