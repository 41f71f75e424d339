import { readFileSync } from "node:fs";
import * as engine from "#engine";

engine.initSync({ module: readFileSync(new URL("../engine_bg.wasm", import.meta.url)) });

export { engine };
