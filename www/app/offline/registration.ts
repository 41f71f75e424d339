import { effect } from "@preact/signals";
import { session } from "../../state/app.ts";
import { isEmbedded } from "../../state/mode.ts";

async function register(): Promise<void> {
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Without HTTPS, in a sandbox and in some private windows, the page works online only.
  }
}

/** Has the browser fetch and keep the rest of the site, once the first picture no longer competes with that. */
export function keepForOffline(): void {
  if (import.meta.env.DEV || isEmbedded || !location.protocol.startsWith("http")) return;
  effect(function (this: { dispose: () => void }) {
    if (!session.frame.value) return;
    this.dispose();
    void register();
  });
}
