import { join } from "node:path";
import { announce, output, run, TaskError, which } from "../shell.ts";
import { cacheFolder } from "./cache.ts";

/** A Python that can import one of the benchmark's peers: the system's, or else one in the cache. */
export function ensurePython(library: "networkx" | "scipy"): string {
  const [system, folder] = [which("python3", "python"), cacheFolder(library)];
  if (!system) throw new TaskError(`The comparison with ${library} needs Python 3 on PATH.`);
  const own = join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  const ready = [system, own].find((python) => output([python, "-c", `import ${library}`]) !== undefined);
  if (ready) return ready;
  announce(`Installing ${library}`);
  run([system, "-m", "venv", folder]);
  run([own, "-m", "pip", "install", "--quiet", library]);
  return own;
}
