// Waits for its engine, and then answers on the port that came with it, where calls have queued meanwhile.

import { expose } from "comlink";
import * as whole from "#engine";
import * as starter from "#starter";
import { apiOf } from "./api.ts";
import type { Compiled } from "./builds.ts";
import { transferGraphsPacked } from "./transfer.ts";

export interface Boot {
  port: MessagePort;
  /** The engine, or why it could not be had. */
  engine: Compiled | Error;
}

function failing(error: unknown): object {
  const fail = (): never => {
    throw error;
  };
  return new Proxy({}, { get: () => fail });
}

transferGraphsPacked("worker");
addEventListener("message", ({ data: { port, engine } }: MessageEvent<Boot>) => {
  try {
    if (engine instanceof Error) throw engine;
    const build = engine.build === "whole" ? whole : starter;
    build.initSync({ module: engine.module });
    expose(apiOf(build), port);
  } catch (error) {
    expose(failing(error), port);
  }
});
