import {
  appendFileSync,
  createWriteStream,
  fstatSync,
  readSync,
  renameSync,
  rmSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip, gzipSync } from "node:zlib";

/**
 * Replaces an archive by its gzipped form. Another process may still append to it: what lands
 * before the archive is deleted is added here, and what lands after, its writer writes again.
 */
export async function compress(path: string, mode: number): Promise<void> {
  const target = `${path}.gz`;
  // Two programs that start at once may both finish the same left-over archive.
  const temporary = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  const source = await open(path, "r");
  try {
    const input = source.createReadStream({ autoClose: false });
    await pipeline(input, createGzip(), createWriteStream(temporary, { mode }));
    // It has been pruned meanwhile.
    if (fstatSync(source.fd).nlink === 0) return;
    renameSync(temporary, target);
    rmSync(path, { force: true });
    const late = Buffer.alloc(fstatSync(source.fd).size - input.bytesRead);
    if (readSync(source.fd, late, 0, late.length, input.bytesRead))
      appendFileSync(target, gzipSync(late));
  } finally {
    rmSync(temporary, { force: true });
    await source.close();
  }
}
