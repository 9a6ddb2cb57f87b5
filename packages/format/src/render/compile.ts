// How every record becomes a line. A format lays out a site's line once, as fixed text around slots
// for what changes. That is compiled to a template, which copies bytes and fills the slots.

import type { Hint } from "../map/hints.js";
import { hintCount, textOf } from "../map/map.js";
import { fieldsOf, firstNamed } from "../records/fields.js";
import type { LogRecord, Writer } from "../records/record.js";
import { ByteBuffer, type EncodedText, type Escape } from "../text/byte-buffer.js";
import { plainText } from "../values/inspect.js";
import { applyHint, isBare } from "../values/printf.js";
import { isError, type Value } from "../values/value.js";

/** Adds a record's line to the buffer, with its line break. */
export type Renderer = (out: ByteBuffer, record: LogRecord) => void;

/** Gives a record's line as a string, without its line break. */
export type Formatter = (record: LogRecord) => string;

/** Adds a part of a line that differs from record to record. */
export type Slot = (out: ByteBuffer, record: LogRecord) => void;

/** A line's parts, in order. Strings stand in it as they are, so they must be escaped already. */
export type Layout = string | Slot | readonly Layout[];

/**
 * All that a layout may depend on. Records with one signature share a template. Most sites have only
 * one signature, but a spread, a context or a cut record gives another.
 */
export interface Signature extends Pick<LogRecord, "id" | "level" | "tag" | "site" | "release"> {
  /** The name of each value. */
  names: readonly string[];
  /** The place of the first named field. The values before it are in the message. */
  firstNamed: number;
  /** Whether any value is an object, which may hold a stack. */
  hasObjects: boolean;
  /** The place of the first value that is an error, or -1. */
  firstError: number;
  /** The name of each field of the context. */
  contextNames: readonly string[];
}

interface Template {
  start: EncodedText;
  steps: { slot: Slot; after: EncodedText }[];
}

/** A tree with a level for each part of a signature, so that a look-up need not build a key. */
interface Branch {
  template: Template | undefined;
  children: Map<unknown, Branch> | undefined;
}

/** A bound on memory, since names can be data. */
const MAX_BRANCHES = 30000;
/** Names that are data never come again. Forgetting them early spares the garbage collector. */
const MAX_NAMES = 512;
const HALF_OF_PAIR = /\p{Cs}/u;

/** Makes the renderer of a format. It calls `layOut` when it meets a new signature. */
export function compile(layOut: (signature: Signature) => Layout): Renderer {
  let root = newBranch();
  let branches = 0;

  function child(parent: Branch, key: unknown): Branch {
    parent.children ??= new Map();
    let branch = parent.children.get(key);
    if (!branch) {
      branch = newBranch();
      parent.children.set(key, branch);
      branches++;
    }
    return branch;
  }

  function childByName(parent: Branch, name: string): Branch {
    if (parent.children && parent.children.size >= MAX_NAMES) parent.children = undefined;
    return child(parent, name);
  }

  /** A part that is as usual takes no step. Each list of names starts with a key of another type. */
  function branchOf(record: LogRecord): Branch {
    const { site, release, names, values, context } = record;
    let branch = release ? child(root, release) : root;
    branch = child(branch, site ?? record.id);
    if (!site) branch = child(child(branch, record.level), record.tag);
    if (names || values.length !== site?.fields.length) branch = child(branch, values.length);
    if (names) for (const name of names) branch = childByName(branch, name);
    if (hasObjects(values)) branch = child(child(branch, true), values.findIndex(isError));
    if (context) {
      branch = child(branch, null);
      for (const field of context) branch = childByName(branch, field[0]);
    }
    return branch;
  }

  return (out, record) => {
    if (branches > MAX_BRANCHES) {
      root = newBranch();
      branches = 0;
    }
    const branch = branchOf(record);
    branch.template ??= templateOf(layOut(signatureOf(record)));
    const { start, steps } = branch.template;
    out.add(start);
    for (let i = 0; i < steps.length; i++) {
      const { slot, after } = steps[i];
      slot(out, record);
      out.add(after);
    }
  };
}

function newBranch(): Branch {
  return { template: undefined, children: undefined };
}

function signatureOf(record: LogRecord): Signature {
  const { id, level, tag, site, release, values, context = [] } = record;
  return {
    id,
    level,
    tag,
    site,
    release,
    names: fieldsOf(record).map(([name]) => name),
    firstNamed: firstNamed(record),
    firstError: values.findIndex(isError),
    hasObjects: hasObjects(values),
    contextNames: context.map(([name]) => name),
  };
}

function hasObjects(values: readonly Value[]): boolean {
  for (let i = 0; i < values.length; i++) if (typeof values[i] === "object") return true;
  return false;
}

function templateOf(layout: Layout): Template {
  const texts = [""];
  const slots: Slot[] = [];
  function visit(part: Layout): void {
    if (typeof part === "string") {
      texts[slots.length] += part;
    } else if (typeof part === "function") {
      slots.push(part);
      texts.push("");
    } else {
      part.forEach(visit);
    }
  }
  visit([layout, "\n"]);
  return {
    start: ByteBuffer.encode(texts[0]),
    steps: slots.map((slot, i) => ({ slot, after: ByteBuffer.encode(texts[i + 1]) })),
  };
}

/** For an output that takes strings. */
export function formatterOf(render: Renderer): Formatter {
  const buffer = new ByteBuffer();
  return (record) => {
    render(buffer, record);
    buffer.size -= "\n".length;
    return buffer.takeText();
  };
}

/**
 * The record's `msg`. A site's fixed text is escaped here, once. The halves of a surrogate pair may
 * come from two values, or from a value and the text, and those must be escaped together.
 */
export function messageText({ site, names }: Signature, escaped: Escape): Layout {
  if (!site || names.length < hintCount(site) || HALF_OF_PAIR.test(site.text))
    return (out, { msg }) => out.addEscaped(msg, escaped);
  const { parts, hints } = textOf(site);
  const layout: Layout[] = [escaped(parts[0])];
  let first = 0;
  for (let next = 1; next <= hints.length; next++) {
    if (parts[next] === "" && next < hints.length) continue;
    layout.push(valuesSlot(hints.slice(first, next), first, escaped), escaped(parts[next]));
    first = next;
  }
  return layout;
}

/** One value of a message, or several with no text between them. */
function valuesSlot(hints: readonly Hint[], first: number, escaped: Escape): Slot {
  if (hints.length === 1 && isBare(hints[0])) {
    return (out, { values }) => {
      const value = values[first];
      if (typeof value === "number") out.addNumber(value);
      else out.addEscaped(typeof value === "string" ? value : plainText(value), escaped);
    };
  }
  return (out, { values }) => {
    let text = "";
    for (let i = 0; i < hints.length; i++) text += applyHint(hints[i], values[first + i]);
    out.addEscaped(text, escaped);
  };
}

/** A slot whose text depends only on the record's writer. */
export function writerSlot(describe: (writer: Writer) => string): Slot {
  const texts = new WeakMap<Writer, EncodedText>();
  let last: { writer: Writer; text: EncodedText } | undefined;
  return (out, { writer }) => {
    if (writer !== last?.writer) {
      last = { writer, text: texts.get(writer) ?? ByteBuffer.encode(describe(writer)) };
      texts.set(writer, last.text);
    }
    out.add(last.text);
  };
}
