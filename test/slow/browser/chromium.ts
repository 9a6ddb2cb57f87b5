// Debian's Chromium, headless and with its own background traffic switched off.
import { chromium } from "playwright-core";
import { needProgram } from "../../support/needs.js";

const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/** A browser that closes when the test ends. Without Chromium, the test is skipped. */
export async function launchChromium(context) {
  const executablePath = needProgram(context, "chromium");
  const browser = await chromium.launch({ executablePath, args: OFFLINE });
  context.onTestFinished(() => browser.close());
  return browser;
}
