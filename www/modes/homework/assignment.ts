// What an assignment's link or file holds. Every later release must open it.

import type { Topic } from "#engine";
import { decodeRun } from "../../lessons/format.ts";
import {
  encodeRecord,
  formatOf,
  isRecord,
  parsed,
  requireVersion,
  type Stored,
} from "../../state/stored/format.ts";
import { hashOf } from "./chance.ts";

const VERSION = 1;
export const MOST_ASKED = 50;

export const TOPICS: Record<Topic, string> = {
  leftover: "Which edge is left over?",
  pairing: "Does this pair close a cycle?",
  "spanning-tree": "Which edge joins the spanning tree?",
  rating: "Which edge is a candidate, or best?",
  vote: "Whom does this edge vote for?",
  tally: "Does this candidate join?",
  xor: "Which label does this edge get?",
  coin: "What does the coin do to this edge?",
};

export const ALL_TOPICS = Object.keys(TOPICS) as Topic[];

interface Terms {
  title: string;
  /** How many questions each student gets. */
  asked: number;
  topics: Topic[];
  runs: Stored[];
}

export interface Assignment extends Terms {
  /** As it was handed out. Writing it anew could give another code in a later release. */
  text: string;
  /** Tells assignments apart at a glance. */
  code: string;
}

export function isAssignmentFile(opening: string): boolean {
  return formatOf(opening) === "cyclescope-assignment";
}

export const isFairCount = (asked: unknown): asked is number =>
  Number.isInteger(asked) && Number(asked) >= 1 && Number(asked) <= MOST_ASKED;

export function encodeAssignment({ runs, ...terms }: Terms): string {
  const records = runs.map((run) => encodeRecord(run));
  return JSON.stringify({ format: "cyclescope-assignment", version: VERSION, ...terms, runs: records });
}

export const codeOf = (text: string): string => hashOf(text).toString(16).toUpperCase().padStart(8, "0");

/** Throws an error whose message completes "It cannot be opened: …". */
export function decodeAssignment(written: string): Assignment {
  const data = parsed(written);
  if (!isRecord(data)) throw new Error("it holds no assignment");
  requireVersion(data, VERSION);
  const { title, asked, topics, runs } = data;
  if (typeof title !== "string" || !Array.isArray(runs) || !Array.isArray(topics))
    throw new Error("its title, runs or topics are missing");
  if (!isFairCount(asked)) throw new Error(`it must ask between 1 and ${MOST_ASKED} questions`);
  if (!topics.every((topic) => ALL_TOPICS.includes(topic)))
    throw new Error("it has a kind of question that this release does not know");
  const text = JSON.stringify(data);
  return { title, asked, topics, runs: runs.map(decodeRun), text, code: codeOf(text) };
}
