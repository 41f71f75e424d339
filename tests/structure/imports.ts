// Which source file imports which, read from the text. Tests are left out, since they may use any layer.

import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { projectRoot } from "../../scripts/shell.ts";

/** The text of each file under `folder`, by its path. */
export function sources(folder, pattern) {
  const paths = readdirSync(join(projectRoot, folder), { recursive: true })
    .map((name) => `${folder}/${name.replaceAll(sep, "/")}`)
    .filter((path) => pattern.test(path) && !/tests(\.rs|\/)/.test(path));
  return new Map(paths.map((path) => [path, readFileSync(join(projectRoot, path), "utf8")]));
}

export function typeScriptImports(files) {
  const targets = (path, text) =>
    [...text.matchAll(/(?:from|import)\s*\(?"(\.[^"?]+)/g)]
      .map(([, relative]) => posix.join(posix.dirname(path), relative))
      .filter((target) => files.has(target));
  return new Map([...files].map(([path, text]) => [path, new Set(targets(path, text))]));
}

/** `a::{b, c::{d, e}}` as `a::b`, `a::c::d` and `a::c::e`. */
function flatten(tree) {
  const spread = (_, prefix, items) => items.replace(/\s*[^,\s][^,]*/g, (item) => prefix + item.trim());
  const flatter = tree.replace(/([\w:]*)\{([^{}]*)\}/, spread);
  return flatter === tree ? tree.split(",").flatMap((path) => path.trim() || []) : flatten(flatter);
}

const USE = /(pub(?:\([\w :]+\))? )?\buse ([\w{][^;]*);/g;
const NOT_CODE = /\/\/.*|r#"[\s\S]*?"#|'\\?"'|"(?:[^"\\]|\\[\s\S])*"|pub\(in [\w:]+\)(?! use)/g;

/** A name counts as imported from the file that defines it, whichever files pass it on. */
export function rustImports(files) {
  const moduleOf = (path) => path.replace(/^src/, "crate").replace(/(\/mod|\/lib)?\.rs$/, "");
  const modules = new Map([...files.keys()].map((path) => [moduleOf(path), path]));
  const absolute = (module, path) => {
    const relative = path.replace(/::(self|\*)$/, "").replaceAll("::", "/");
    if (/^crate\b/.test(relative)) return relative;
    return posix.join(module, relative.replace(/\bsuper\b/g, ".."));
  };
  const [aliases, mentions] = [new Map(), new Map()];
  for (const [module, path] of modules) {
    const [text] = files.get(path).split(/#\[cfg\(test\)\]\s+mod \w+ \{/);
    const code = text.replace(NOT_CODE, "");
    const paths = code.replace(USE, "").match(/(?<![\w:])\w+(::\w+)+/g) ?? [];
    for (const [, isPassedOn, tree] of code.matchAll(USE))
      for (const [source, alias] of flatten(tree).map((item) => item.split(" as "))) {
        const target = absolute(module, source);
        aliases.set(`${module}/${alias ?? posix.basename(target)}`, target);
        if (!isPassedOn) paths.push(source);
      }
    mentions.set(module, paths);
  }
  const definer = (name, rest = []) => {
    if (modules.has(name)) return name;
    const alias = aliases.get(name);
    if (alias && alias !== name && !alias.startsWith(`${name}/`)) return definer([alias, ...rest].join("/"));
    return definer(posix.dirname(name), [posix.basename(name), ...rest]);
  };
  // A module's name alone imports nothing. What is reached through it does.
  const targets = (module) =>
    mentions
      .get(module)
      .map((path) => absolute(module, path))
      .filter((name) => !modules.has(name))
      .map((name) => definer(name))
      .filter((target) => target !== module);
  return new Map(
    [...modules].map(([module, path]) => [path, new Set(targets(module).map((each) => modules.get(each)))]),
  );
}

/** The groups of files that all reach each other through their imports. */
export function circles(imports) {
  const reachedFrom = (file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each)) reached.add(next);
    return reached;
  };
  const reach = new Map([...imports.keys()].map((file) => [file, reachedFrom(file)]));
  const groups = [...reach].map(([file, reached]) =>
    [...reached].filter((each) => reach.get(each).has(file)).sort(),
  );
  return [...new Map(groups.filter((group) => group.length > 1).map((group) => [group[0], group])).values()];
}
