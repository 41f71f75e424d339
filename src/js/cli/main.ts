#!/usr/bin/env node

import { once } from "node:events";
import { accessSync, constants, statSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { pageServer } from "./server.ts";

/** Browsers keep drawings by port, so the same one is used whenever it is free. */
const USUAL_PORT = 4174;
const USAGE = `Usage: cyclescope [FILE] [--port N]

Serves Cyclescope to this computer alone, with the graph or lesson in FILE open.
The port is ${USUAL_PORT}, or any free one if that is taken.`;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function requireReadable(file: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    throw new Error(
      codeOf(error) === "ENOENT" ? `There is no file ${file}.` : `${file} cannot be read (${codeOf(error)}).`,
    );
  }
  if (!statSync(file).isFile()) throw new Error(`${file} is not a file.`);
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new Error(`Port ${port} cannot be used (${codeOf(error)}). Choose another, or leave --port out.`);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const [file, extra] = positionals;
  if (extra !== undefined) throw new Error(`Name one file, not ${positionals.length}.`);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 2 ** 16))
    throw new Error(`The port must be a whole number up to 65535, not “${values.port}”.`);
  if (file !== undefined) requireReadable(file);
  const server = pageServer(file);
  await listen(server, values.port === undefined ? undefined : Number(values.port));
  console.log(
    `Cyclescope is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}

main().catch((error: unknown) => {
  console.error(`${error instanceof Error ? error.message : error}\nFor help: cyclescope --help`);
  process.exitCode = 1;
});
