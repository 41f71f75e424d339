import { render } from "preact";
import { App } from "./App.tsx";
import { handleKey, rescueFocus } from "./input/keyboard.ts";
import { listenForTransfers } from "./input/transfers.ts";
import { startLoop } from "./modes/embed/embedding.ts";
import { connectPresenting } from "./modes/present/presenting.ts";
import { keepForOffline } from "./offline/registration.ts";
import { connect } from "./state/app.ts";
import { followSteps } from "./state/following.ts";
import { isEmbedded, mode } from "./state/mode.ts";
import { openAtStart } from "./state/opening.ts";
import { followLinks, openLink } from "./state/routing.ts";
import { openServedFile } from "./state/served.ts";
import { connectVerdicts } from "./state/verdicts.ts";

/** If this fails before the page is rendered, `splash.ts` says why. */
async function start(root: HTMLElement): Promise<void> {
  await openAtStart();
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
  keepForOffline();
}

void start(document.getElementById("app") ?? document.body);
