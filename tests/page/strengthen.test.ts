import assert from "node:assert/strict";
import { visit } from "./visitor.ts";

/** A triangle with a tail, one degree to a side. */
const MAP = `graph [
  node [ id 0 label "A" lon 0 lat 0 ] node [ id 1 label "B" lon 0 lat 1 ]
  node [ id 2 label "C" lon 1 lat 0 ] node [ id 3 label "D" lon 2 lat 0 ]
  edge [ source 2 target 3 ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 0 ]
]`;

async function opensMap(visitor) {
  await visitor.opens("map.gml", MAP);
  await visitor.hasGraph("4 vertices");
}

visit(
  "a network shows its weak spots, and what failures do before and after strengthening",
  async (visitor, page) => {
    await opensMap(visitor);
    await visitor.button("Weak spots").click();
    await visitor.sees(".weak-spots", "It has 1 bridge, 3 cut pairs and 1 cut vertex.");
    await visitor.press("n", "Enter");
    await visitor.sees(".weak-spots", "falls apart: D is cut off");
    await visitor.button("1 link failure").click();
    await visitor.sees(
      ".proposals",
      /The cheapest: 1 new link, 222\.39 km.*Dory's algorithm: .*Proved.*A–D/s,
    );
    await visitor.sees(".weak-spots", "holds. Traffic goes round by C–A–D");
    await visitor.findsNoBarrier("strengthening");
    await page.getByRole("radio", { name: "As it is" }).check();
    await visitor.button("Mend all").click();
    await visitor.press("v", "v", "v", "Enter");
    await visitor.sees(".weak-spots", "falls apart: D is cut off");
  },
);

visit(
  "a forbidden link is solved round, and is kept by a reload, a link and an export",
  async (visitor, page) => {
    const showsThePlan = () => visitor.sees(".links", /B–D\s*248\.6\d km.*A–D\s*forbidden/s);
    await opensMap(visitor);
    await visitor.button("Strengthen").click();
    await visitor.button("Forbid A–D").click();
    await showsThePlan();
    await visitor.settled();
    await page.reload();
    await showsThePlan();
    await visitor.button("Share").click();
    const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
    await visitor.follows(link.slice(link.indexOf("#")));
    await showsThePlan();
    await visitor.settled();
    await visitor.button("Export").click();
    assert.match(String(await visitor.downloads("CSV")), /"B","D",.*"no"\n"A","D",.*"forbidden"/);
    await visitor.press("Escape");
    await visitor.button("Allow A–D").click();
    await visitor.sees(".trail", "222.39 km");
  },
);

visit(
  "a refusal leads to strengthening, and that to Dory's steps on the same question",
  async (visitor, page) => {
    await visitor.choose("Algorithm", "three-ecss");
    await opensMap(visitor);
    await visitor.button("Find the links to add").click();
    await page.getByRole("radio", { name: "Dory's algorithm: 2 new links" }).check();
    await visitor.button("Watch how it is found").click();
    await visitor.stepUntil(/The network has 4 edges already/);
    await visitor.playsToAVerifiedEnd();
    await visitor.sees(".narration", "With 2 new edges the network is 3-edge-connected");
  },
);
