import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";
import { findNewest } from "../ring/resume.js";
import { checkRingSize } from "../ring/ring.js";
import { archive } from "./archives.js";
import { loadLibc } from "./libc.js";

/**
 * A file as memory for `init({ buffer })`. The system keeps what is written there even if the
 * process is killed, and the file decodes as it is. A ring of another size becomes an archive.
 */
export function mappedBuffer(path: string, size: number): ArrayBuffer {
  checkRingSize(size);
  const libc = loadLibc();
  mkdirSync(dirname(path), { recursive: true });
  // The lock has a descriptor of its own, which Node closes when this thread ends. That of the
  // mapping would hold it until the process does.
  const lock = openSync(path, constants.O_RDONLY | constants.O_CREAT, 0o600);
  let fd: number | undefined;
  let buffer: ArrayBuffer | undefined;
  try {
    if (!libc.tryLock(lock)) {
      throw new Error(
        `mlog: another process or thread has its ring in ${path}; give each its own file`,
      );
    }
    fd = openSync(path, constants.O_RDWR | constants.O_CREAT, 0o600);
    // Another process has made an archive of the file that this one locked.
    if (fstatSync(fd).ino !== fstatSync(lock).ino) return mappedBuffer(path, size);
    const fits = fstatSync(fd).size === size;
    const mapped = fits ? libc.map(fd, size) : undefined;
    const bytes = mapped ? new Uint8Array(mapped) : readFileSync(fd);
    const isRing = findNewest(bytes) !== undefined;
    if (!isRing && !isBlank(bytes)) {
      throw new Error(
        `mlog: ${path} is not a ring that this release can continue; move it, or choose another path`,
      );
    }
    if (mapped) buffer = mapped;
    else if (isRing) archive(path);
    else buffer = libc.map(allocate(fd, size), size);
  } finally {
    if (fd !== undefined) closeSync(fd);
    if (!buffer) closeSync(lock);
  }
  return buffer ?? mappedBuffer(path, size);
}

/** Empty, or killed while it wrote its first header: the magic number comes last. */
function isBlank(bytes: Uint8Array): boolean {
  const zeros = Buffer.alloc(65536);
  const isZero = (part: Uint8Array): boolean =>
    zeros.compare(part, 0, part.length, 0, part.length) === 0;
  for (let at = 128; at < bytes.length; at += zeros.length) {
    if (!isZero(bytes.subarray(at, at + zeros.length))) return false;
  }
  return isZero(bytes.subarray(0, 4));
}

/** Writes every byte now: on a full disk, touching a hole in a mapped file kills the process. */
function allocate(fd: number, size: number): number {
  const zeros = Buffer.alloc(Math.min(size, 1 << 20));
  ftruncateSync(fd);
  for (let at = 0; at < size; )
    at += writeSync(fd, zeros, 0, Math.min(zeros.length, size - at), at);
  return fd;
}
