import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { codeOf, requireReadable } from "./files.ts";
import { pageServer } from "./server.ts";

/** Browsers keep drawings by port, so the same one is used whenever it is free. */
export const USUAL_PORT = 4174;

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new Error(`Port ${port} cannot be used (${codeOf(error)}). Choose another, or leave --port out.`);
  }
}

export async function serve(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    options: { port: { type: "string" } },
    allowPositionals: true,
  });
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
