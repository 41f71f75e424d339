import assert from "node:assert/strict";
import { test } from "node:test";
import { circles, rustImports, sources, typeScriptImports } from "./imports.ts";

/** In each folder, a part may import only those before it. Parts in one string may not import each other. */
const LAYERS = {
  src: [
    "words",
    "graph",
    "formats",
    "trace",
    "check",
    "algorithms",
    "catalog",
    "analysis",
    "view",
    "wasm",
    "lib",
  ],
  "src/algorithms": ["mod", "recursion", "cover", "decomposition", "sparsify network_design", "congest"],
  "src/view": [
    ...["mod", "scene", "layout", "draw", "counter", "exercise terms", "meaning"],
    ...["decomposition cover sparsify network_design", "congest counting"],
    ...["progress inner", "run_steps", "steps", "timeline", "damage picture panels questions"],
  ],
  www: ["widgets", "state", "lessons", "panels", "modes", "app"],
};

const rust = rustImports(sources("src", /\.rs$/));
const page = typeScriptImports(sources("www", /\.tsx?$/));

function wrongWay(imports) {
  return Object.entries(LAYERS).flatMap(([folder, layers]) => {
    const partOf = (file) => file.startsWith(`${folder}/`) && file.slice(folder.length + 1).split(/[/.]/)[0];
    const rank = (part) => {
      const index = layers.findIndex((layer) => layer.split(" ").includes(part));
      assert.ok(index >= 0, `${folder}/${part} is in no layer`);
      return index;
    };
    const isWrong = (from, to) => from && to && from !== to && rank(to) >= rank(from);
    return [...imports].flatMap(([file, targets]) =>
      [...targets]
        .filter((target) => isWrong(partOf(file), partOf(target)))
        .map((target) => `${file} → ${target}`),
    );
  });
}

test("imports run one way", () => {
  assert.deepEqual([...wrongWay(rust), ...wrongWay(page)], []);
});

test("no files form a circle, but for two that share the work of one type", () => {
  assert.deepEqual([...circles(rust).filter((files) => files.length > 2), ...circles(page)], []);
});

test("an import is followed through the files that pass it on", () => {
  assert.ok(rust.get("src/wasm/api.rs").has("src/catalog/run.rs"));
  assert.ok(page.get("www/app/App.tsx").has("www/state/mode.ts"));
  const upwards = rustImports(
    new Map([
      ["src/lib.rs", "pub use catalog::Run;"],
      ["src/catalog/mod.rs", "use crate::{graph::{self, Graph}, words};\npub struct Run;"],
      ["src/graph/mod.rs", "fn start() { crate::Run::new() }"],
      ["src/words.rs", '// use crate::Run;\nconst TEXT: &str = "crate::Run";'],
    ]),
  );
  assert.deepEqual(wrongWay(upwards), ["src/graph/mod.rs → src/catalog/mod.rs"]);
  assert.deepEqual(circles(upwards), [["src/catalog/mod.rs", "src/graph/mod.rs"]]);
});

test("checkers take from the rest of the engine only a graph's edges, seeded numbers, elimination and records", () => {
  const allowed = /^src\/(check\/|trace\/|words|graph\/(mod|multigraph|random)\.rs|graph\/elimination\/)/;
  const used = [...rust]
    .filter(([file]) => file.startsWith("src/check/"))
    .flatMap(([, targets]) => [...targets]);
  assert.ok(used.length > 0);
  assert.deepEqual(
    used.filter((target) => !allowed.test(target)),
    [],
  );
});
