// What a lesson or a run offers to be set as homework.

import type { Remote } from "comlink";
import type { Topic } from "#engine";
import type { Stop } from "../../lessons/lesson.ts";
import { recordWhole } from "../../state/background.ts";
import type { Api } from "../../state/engine/api.ts";
import { encodeRecord, type Stored } from "../../state/stored/format.ts";

export interface Stock {
  /** Each run that has questions, with the topic of each question. */
  parts: { run: Stored; topics: Topic[] }[];
  /** What the stops themselves ask about. */
  taught: Topic[];
}

/** Where some stops ask, only their runs are taken: the others are there to be looked at. */
export async function stockOf(api: Remote<Api>, stops: Omit<Stop, "caption">[]): Promise<Stock> {
  const asking = stops.filter(({ asks }) => asks);
  const stock: Stock = { parts: [], taught: [] };
  const seen = new Set<string>();
  for (const { run, at, asks } of asking.length > 0 ? asking : stops) {
    await recordWhole(api, run);
    const questions = await api.questions([]);
    const position = asks && at ? (await api.locate(at)).position - 1 : undefined;
    stock.taught.push(...questions.filter((each) => each.position === position).map(({ topic }) => topic));
    const text = JSON.stringify(encodeRecord(run));
    if (questions.length > 0 && !seen.has(text))
      stock.parts.push({ run, topics: questions.map(({ topic }) => topic) });
    seen.add(text);
  }
  return stock;
}
