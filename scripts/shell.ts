import { type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot: string = fileURLToPath(new URL("..", import.meta.url));

/** A failure whose message says all there is to say, so no stack trace is printed. */
export class TaskError extends Error {}

export type Command = readonly [program: string, ...args: string[]];

interface Context {
  cwd?: string;
  env?: Record<string, string>;
}

/** A part of a task. It resolves to `false` if it found its work done already. */
export type Stage = readonly [title: string, work: () => unknown];

export async function runStages(stages: Stage[]): Promise<void> {
  for (const [index, [title, work]] of stages.entries()) {
    console.log(`\n▸ Stage ${index + 1} of ${stages.length}: ${title}`);
    const began = performance.now();
    const isUpToDate = (await work()) === false;
    announce(isUpToDate ? "Up to date" : `Done in ${Math.round((performance.now() - began) / 1000)} s`);
  }
}

export function announce(message: string): void {
  console.log(`  ${message}`);
}

function settings({ cwd = projectRoot, env }: Context): SpawnOptions {
  return { cwd, env: { ...process.env, ...env }, stdio: "inherit" };
}

/** Runs a command with its output shown, and says whether it succeeded. */
export function attempt([program, ...args]: Command, context: Context = {}): boolean {
  return spawnSync(program, args, settings(context)).status === 0;
}

export function run(command: Command, context: Context = {}): void {
  if (!attempt(command, context)) throw new TaskError(`This command failed: ${command.join(" ")}`);
}

/** As `run`, but other commands can run meanwhile. */
export async function runAlongside([program, ...args]: Command, context: Context = {}): Promise<void> {
  const [status] = await once(spawn(program, args, settings(context)), "exit");
  if (status !== 0) throw new TaskError(`This command failed: ${[program, ...args].join(" ")}`);
}

/** As `Promise.all`, but a failure is told last, when nothing else can print over it. */
export async function allOf<T extends readonly unknown[] | []>(
  works: T,
): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(works);
  return Promise.all(works);
}

/** What a command prints, or `undefined` if it is missing or fails. */
export function output([program, ...args]: Command): string | undefined {
  const result = spawnSync(program, args, { cwd: projectRoot, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The first of `names` that is an executable on PATH. */
export function which(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isExecutable);
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function prependToPath(folder: string): void {
  process.env.PATH = `${folder}${delimiter}${process.env.PATH ?? ""}`;
}

/** A command for the npm that started this script. By its name, Windows would start it only from a shell. */
export function npm(...args: string[]): Command {
  const script = process.env.npm_execpath;
  if (!script) throw new TaskError("Start this script with npm or npx, as in: npm test");
  return [process.execPath, script.replace(/npx-cli\.js$/, "npm-cli.js"), ...args];
}

/** A command for a program in `node_modules`. */
export const packageTool = (...command: Command): Command => npm("exec", "--no", "--", ...command);

export function runPackageTool(...command: Command): void {
  run(packageTool(...command));
}
