import { FolderOpen } from "lucide-preact";
import type { JSX, TargetedEvent } from "preact";
import { download } from "../../state/exporting.ts";
import { count } from "../../widgets/format.ts";
import { ModeBar } from "../ModeBar.tsx";
import { TOPICS } from "./assignment.ts";
import { forgetMarks, marked, markFiles, refused } from "./marking.ts";
import { type Mark, tally } from "./paper.ts";
import { csvOf, difficultiesOf, type Report, remarkOn, reportsOf } from "./report.ts";

function Tick({ question, isRight }: Mark): JSX.Element {
  const [sign, word] =
    isRight === undefined ? ["–", "Not answered"] : isRight ? ["✓", "Right"] : ["✗", "Wrong"];
  const label = `${word}: ${question.prompt}`;
  return (
    <span role="img" aria-label={label} title={label} data-right={isRight}>
      {sign}
    </span>
  );
}

function Headings({ names }: { names: string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th scope="col" key={name}>
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function Class({ report }: { report: Report }): JSX.Element {
  const { assignment, students } = report;
  const save = (): void => void download("-marks.csv", async () => csvOf(report), assignment.title);
  return (
    <section>
      <header class="row">
        <h2>{assignment.title}</h2>
        <p class="aside">
          Code {assignment.code}, {count(students.length, "file")}
        </p>
        <button type="button" class="primary" onClick={save}>
          CSV
        </button>
      </header>
      <table class="data most-missed">
        <caption>The questions most missed</caption>
        <Headings names={["Kind", "Missed", "Most often"]} />
        <tbody>
          {difficultiesOf(report).map(({ topic, missed, answered, worst }) => (
            <tr key={topic}>
              <th scope="row">{TOPICS[topic]}</th>
              <td>
                {missed} of {answered}
              </td>
              <td>{worst && `${worst[0]} (${count(worst[1], "time")})`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <table class="data students">
        <caption>The students</caption>
        <Headings names={["Name", "Right", "Answers"]} />
        <tbody>
          {students.map((student) => (
            <tr key={student.text}>
              <th scope="row" title={student.file}>
                {student.name}
              </th>
              <td>
                {tally(student.marks).right} of {student.marks.length}
              </td>
              <td>
                {student.marks.map((mark, index) => (
                  <Tick key={index} {...mark} />
                ))}
                <p class="aside">{remarkOn(student, report)}</p>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function MarksMode(): JSX.Element {
  const reports = reportsOf(marked.value);
  const choose = ({ currentTarget }: TargetedEvent<HTMLInputElement>): void => {
    void markFiles([...(currentTarget.files ?? [])]);
    // The same file can then be chosen again.
    currentTarget.value = "";
  };
  return (
    <>
      <ModeBar title="Mark homework">
        {marked.value.length + refused.value.length > 0 && (
          <button type="button" class="outlined" onClick={forgetMarks}>
            Clear
          </button>
        )}
      </ModeBar>
      <main class="homework marks">
        <label class="file-target">
          {reports.length === 0 && <FolderOpen size={30} aria-hidden />}
          <strong>Choose the class's files of answers, or drop them here</strong>
          {reports.length === 0 && (
            <span>
              Every answer is judged again, on your computer. To set homework, use Share in a lesson, or Set
              as homework in Predict.
            </span>
          )}
          <input type="file" multiple onChange={choose} />
        </label>
        {refused.value.length > 0 && (
          <div class="problem" role="alert">
            {refused.value.map(({ file, reason }, index) => (
              <p key={index}>
                <strong>{file}</strong> was not judged: {reason.replace(/\.$/, "")}.
              </p>
            ))}
          </div>
        )}
        {reports.length > 1 && (
          <p role="status">
            These files answer {reports.length} different assignments. Check each code against yours.
          </p>
        )}
        {reports.map((report) => (
          <Class key={report.assignment.text} report={report} />
        ))}
      </main>
    </>
  );
}
