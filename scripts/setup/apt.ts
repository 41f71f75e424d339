import { announce, output, run, TaskError, which } from "../shell.ts";

export function hasApt(): boolean {
  return which("apt-get") !== undefined && which("dpkg-query") !== undefined;
}

function isInstalled(name: string): boolean {
  return output(["dpkg-query", "--status", name])?.includes("install ok installed") ?? false;
}

const THIS_SYSTEM = { isInstalled, isAdministrator: process.getuid?.() === 0 };

/** Installs those of the Debian `packages` that are missing, or says how if we may not. */
export function ensurePackages(packages: string[], purpose: string, system = THIS_SYSTEM): void {
  const missing = packages.filter((name) => !system.isInstalled(name));
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (!system.isAdministrator) {
    throw new TaskError(
      `Installing ${purpose} needs administrator rights. Run this, then try again:\n\n` +
        `  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    );
  }
  announce(`Installing ${purpose}: ${missing.join(", ")}`);
  run(["apt-get", "update"]);
  run(["apt-get", ...install], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
