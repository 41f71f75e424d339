// What the marks say about a class.

import type { Topic } from "#engine";
import { type Column, csvText } from "../../widgets/csv.ts";
import { count } from "../../widgets/format.ts";
import type { Assignment } from "./assignment.ts";
import type { Marked } from "./marking.ts";
import { type Mark, plainName, tally } from "./paper.ts";

export interface Report {
  assignment: Assignment;
  students: Marked[];
}

interface Difficulty {
  topic: Topic;
  answered: number;
  missed: number;
  /** The very question that was missed most, and how often. */
  worst: [prompt: string, times: number] | undefined;
}

/** One for each assignment, so that a file in which it was changed stands apart. The largest comes first. */
export function reportsOf(all: Marked[]): Report[] {
  const reports = new Map<string, Report>();
  for (const student of all.toSorted((a, b) => a.name.localeCompare(b.name))) {
    const { assignment } = student;
    reports.set(assignment.text, {
      assignment,
      students: [...(reports.get(assignment.text)?.students ?? []), student],
    });
  }
  return [...reports.values()].sort((a, b) => b.students.length - a.students.length);
}

export function remarkOn(student: Marked, { students }: Report): string {
  const strays = student.given.length - tally(student.marks).answered;
  const isShared = students.some(
    (other) => other !== student && plainName(other.name) === plainName(student.name),
  );
  return [
    isShared && "Another file has this name too.",
    strays > 0 &&
      `Not counted: ${count(strays, "answer")} to questions that this name does not get, or gets only once.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function difficultyOf(topic: Topic, marks: Mark[]): Difficulty {
  const answered = marks.filter(({ question, isRight }) => question.topic === topic && isRight !== undefined);
  const missed = answered.filter(({ isRight }) => !isRight);
  const times = new Map<string, number>();
  for (const { question } of missed) times.set(question.prompt, (times.get(question.prompt) ?? 0) + 1);
  const [worst] = [...times].sort((a, b) => b[1] - a[1]);
  return { topic, answered: answered.length, missed: missed.length, worst };
}

/** Students get different questions, so these are counted by kind. The most missed comes first. */
export function difficultiesOf({ assignment, students }: Report): Difficulty[] {
  const marks = students.flatMap((student) => student.marks);
  return assignment.topics
    .map((topic) => difficultyOf(topic, marks))
    .filter(({ answered }) => answered > 0)
    .sort((a, b) => b.missed / b.answered - a.missed / a.answered);
}

export function csvOf(report: Report): string {
  const { assignment, students } = report;
  const columns: Column<Marked>[] = [
    ["name", ({ name }) => name],
    ["right", ({ marks }) => tally(marks).right],
    ["answered", ({ marks }) => tally(marks).answered],
    ["questions", ({ marks }) => marks.length],
    ...difficultiesOf(report).flatMap(({ topic }): Column<Marked>[] => [
      [`${topic}_missed`, ({ marks }) => difficultyOf(topic, marks).missed],
      [`${topic}_answered`, ({ marks }) => difficultyOf(topic, marks).answered],
    ]),
    ["remark", (student) => remarkOn(student, report)],
    ["file", ({ file }) => file],
    ["assignment", () => `${assignment.title} (${assignment.code})`],
  ];
  return csvText(columns, students);
}
