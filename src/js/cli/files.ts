import { accessSync, constants, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { buffer } from "node:stream/consumers";

const FORMATS: Record<string, string> = {
  ".graphml": "graphml",
  ".gml": "gml",
  ".dot": "dot",
  ".gv": "dot",
  ".csv": "csv",
  ".json": "json",
  ".svg": "svg",
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export function requireReadable(file: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    throw new Error(
      codeOf(error) === "ENOENT" ? `There is no file ${file}.` : `${file} cannot be read (${codeOf(error)}).`,
    );
  }
  if (!statSync(file).isFile()) throw new Error(`${file} is not a file.`);
}

/** "-" is standard input. */
export async function read(file: string): Promise<Uint8Array> {
  if (file === "-") return buffer(process.stdin);
  // A shell's <(…) names a pipe.
  if (!statSync(file, { throwIfNoEntry: false })?.isFIFO()) requireReadable(file);
  return readFileSync(file);
}

const cannotWrite = (file: string, error: unknown): Error =>
  new Error(`${file} cannot be written (${codeOf(error)}).`);

/** The format that the name asks for. Call it first, so that no work is done for a file that cannot be written. */
export function formatToWrite(file: string): string {
  const format = FORMATS[extname(file).toLowerCase()];
  if (!format) throw new Error(`The name after --out must end in ${Object.keys(FORMATS).join(", ")}.`);
  try {
    accessSync(dirname(file), constants.W_OK);
  } catch (error) {
    throw cannotWrite(file, error);
  }
  return format;
}

export function write(file: string, content: string): void {
  try {
    writeFileSync(file, content);
  } catch (error) {
    throw cannotWrite(file, error);
  }
}
