// What a student hands in. It holds no score, since the teacher's page judges it again.

import type { Answer } from "#engine";
import { formatOf, isCue, isRecord, parsed, requireVersion } from "../../state/stored/format.ts";
import type { Cue } from "../../state/stored/place.ts";
import { messageOf } from "../../widgets/format.ts";
import { type Assignment, decodeAssignment } from "./assignment.ts";

const VERSION = 1;
export const LONGEST_NAME = 80;

export interface Given {
  /** An index into the assignment's runs. */
  run: number;
  at: Cue | undefined;
  answer: Answer;
}

export interface Answers {
  name: string;
  assignment: Assignment;
  given: Given[];
}

export function isAnswersFile(opening: string): boolean {
  return formatOf(opening) === "cyclescope-answers";
}

export function encodeAnswers({ name, assignment, given }: Answers): string {
  const head = { format: "cyclescope-answers", version: VERSION };
  return JSON.stringify({ ...head, name, answers: given, assignment: parsed(assignment.text) });
}

const isIndex = (value: unknown): value is number => typeof value === "number" && value >>> 0 === value;

function decodeGiven(data: unknown, place: number): Given {
  const { run, at, answer } = isRecord(data) ? data : {};
  const { kind, index } = isRecord(answer) ? answer : {};
  if (isIndex(run) && isCue(at) && (kind === "edge" || kind === "reply") && isIndex(index))
    return { run, at, answer: { kind, index } };
  throw new Error(`its answer ${place + 1} is damaged`);
}

/** Throws an error whose message completes "It cannot be opened: …". */
export function decodeAnswers(text: string): Answers {
  if (!isAnswersFile(text)) throw new Error("it is not a file of answers");
  const data = parsed(text) as Record<string, unknown>;
  requireVersion(data, VERSION);
  const { name, answers, assignment = null } = data;
  if (typeof name !== "string" || !name.trim() || name.length > LONGEST_NAME)
    throw new Error(`it needs a name of up to ${LONGEST_NAME} letters`);
  if (!Array.isArray(answers)) throw new Error("its answers are missing");
  const given = answers.map(decodeGiven);
  try {
    return { name, given, assignment: decodeAssignment(JSON.stringify(assignment)) };
  } catch (error) {
    throw new Error(`as to its assignment, ${messageOf(error)}`);
  }
}
