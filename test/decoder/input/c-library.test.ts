import { createSocket } from "node:dgram";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { needShared } from "../../support/needs.js";
import { Scratch } from "../../support/project.js";
import { C_MAP, cPacket, join, read, startDecoder } from "./logs.js";

const VALUE = 0x4000_0000;
// The last two values read "MLOG" and end with "M".
const packets = [
  cPacket(0x601000, 0x601001 | VALUE, 0xffff_ffff),
  cPacket(0x601002, 0x601001 | VALUE, 0x4d4c4f47, 0x601001 | VALUE, 77),
];
const LINES = [
  "info Motor_Control Spinning up",
  "warn Motor_Control Speed is 4294967295",
  "error Main ENSURE Stage II is on",
  "warn Motor_Control Speed is 1296846663",
  "warn Motor_Control Speed is 77",
];
const linesOf = ({ records }) => records.map(({ level, tag, msg }) => `${level} ${tag} ${msg}`);
const app = new Scratch({ "motor.bin": join(packets), "motor.mlogmap": C_MAP });

async function receive(datagrams, last, ...args) {
  const run = startDecoder(app, "--listen", "0", ...args);
  const [, port] = await run.waitFor(/udp:\/\/127\.0\.0\.1:(\d+)\n/);
  const socket = createSocket("udp4");
  onTestFinished(() => socket.close());
  for (const datagram of datagrams)
    await new Promise((sent) => socket.send(datagram, Number(port), "127.0.0.1", sent));
  await run.waitFor(last);
  return run.stop();
}

test("packets decode in any chunks, as hex too, and with a map as Windows saves it", () => {
  const maps = Buffer.from(`\ufeff${C_MAP.replaceAll("\n", "\r\n")}`, "utf16le");
  for (const step of [1, 7, Infinity])
    expect(linesOf(read(join(packets), { step, maps }))).toEqual(LINES);
  expect(
    linesOf(read(packets.map((packet) => packet.toString("hex")).join("\n"), { maps })),
  ).toEqual(LINES);
});

test("the map of the same name is found beside the file", () => {
  expect(linesOf(app.records("motor.bin"))).toEqual(LINES);
});

test("records that come over UDP have the time of their arrival", async () => {
  vi.stubEnv("NODE_OPTIONS", "--import=data:text/javascript,Date.now=()=>1.8e12");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { stdout, status } = await receive(
    packets,
    /is 77/,
    "--map",
    "motor.mlogmap",
    "--format",
    "json",
  );
  const records = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect([linesOf({ records }), status]).toEqual([LINES, 0]);
  expect(records.map(({ time }) => time)).toEqual(LINES.map(() => 1.8e12));
});

test("a cut packet costs only its unfinished record", () => {
  for (let length = 11; length < 18; length++) {
    const result = read(join(packets[0].subarray(0, length), packets[1]), { maps: C_MAP });
    expect(linesOf(result)).toEqual(LINES.toSpliced(1, 1));
    expect(result.remarks).toEqual([
      expect.stringMatching(/^damage: .* at byte 10: the packet is truncated/),
    ]);
  }
});

test("addresses that the map lacks are put down to a position-independent executable", () => {
  const { remarks } = read(cPacket(0x1557_8061, 0x1557_8062), { maps: C_MAP });
  expect(remarks).toEqual([
    expect.stringMatching(/^unknown: 2 of 2 records .*position-independent executable.*-no-pie/),
  ]);
});

test("a bad line of a map is named", () => {
  expect(() => read(packets[0], { maps: `${C_MAP}601003 main\n` })).toThrow(
    /the map:4: expected an address and MLOG_.*"601003 main"/,
  );
  expect(() => read(packets[0], { maps: `${C_MAP}601002 MLOG_A_II_B___\n` })).toThrow(
    /the map:4: an earlier line has the address 601002/,
  );
});

test("the C library's own capture gives its receiver's lines, from a file and over UDP", async (context) => {
  const path = (name) => needShared(context, `original-mlog/primes.${name}`);
  const expected = readFileSync(path("expected.txt"), "utf8").trim().split("\n");
  const flags = ["--map", path("mlogmap"), "--format", "mlog"];
  const datagrams = readFileSync(path("datagrams.hex"), "utf8")
    .trim()
    .split("\n")
    .map((line) => Buffer.from(line, "hex"));
  expect(expected).toHaveLength(171);
  for (const { stdout, status } of [
    app.decode([path("bin"), ...flags]),
    await receive(datagrams, /Exiting/, ...flags),
  ]) {
    // The first column is the time since the start.
    expect([
      stdout
        .trim()
        .split("\n")
        .map((line) => line.replace(/^\s*\d+\.\d{3}\s+/, "")),
      status,
    ]).toEqual([expected, 0]);
  }
});
