import { render } from "preact";
import { App } from "./App.tsx";
import { explain } from "./engine/thread.ts";
import { handleKey, rescueFocus } from "./input/keyboard.ts";
import { listenForTransfers } from "./input/transfers.ts";
import { startLoop } from "./modes/embed/embedding.ts";
import { connectPresenting } from "./modes/present/presenting.ts";
import { connect } from "./state/app.ts";
import { followSteps } from "./state/following.ts";
import { isEmbedded, mode } from "./state/mode.ts";
import { openAtStart } from "./state/opening.ts";
import { followLinks, openLink } from "./state/routing.ts";
import { openServedFile } from "./state/served.ts";
import { connectVerdicts } from "./state/verdicts.ts";

async function start(root: HTMLElement): Promise<void> {
  try {
    await openAtStart();
  } catch (error) {
    root.replaceChildren();
    render(
      <p class="splash" role="alert">
        Cyclescope could not start. {explain(error)}
      </p>,
      root,
    );
    return;
  }
  connect();
  connectVerdicts();
  followSteps();
  connectPresenting();
  await openLink();
  followLinks();
  root.replaceChildren();
  render(<App />, root);
  addEventListener("keydown", handleKey);
  addEventListener("keyup", rescueFocus);
  if (mode.value === "embed") await startLoop();
  if (!isEmbedded) listenForTransfers();
  await openServedFile();
}

void start(document.getElementById("app") ?? document.body);
