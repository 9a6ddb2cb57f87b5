// Reads a report as a user sees it.
import { expect } from "vitest";
import { launchChromium } from "../browser/chromium.js";

/** Waits for what the page will show, however slow the machine is. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** The test fails if the page throws, breaks its policy or asks for anything but itself. */
export async function openPage(context, url, options = {}) {
  const browser = await launchChromium(context);
  const viewport = { width: 1280, height: 900 };
  const page = await browser.newPage({ viewport, timezoneId: "UTC", ...options });
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on("request", (request) => {
    if (!request.isNavigationRequest()) faults.push(`request: ${request.url()}`);
  });
  context.onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url);
  return Object.assign(page, { faults });
}

export async function openReport(context, url, options) {
  const page = await openPage(context, url, options);
  await page.locator("#app").waitFor();
  return page;
}

export const column = (page, name) => page.locator(`#list .row > .${name}`).allTextContents();
export const messages = (page) => column(page, "message");
export const count = (page) => page.textContent("#records-count");
export const fragment = (page) =>
  page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));

/** The open record's facts, by their names. */
export function facts(page) {
  return page.$$eval("#details dt", (names) =>
    Object.fromEntries(
      names.map((name) => [name.textContent, name.nextSibling.firstChild.textContent]),
    ),
  );
}

/** The point at this share of a chart's width. */
export async function pointIn(page, chart, share) {
  const { x, y, width, height } = await page.locator(`#${chart} .u-over`).boundingBox();
  return [x + width * share, y + height / 2];
}

/** The shares of a chart's width at which one of the style sheet's colours is drawn. */
export function painted(page, chart, colour) {
  return page.evaluate(
    ([id, name]) => {
      const canvas = document.querySelector(`#${id} canvas`);
      const area = document.querySelector(`#${id} .u-over`);
      const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
      const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
      const { data, width } = canvas
        .getContext("2d")
        .getImageData(area.offsetLeft, 0, area.clientWidth, area.offsetTop + area.clientHeight);
      const found = new Set();
      for (let at = 0; at < data.length; at += 4) {
        const isNear = wanted.every((value, i) => Math.abs(data[at + i] - value) < 12);
        if (isNear && data[at + 3] > 40) found.add(((at / 4) % width) / width);
      }
      return [...found].sort((a, b) => a - b);
    },
    [chart, colour],
  );
}

/** Drops files, given as { name: bytes or text }, on the page and returns what it says. */
export async function drop(page, files) {
  const all = Object.entries(files).map(([name, data]) => [name, [...Buffer.from(data)]]);
  const dataTransfer = await page.evaluateHandle((list) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of list) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, all);
  await page.dispatchEvent("body", "dragover", { dataTransfer });
  expect(await page.isVisible("#drop")).toBe(true);
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
  await page.locator("#notice").waitFor();
  const lines = await page.locator("#notice p").allTextContents();
  await page.dispatchEvent("#close-notice", "click");
  return lines;
}
