import { execFileSync } from "node:child_process";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { needProgram } from "../../support/needs.js";
import { dumpOf, folderWith, join, read, steps, streamOf, writer } from "./logs.js";

const dump = dumpOf(150);
const array = new Uint8Array(dump);
const wrap = (text, width) => text.replace(new RegExp(`.{1,${width}}`, "g"), "$&\n");
const pairs = [...dump].map((byte) => byte.toString(16).padStart(2, "0"));
const whole = { maxArrayLength: null };

function consoleLines(bytes) {
  const lines = [];
  writer().base64Sink((line) => lines.push(line))(bytes);
  return lines;
}

function addressed(width, line) {
  const lines = [];
  for (let at = 0; at < dump.length; at += width)
    lines.push(line(at, pairs.slice(at, at + width), dump.toString("latin1", at, at + width)));
  return lines.join("\n");
}

const FORMS = {
  hex: dump.toString("hex"),
  "hex in capitals, with spaces": wrap(pairs.join(" ").toUpperCase(), 48),
  "hex that a terminal wrapped at an odd width": wrap(dump.toString("hex"), 79),
  "hex with a label": `dump: ${dump.toString("hex")}\n`,
  "an array in C": wrap(pairs.map((pair) => `0x${pair}, `).join(""), 72),
  base64: dump.toString("base64"),
  "base64 in lines": wrap(dump.toString("base64"), 76),
  "base64 wrapped at an odd width": wrap(dump.toString("base64"), 119),
  base64url: dump.toString("base64url"),
  "base64 in JSON": JSON.stringify({ dump: dump.toString("base64") }),
  "console lines": consoleLines(dump).join("\n"),
  "console lines in logcat": consoleLines(dump)
    .map((line) => `12-21 10:23:42.123  4711  4711 I ReactNativeJS: ${line}\n`)
    .join(""),
  "console lines in Chromium's log": consoleLines(dump)
    .map((line) => `[1221/102342.123:INFO:CONSOLE(1)] "${line}", source: app.js (1)\n`)
    .join(""),
  "a Uint8Array in Node": inspect(array, whole),
  "a Uint8Array in colour": inspect(array, { ...whole, colors: true }),
  "a Uint8Array with a label": `[10:23:42] dump is ${inspect(array, whole)}`,
  "a Uint8Array in a browser": `Uint8Array(${array.length}) [${array.join(", ")}, buffer: ArrayBuffer(9), byteLength: 9]`,
  "a Uint8Array as a string": String(array),
  "a Uint8Array as JSON": JSON.stringify(array),
  "an array as indented JSON": JSON.stringify([...array], null, 2),
  "a Buffer as JSON": JSON.stringify(dump),
  "a Buffer in Node": `<Buffer ${pairs.join(" ")}>`,
  "gdb's x/xb": addressed(
    8,
    (at, bytes) => `0x7ffff7a${(0x10000 + at).toString(16)}:\t0x${bytes.join("\t0x")}`,
  ),
  "PowerShell's Format-Hex": addressed(
    16,
    (at, bytes, text) =>
      `${at.toString(16).padStart(8, "0")}   ${bytes.join(" ").padEnd(47)}  `.toUpperCase() +
      text.replace(/[^ -~]/g, "."),
  ),
};

const crlf = (text) => text.replaceAll("\n", "\r\n");
const SAVED = {
  "as it is": (text) => text,
  "with CR alone, and blank lines at the end": (text) => `${text}\n \n\n`.replaceAll("\n", "\r"),
  "with a BOM and CRLF": (text) => `\ufeff${crlf(text)}`,
  "in UTF-16, as by PowerShell": (text) =>
    Buffer.from(`\ufeff${crlf(text.trimEnd())}\r\n`, "utf16le"),
  "with no-break spaces, as pasted from mail": (text) => text.replaceAll(" ", "\u00a0"),
  "in big-endian UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le").swap16(),
};

function expectWhole(text) {
  for (const [how, save] of Object.entries(SAVED)) {
    for (const step of how.includes("PowerShell") ? [Infinity, 1] : [Infinity]) {
      const { messages, remarks, texts } = read(save(text), { step });
      expect({ messages, remarks, texts }, how).toEqual({
        messages: steps(0, 150),
        remarks: [],
        texts: [],
      });
    }
  }
}

test.for(Object.keys(FORMS))("%s decodes, however it is saved", (form) => expectWhole(FORMS[form]));

const TOOLS = [
  "xxd",
  "xxd -p",
  "xxd -g1 -u -c 24",
  "xxd -a",
  "xxd -i",
  "hexdump -C",
  "hexdump",
  "od -Ax -tx1z",
  "base64",
];

describe.for(TOOLS)("what %s prints", (command) => {
  const [tool, ...args] = command.split(" ");
  const print = (context, input) =>
    execFileSync(needProgram(context, tool), args, { input, encoding: "utf8" });

  test("of a dump decodes", (context) => expectWhole(print(context, dump)));

  test("of equal lines, an odd length and a ring amid zeros decodes", (context) => {
    for (const size of [200, 201]) {
      const { log, dump, read: readBack } = writer();
      const zeros = new Uint8Array(size);
      log(1).write(1, 2, [zeros]);
      expect(read(print(context, dump())).records.map(({ values }) => values)).toEqual(
        readBack().records.map(({ values }) => values),
      );
      expect(read(print(context, dump())).remarks).toEqual([expect.stringMatching(/^unknown/)]);
    }
    const memory = new Uint8Array(100_000);
    writer({ size: undefined, buffer: memory.subarray(90_001, 94_097) }).log(150);
    expect(read(print(context, memory))).toMatchObject({
      messages: steps(0, 150),
      remarks: [],
      texts: [],
    });
  });
});

test("one line of megabytes decodes", () => {
  const stream = join(streamOf(20_000));
  for (const text of [stream.toString("base64"), stream.toString("hex"), stream.join(", ")])
    expect(read(text, { step: 5000 })).toMatchObject({
      messages: steps(0, 20_000),
      remarks: [],
      texts: [],
    });
});

test.for(["hex in capitals, with spaces", "base64 in lines", "a Uint8Array in Node"])(
  "the prompts around %s pass through",
  (form) => {
    expect(read(`$ node app.js\n${FORMS[form]}\ndone\n$ exit\n`)).toMatchObject({
      messages: steps(0, 150),
      remarks: [],
      texts: ["$ node app.js", "done", "$ exit"],
    });
  },
);

test("other output may stand between console lines", () => {
  const lines = consoleLines(dump).flatMap((line) => [line, "mlog: wrote app.mlog:1234"]);
  const { messages, remarks, texts } = read(lines.join("\n"));
  expect([messages, remarks, texts.length]).toEqual([steps(0, 150), [], lines.length / 2]);
});

test.for([
  ["hex", (bytes) => wrap(bytes.toString("hex"), 60)],
  ["base64", (bytes) => wrap(bytes.toString("base64"), 76)],
  ["console lines", (bytes) => consoleLines(bytes).join("\n")],
])("a character that is missing from %s costs one block", ([, print]) => {
  const text = print(join(streamOf(400)));
  const at = text.indexOf("\n", text.length / 2) + 10;
  const { messages, remarks } = read(text.slice(0, at) + text.slice(at + 1));
  const lost = Number(/^lost: (\d+) records/.exec(remarks.at(-1))[1]);
  expect([messages.length + lost, messages.at(-1), lost < 70]).toEqual([
    400,
    steps(399, 400)[0],
    true,
  ]);
});

test("it says so when the console left bytes out", () => {
  expect(() => read(inspect(array))).toThrow(
    `the console left out the last ${dump.length - 100} bytes`,
  );
  expect(() => read(inspect(dump))).toThrow(
    `the console left out the last ${dump.length - 50} bytes`,
  );
  expect(() => read(`Uint8Array(900) [ ${array.slice(0, 10).join(", ")}, … ]`)).toThrow(
    "the console left out the rest",
  );
  const { messages, remarks } = read(
    inspect(new Uint8Array(dumpOf(400)), { maxArrayLength: 1200 }),
  );
  expect(messages).toEqual(steps(0, Math.max(1, messages.length)));
  expect(remarks[0]).toMatch(/^damage: the console left out/);
});

const latin1 = dump.toString("latin1");
test.for([
  [/converted to text/, Buffer.from(dump.toString())],
  [/converted to text/, Buffer.from(latin1)],
  [/converted to text/, Buffer.from(latin1.replace(/[\x80-\xff]/g, "?"))],
  [
    /UTF-16 text, as PowerShell's >/,
    Buffer.from(`\ufeff${crlf(latin1).replaceAll("\xf7", "≈")}`, "utf16le"),
  ],
  [/each LF in it became CRLF/, Buffer.from(crlf(latin1), "latin1")],
])("a mangled dump is refused with %s", ([cause, bytes]) => {
  const { stdout, stderr, status } = folderWith({ "dump.bin": bytes }).decode(["dump.bin"]);
  expect({ stdout, stderr, status }).toEqual({
    stdout: "",
    stderr: expect.stringMatching(cause),
    status: 2,
  });
});

test("text between blocks keeps its place, and is no damage", () => {
  const [first, second] = streamOf(100);
  const capture = join(
    "Boot ROM 1.2\r\n\x1b[32mok\x1b[0m\r\n",
    first,
    "Température: 5\n",
    Buffer.from("It is 5 \xb0C\n", "latin1"),
    "no newline",
    second,
    "Bye\n",
  );
  const { entries, remarks } = read(capture);
  const outline = entries
    .map((entry) => entry.text ?? "records")
    .filter((text, i, all) => text !== all[i - 1]);
  expect(outline).toEqual([
    "Boot ROM 1.2",
    "\x1b[32mok\x1b[0m",
    "records",
    "Température: 5",
    "It is 5 \ufffdC",
    "no newline",
    "records",
    "Bye",
  ]);
  expect(remarks).toEqual([]);
  expect(read(capture, { step: 1 }).entries).toEqual(entries);
});

test("neither a value nor passing text can forge a line or drive the terminal", () => {
  const run = writer({ clock: false });
  run.$2(4711, 2, 0, "a\nb\x1b[2J");
  const { stdout } = folderWith({ "dump.bin": join(run.dump(), "c\bd\x1b[2J\n") }).decode([
    "dump.bin",
  ]);
  expect(stdout).toBe("INFO   Global Step 0 of a\\nb\\u001b[2J\n| c\\u0008d\\u001b[2J\n");
});

test("a crash message that breaks into a block is kept", () => {
  const [first, second] = streamOf(100);
  const { texts, remarks } = read(
    join(first, second.subarray(0, 30), "\r\nGuru Meditation Error\r\nRebooting\r\n"),
  );
  expect(texts).toEqual(["Guru Meditation Error", "Rebooting"]);
  expect(remarks).toEqual([expect.stringMatching(/^damage: .* is truncated/)]);
});

test("ordinary text takes no match's place in --tail, and brings no --before", () => {
  const mlog = writer().log(2);
  mlog.$2(99, 5, 0, "failed");
  const app = folderWith({ "log.bin": join(mlog.log(3).dump(), "first text\nsecond text\n") });
  const indexes = (...flags) =>
    app.records("log.bin", "--level", "error", ...flags).records.map(({ values }) => values[0]);
  expect([indexes("--tail", "2"), indexes("--before", "1")]).toEqual([[0], [1, 0]]);
});
