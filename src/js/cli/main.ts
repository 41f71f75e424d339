#!/usr/bin/env node

import { statSync } from "node:fs";
import { serve, USUAL_PORT } from "./serve.ts";
import { printable } from "./text.ts";

const USAGE = `Usage: cyclescope [FILE] [--port N]
       cyclescope run ALGORITHM FILE [--OPTION VALUE ...]
       cyclescope strengthen FILE [-k 2] [--nearest N] [--fix A:B ...] [--forbid A:B ...]
       cyclescope list

The first serves Cyclescope to this computer alone, with the graph or lesson in FILE open.
The port is ${USUAL_PORT}, or any free one if that is taken.

run         runs an algorithm, and prints its figures
strengthen  finds the cheapest new links with which a network survives any k − 1 link failures
list        names the algorithms and their options

For run and strengthen, FILE may be - for standard input, and:
  --json      prints the outcome in place of the summary
  --out NAME  writes the result as .graphml, .gml, .dot, .csv or .json, or its picture as .svg
  --format, --weight, --source, --target, --graph, --encoding, --[no-]header and --directed
              say how to read FILE`;

const COMMANDS = ["run", "strengthen", "list"] as const;

async function main(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  const [first, ...rest] = args;
  const command = COMMANDS.find((name) => name === first);
  // A file that is called like a command is still served.
  const isAlone = rest.length === 0 || rest[0]?.startsWith("--port");
  if (!command || (isAlone && statSync(command, { throwIfNoEntry: false })?.isFile())) return serve(args);
  await (await import("./commands.ts"))[command](rest);
}

// A reader such as head may stop listening.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? undefined : 1),
);

main(process.argv.slice(2)).catch((error: unknown) => {
  const message = String(error instanceof Error ? error.message : error);
  console.error(`${message.split("\n").map(printable).join("\n")}\nFor help: cyclescope --help`);
  process.exitCode = 1;
});
