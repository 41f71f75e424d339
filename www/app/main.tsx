import { render } from "preact";
import { playheads } from "../modes/compare/comparing.ts";
import { startLoop } from "../modes/embed/embedding.ts";
import { connect } from "../state/app.ts";
import { followSteps } from "../state/following.ts";
import { refineRoughLayouts } from "../state/layout.ts";
import { isEmbedded, mode } from "../state/mode.ts";
import { openAtStart, readCatalog } from "../state/opening.ts";
import { connectPresenting } from "../state/presenting.ts";
import { loadCurrent } from "../state/stored/drawings.ts";
import { connectVerdicts } from "../state/verdicts.ts";
import { formatNumber } from "../widgets/format.ts";
import { App } from "./App.tsx";
import { followAddress, keepHistory } from "./history.ts";
import { handleKey, rescueFocus } from "./keyboard.ts";
import { keepForOffline } from "./offline/registration.ts";
import { keyBefore, modeBefore, rememberForReload, resumeRun, resumeWriting } from "./reloading.ts";
import { openServedFile } from "./served.ts";
import { listenForTransfers } from "./transfers.ts";

/** If this fails before the page is rendered, `splash.ts` says why. */
async function start(root: HTMLElement): Promise<void> {
  // The first number loads the browser's locale data. That is done while the engine arrives, in a task of its own.
  setTimeout(() => formatNumber(0));
  const [stored] = await Promise.all([isEmbedded ? undefined : loadCurrent(keyBefore), readCatalog()]);
  openAtStart(stored);
  connect();
  connectVerdicts();
  followSteps();
  refineRoughLayouts();
  connectPresenting(playheads);
  await followAddress(modeBefore, resumeRun);
  await resumeWriting();
  rememberForReload();
  keepHistory();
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
