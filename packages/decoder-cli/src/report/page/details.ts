import { isLoggerCall } from "@mlog/format";
import {
  escapeControls,
  fieldsOf,
  inspect,
  isUnknown,
  stackLines,
  type Value,
} from "@mlog/format/render";
import type { LogRecord } from "../../model/entries.js";
import { contextKey } from "../log/context-table.js";
import { recordAt } from "../log/records.js";
import { button, byId, element, fill } from "./dom.js";
import { numericFields } from "./fields.js";
import { counted, countText } from "./labels.js";
import type { Scene } from "./scene.js";
import { timeText } from "./time.js";
import { type Change, NO_FILTER, onlyContext } from "./view.js";

type Fact = [name: string, ...content: (Node | string | undefined)[]];

/** The open record: its message, fields, context, stacks and source. */
export function drawDetails(scene: Scene, change: Change): void {
  const { log, open, view } = scene;
  byId("details").hidden = open < 0;
  if (open < 0) return;
  const record = recordAt(log, open);
  const site = log.sites[log.rows.subject[open]];
  const numeric = numericFields(site);
  const fields = fieldsOf(record).map(([name, value]): Fact => {
    const field = numeric.find((each) => each.name === name);
    const plot = field && button("small", "Plot", () => change({ plot: field.key }));
    plot?.setAttribute("aria-label", `Plot ${field?.name}`);
    return [name, valueNode(value), plot];
  });
  const stack = stackLines(record.values).replace(/^ {4}/gm, "").trim();

  fill(byId("details-title"), [
    element("span", `level ${record.level}`, record.level),
    element("span", "", timeText(record.time ?? Number.NaN, view.utc, record.microseconds)),
  ]);
  const filter = (next: Partial<typeof view>) => (): void => {
    change(next);
    byId("list").focus();
  };
  const context = (record.context ?? []).map((field): Fact => {
    const key = contextKey(field);
    const only = button("small", "Only this", filter(onlyContext(key)));
    only.setAttribute("aria-label", `Only this: ${key}`);
    return [field[0], valueNode(field[1]), only];
  });
  fill(byId("details-body"), [
    element("p", "full-message", lines(record.msg)),
    ...section("Fields", fields.length ? [facts(fields)] : []),
    ...section("Context", context.length ? [facts(context)] : []),
    ...section("Stack", stack ? [stackBox(stack)] : []),
    ...section("Source", [facts(source(record))]),
    ...section("Record", [facts(origin(record))]),
    element(
      "div",
      "actions",
      button("", "Only this site", filter({ site: site.key })),
      button("", "Show among all records", filter(NO_FILTER)),
    ),
  ]);
  byId("details-body").scrollTop = 0;
}

function valueNode(value: Value): HTMLElement {
  return element("span", "", escapeControls(inspect(value)));
}

function source(record: LogRecord): Fact[] {
  const { site, id, tag } = record;
  if (isLoggerCall(id)) return [["logger", escapeControls(tag)]];
  if (!site) return [["ID", `${id}, which ${isUnknown(record) ? "no map lists" : "is built in"}`]];
  const all: [string, string][] = [
    ["location", site.file && `${site.file}:${site.line}:${site.column}`],
    ["function", site.function],
    ["package", site.package],
    ["tag", tag],
    ["ID", String(id)],
  ];
  return all.filter(([, text]) => text).map(([name, text]) => [name, escapeControls(text)]);
}

function origin({ writer, release, index, size }: LogRecord): Fact[] {
  const { name, process, thread, run } = writer;
  const parts = [name, process && `process ${process}`, thread && `thread ${thread}`, `run ${run}`];
  return [
    ["writer", escapeControls(parts.filter(Boolean).join(", "))],
    ...(release === undefined ? [] : [["release", escapeControls(release)] as Fact]),
    ["number", countText(index + 1)],
    ["size", counted(size, "byte")],
  ];
}

function section(title: string, content: Node[]): Node[] {
  return content.length ? [element("h3", "", title), ...content] : [];
}

function facts(all: Fact[]): HTMLElement {
  const pairs = all.flatMap(([name, ...content]) => [
    element("dt", "", escapeControls(name)),
    element("dd", "", ...content),
  ]);
  return element("dl", "", ...pairs);
}

/** Here a line break may be one. */
function lines(text: string): string {
  return text.split(/\r?\n/).map(escapeControls).join("\n");
}

function stackBox(stack: string): HTMLElement {
  const box = element("pre", "stack", stack);
  // It scrolls sideways, which takes focus where there is no mouse.
  box.tabIndex = 0;
  return box;
}
