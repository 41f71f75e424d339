// The engine comes in two builds. The starter is small, and enough for drawing and for the smaller algorithms.
// The whole one is faster, reads files and has every algorithm, and is fetched when it is first needed.

import wholeUrl from "../../../pkg/engine_bg.wasm?url";
import starterUrl from "../../../pkg/starter/engine_bg.wasm?url";
import { messageOf } from "../../widgets/format.ts";

export type Build = "starter" | "whole";

export interface Compiled {
  build: Build;
  module: WebAssembly.Module;
}

/** The offline file carries the whole engine inside it, gzipped and in base64. */
const embedded = document.getElementById("engine")?.textContent;

const downloads = new Map<Build, Promise<Compiled>>();
let hasWhole = embedded !== undefined;

async function bytesOf(build: Build): Promise<ArrayBuffer> {
  if (embedded) {
    const { body } = await fetch(`data:application/gzip;base64,${embedded}`);
    return new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  const response = await fetch(build === "whole" ? wholeUrl : starterUrl);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.arrayBuffer();
}

async function compile(build: Build): Promise<Compiled> {
  try {
    const module = await WebAssembly.compile(await bytesOf(build));
    hasWhole ||= build === "whole";
    return { build, module };
  } catch (error) {
    downloads.delete(build);
    const cause =
      error instanceof WebAssembly.CompileError
        ? "something else came, or this browser is too old"
        : messageOf(error);
    throw new Error(
      `A part of the engine could not be downloaded (${cause}). Check the connection, and try again.`,
    );
  }
}

/** The best build that costs no more downloading than the `needed` one. */
export const bestBuild = (needed: Build): Build => (hasWhole ? "whole" : needed);

/** Each build is compiled once, for all threads to share. */
export function compiled(build: Build): Promise<Compiled> {
  const download = downloads.get(build) ?? compile(build);
  downloads.set(build, download);
  return download;
}
