import assert from "node:assert/strict";
import { fixture, visit } from "./visitor.ts";

async function begins(visitor, hash, name) {
  await visitor.follows(hash);
  await visitor.page.getByLabel("Your name").fill(name);
  await visitor.button("Begin").click();
}

/** Gives the first answer that is offered. Returns the question, and whether that was right. */
async function answers(visitor) {
  const prompt = await visitor.text(".question");
  await visitor.page.locator(".offers button").first().click();
  const isRight = (await visitor.page.locator(".verdict").getAttribute("data-right")) === "true";
  await visitor.button(/^(Next question|Finish)$/).click();
  return { prompt, isRight };
}

async function handsIn(visitor) {
  const given = [];
  for (;;) {
    await visitor.page.locator(".question, .homework section").waitFor();
    if (await visitor.button("Save my answers").isVisible()) break;
    given.push(await answers(visitor));
  }
  const right = given.filter(({ isRight }) => isRight).length;
  return { given, right, file: String(await visitor.downloads("Save my answers")) };
}

async function assignmentLink(visitor) {
  await visitor.button("Set as homework").click();
  await visitor.page.getByLabel("Title").waitFor();
  return new URL(await visitor.page.getByLabel("Link").inputValue()).hash;
}

visit(
  "a run is set, each student gets their own questions, and the files are judged again",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "faster-longer-cycles");
    await visitor.learns("Predict");
    await assignmentLink(visitor);
    await page.getByLabel("Questions").fill("900");
    await visitor.sees(".problem", "Ask between 1 and");
    await page.getByLabel("Questions").fill("4");
    const hash = new URL(await page.getByLabel("Link").inputValue()).hash;
    const code = await visitor.text("dialog p strong");
    await visitor.findsNoBarrier("setting homework");

    const hostile = '=HYPERLINK("<b>x</b>")';
    await begins(visitor, hash, "Ada");
    const ada = await handsIn(visitor);
    await begins(visitor, hash, hostile);
    const other = await handsIn(visitor);
    assert.equal(ada.given.length, 4);
    assert.notDeepEqual(ada.given, other.given);
    assert.ok(ada.file.length < 3000);

    await visitor.button("Leave").click();
    const boasting = JSON.stringify({ ...JSON.parse(ada.file), right: 99, score: 99 });
    await visitor.drops({
      "a.cyclescope": boasting,
      "b.cyclescope": other.file,
      "again.cyclescope": other.file,
    });
    await visitor.sees(".students tr", `${hostile}${other.right} of 4`);
    await visitor.sees(".students tr", `Ada${ada.right} of 4`);
    await visitor.sees(".marks header", `Code ${code}, 2 files`);
    const missed = await page.locator(".most-missed td:first-of-type").allInnerTexts();
    const counts = missed.map((text) => text.split(" of ").map(Number));
    assert.equal(
      counts.reduce((sum, [each]) => sum + each, 0),
      8 - ada.right - other.right,
    );
    assert.deepEqual(
      counts,
      counts.toSorted((a, b) => b[0] / b[1] - a[0] / a[1]),
    );
    await visitor.findsNoBarrier("marks");

    const [heading, ...rows] = String(await visitor.downloads("CSV"))
      .trim()
      .split("\n");
    assert.match(heading, /^name,right,answered,questions,.*pairing_missed/);
    assert.ok(rows[0].startsWith(`"'=HYPERLINK(""<b>x</b>"")",${other.right},4,4,`), rows[0]);
    assert.ok(rows[1].startsWith(`"Ada",${ada.right},4,4,`), rows[1]);
    await page.reload();
    await visitor.sees(".marks header", "2 files");
  },
);

visit("a lesson is set without its captions, and a break loses no answer", async (visitor, page) => {
  await visitor.follows("#learn=voting");
  await visitor.button("Share").click();
  const hash = await assignmentLink(visitor);
  await begins(visitor, hash, " ");
  await visitor.sees(".problem", "Type your name");
  await visitor.findsNoBarrier("the name");
  await begins(visitor, hash, "Ada Lovelace");
  await answers(visitor);
  await visitor.sees(".score", "question 2 of");
  const prompt = await visitor.text(".question");
  assert.equal(await page.locator(".caption").count(), 0);
  const position = await page.getByRole("slider").inputValue();
  await visitor.press("End");
  await visitor.settled();
  assert.equal(await page.getByRole("slider").inputValue(), position);

  await page.reload();
  assert.equal(await visitor.text(".question"), prompt);
  await begins(visitor, hash, " ada  LOVELACE");
  assert.equal(await visitor.text(".question"), prompt);
  await visitor.sees(".score", "question 2 of");
  await visitor.button("Leave").click();
  await visitor.hasGraph("12 vertices");
});

visit("answers given in one tab are not lost to another", async (visitor, page) => {
  const hash = fixture("assignment-link-v1.txt");
  await begins(visitor, hash, "grace.hopper");
  await visitor.sees(".score", "question 1 of 4");
  const other = await visitor.opensAnotherTab();
  await begins(other, hash, "grace.hopper");
  await answers(other);
  await other.sees(".score", "question 2 of 4");
  await answers(other);
  await visitor.sees(".score", "question 3 of 4");
  await visitor.settled();
  const saved = page.waitForEvent("download");
  assert.equal(JSON.parse((await handsIn(visitor)).file).answers.length, 4);
  assert.equal((await saved).suggestedFilename(), "grace-hopper-answers.cyclescope");
});

visit(
  "version 1 of an assignment and of answers opens, and altered files stand out",
  async (visitor, page) => {
    await begins(visitor, fixture("assignment-link-v1.txt"), "Grace");
    await visitor.sees(".score", "question 1 of 4");
    await visitor.button("Leave").click();

    const original = fixture("answers-v1.cyclescope");
    const changed = (change) => {
      const data = JSON.parse(original);
      change(data);
      return JSON.stringify(data);
    };
    const files = {
      "grace.cyclescope": original,
      "copied.cyclescope": changed((data) => Object.assign(data, { name: "Copycat" })),
      "twice.cyclescope": changed((data) => Object.assign(data, { answers: [] })),
      "easier.cyclescope": changed((data) => Object.assign(data.assignment, { asked: 1 })),
      "later.cyclescope": changed((data) => Object.assign(data, { version: 2 })),
      "broken.cyclescope": changed((data) => Object.assign(data.answers[1], { answer: -1 })),
      "short.cyclescope": original.slice(0, 300),
      "essay.txt": "a b",
    };
    await visitor.learns("Mark homework");
    await page.locator("input[type=file]").setInputFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: "text/plain",
        buffer: Buffer.from(text),
      })),
    );
    await visitor.sees(".students tr", "Grace2 of 4");
    await visitor.sees(".students tr", /Copycat.*Not counted/);
    await visitor.sees(".students tr", /Grace0 of 4.*Another file has this name/);
    await visitor.sees(".marks", "2 different assignments");
    for (const complaint of [
      "later.cyclescope was not judged: it has format version 2",
      "broken.cyclescope was not judged: its answer 2 is damaged",
      "short.cyclescope was not judged: it is damaged",
      "essay.txt was not judged: it is not a file of answers",
    ])
      await visitor.sees(".problem", complaint);
    await visitor.button("Leave").click();
    await visitor.opens("set.cyclescope", JSON.stringify({ ...JSON.parse(original).assignment, asked: 0 }));
    await visitor.sees(".message.error", "between 1 and 50 questions");
    await visitor.hasGraph("12 vertices");
  },
);

visit("a run without questions cannot be set", async (visitor) => {
  await visitor.choose("Algorithm", "congest-bfs");
  await visitor.learns("Predict");
  await visitor.button("Set as homework").click();
  await visitor.sees("dialog .problem", "nothing to set");
});
