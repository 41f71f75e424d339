import { spawn, spawnSync } from "node:child_process";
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

export function announce(message: string): void {
  console.log(`\n▸ ${message}`);
}

/** Runs a command with its output shown, and says whether it succeeded. */
export function attempt([program, ...args]: Command, context: Context = {}): boolean {
  const env = { ...process.env, ...context.env };
  return spawnSync(program, args, { cwd: context.cwd ?? projectRoot, env, stdio: "inherit" }).status === 0;
}

export function run(command: Command, context: Context = {}): void {
  if (!attempt(command, context)) throw new TaskError(`This command failed: ${command.join(" ")}`);
}

/** As `run`, but other commands can run meanwhile. */
export async function runAlongside([program, ...args]: Command): Promise<void> {
  const [status] = await once(spawn(program, args, { cwd: projectRoot, stdio: "inherit" }), "exit");
  if (status !== 0) throw new TaskError(`This command failed: ${[program, ...args].join(" ")}`);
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

/** Runs a program from `node_modules`, through the npm that started this script. */
export function runPackageTool(...command: Command): void {
  const npm = process.env.npm_execpath;
  if (!npm) throw new TaskError("Start this script with npm, as in: npm test");
  run([process.execPath, npm, "exec", "--no", "--", ...command]);
}
