// The page's entry point: it loads the log, and again whenever files are added.
import { escapeControls } from "@mlog/format/render";
import { loadLog } from "../log/load.js";
import { type Sources, unpackSources, withFile } from "../log/sources.js";
import { App } from "./app.js";
import { byId, element, fill } from "./dom.js";
import { watchFiles } from "./files.js";
import { counted } from "./labels.js";
import { watchTheme } from "./theme.js";

/** How long the page may go without drawing, in milliseconds. */
const MAX_BUSY = 50;

const progress = byId<HTMLProgressElement>("progress");
let lastPause = performance.now();
let app: App | undefined;

function pause(done: number): Promise<void> | undefined {
  if (performance.now() - lastPause < MAX_BUSY) return undefined;
  progress.hidden = false;
  progress.value = done;
  // A timer would be slowed to one a second in a background tab.
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      lastPause = performance.now();
      resolve();
    };
    port2.postMessage(0);
  });
}

function notify(done: string, errors: string[]): void {
  fill(byId("notice-text"), [
    ...errors.map((error) => element("p", "loss", escapeControls(error))),
    done && element("p", "", done),
  ]);
  byId("notice").hidden = false;
}

/** Takes the text out of the page, so that its memory is freed. */
function takeText(id: string): string {
  const node = byId(id);
  node.remove();
  return node.textContent ?? "";
}

async function start(): Promise<void> {
  let sources = await unpackSources(takeText("contents"), takeText("blocks"));
  let log = await loadLog(sources, pause);
  progress.hidden = byId("loading").hidden = true;
  byId("app").hidden = false;
  app = new App(sources, log);

  async function add(files: File[]): Promise<void> {
    const errors: string[] = [];
    let next: Sources = sources;
    for (const file of files) {
      try {
        next = await withFile(next, file, pause);
      } catch (error) {
        errors.push(`Not added: ${(error as Error).message}`);
      }
    }
    if (next === sources) return notify("", errors);
    const before = log.records;
    log = await loadLog(next, pause, true);
    sources = next;
    app?.show(sources, log);
    const added = counted(files.length - errors.length, "file");
    notify(`Added ${added}, with ${counted(log.records - before, "new record")}.`, errors);
  }

  // One drop at a time, since each builds on the one before.
  let queue = Promise.resolve();
  watchFiles((files) => {
    queue = queue
      .then(() => add(files))
      .catch((error: Error) => notify("", [`Not added: ${error.message}`]))
      .then(() => {
        progress.hidden = true;
      });
  });
  byId("close-notice").onclick = () => {
    byId("notice").hidden = true;
  };
}

watchTheme(() => app?.drawCharts());
byId("loading-title").textContent = "Decoding the log…";
byId("loading-text").textContent = "";
start().catch((error: Error) => {
  progress.hidden = byId("app").hidden = true;
  byId("loading").hidden = false;
  byId("loading-title").textContent = "This report cannot be read";
  byId("loading-text").textContent =
    `Write it again with mlog-decode --html. The cause: ${error.message}`;
});
