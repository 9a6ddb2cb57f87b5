// Compressed input. test/slow/decoder/packed.test.ts has the files of the real programs.
import { brotliCompressSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decompressor } from "../../../packages/decoder-cli/src/input/node/decompressor.js";
import { folderWith, join, messagesIn, read, steps, streamOf, writer } from "./logs.js";

const app = folderWith();
const stream = join(streamOf(100));

test("brotli, gzip within gzip and a gzipped ring decode, and endless nesting is refused", () => {
  const [buffer, other] = [new Uint8Array(4096), join(streamOf(100))];
  writer({ size: undefined, buffer }).log(100);
  app.write({
    "in/a.mlog.br": brotliCompressSync(stream),
    "in/b.gz.gz": gzipSync(gzipSync(other)),
    "in/c.ring.gz": gzipSync(buffer),
    "in/unpacked.br": join(streamOf(100)),
    "in/deep.gz": [1, 2, 3, 4, 5].reduce((bytes) => gzipSync(bytes), stream),
  });
  const { stdout, stderr, status } = app.decode(["in"]);
  expect([messagesIn(stdout), status]).toEqual([steps(0, 100).flatMap((s) => [s, s, s, s]), 0]);
  expect(stderr).toMatch(/^[^\n]*skipped in.deep\.gz: it is compressed with gzip; unpack[^\n]*\n$/);
});

test.for([1, 300, Infinity])(
  "the library refuses a tar file that comes %d bytes at a time",
  (step) => {
    const header = Buffer.alloc(512);
    header.write("app.mlog");
    header.write("ustar\x0000", 257);
    expect(() => read(join(header, stream), { step })).toThrow("it is a tar archive; unpack it");
  },
);

async function unpack(name, bytes, step) {
  const decompressor = Decompressor.for(name);
  const output = [];
  for (let at = 0; at < bytes.length; at += step)
    for await (const part of decompressor.push(bytes.subarray(at, at + step))) output.push(part);
  for await (const part of decompressor.end()) output.push(part);
  return { plain: Buffer.concat(output), error: decompressor.error };
}

test.for([
  ["gzip", gzipSync],
  ["brotli", brotliCompressSync],
])("%s streams in a row give all their bytes, or a start of them and an error", ([name, pack]) => {
  const texts = [stream, Buffer.alloc(0), Buffer.alloc(300_000, "ab")];
  const packed = texts.map((text) => pack(text));
  const property = fc.asyncProperty(
    fc.array(fc.nat(2), { minLength: 1, maxLength: 4 }),
    fc.oneof(fc.integer({ min: 20, max: 600 }), fc.constant(Infinity)),
    fc.option(fc.nat(), { freq: 2 }),
    async (picks, step, cut) => {
      const whole = join(picks.map((i) => packed[i]));
      const last = packed[picks.at(-1)].length;
      const missing = cut === null || last === 1 ? 0 : 1 + (cut % (last - 1));
      const { plain, error } = await unpack(name, whole.subarray(0, whole.length - missing), step);
      const all = join(picks.map((i) => texts[i]));
      expect(error !== undefined).toBe(missing > 0);
      expect(plain.equals(missing ? all.subarray(0, plain.length) : all)).toBe(true);
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true });
});

test("what follows the padding after gzip data is read too", async () => {
  const packed = gzipSync(stream);
  const { plain, error } = await unpack("gzip", join(packed, Buffer.alloc(99), packed), Infinity);
  expect([plain.equals(join(stream, stream)), error]).toEqual([true, undefined]);
});
