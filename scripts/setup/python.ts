import { join } from "node:path";
import { announce, output, run, TaskError, which } from "../shell.ts";
import { cacheFolder } from "./cache.ts";

/** A Python that can import NetworkX, the benchmark's peer: the system's, or else one in the cache. */
export function ensureNetworkX(): string {
  const [system, folder] = [which("python3", "python"), cacheFolder("networkx")];
  if (!system) throw new TaskError("The comparison with NetworkX needs Python 3 on PATH.");
  const own = join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  const ready = [system, own].find((python) => output([python, "-c", "import networkx"]) !== undefined);
  if (ready) return ready;
  announce("Installing NetworkX");
  run([system, "-m", "venv", folder]);
  run([own, "-m", "pip", "install", "--quiet", "networkx"]);
  return own;
}
