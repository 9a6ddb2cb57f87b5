import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";
import { describe } from "../../host/messages.js";
import { findRing } from "../../ring/memory.js";
import { checkRingSize } from "../../ring/ring.js";
import { archive } from "../file/archives.js";
import { isSameFile, statOf, statOrNothing } from "../io/identity.js";
import { ownName } from "../io/paths.js";
import { codeOf } from "../io/system.js";
import { type Libc, loadLibc } from "./libc.js";

/** NFS gives an exclusive lock only to a descriptor that may write. */
const FLAGS = constants.O_RDWR | constants.O_CREAT;
const ATTEMPTS = 20;
const CHUNK_SIZE = 65536;
/** No file system has smaller holes. */
const SECTOR_SIZE = 512;

/**
 * Maps a file into memory, for use as the ring buffer. The file keeps the records even if the
 * process is killed, and `mlog-decode` reads it as it is. If the file holds a ring of another size,
 * it is renamed first. This needs the package `koffi`.
 *
 * @example
 * init({ buffer: mappedBuffer("ring.bin", 2 ** 20) });
 */
export function mappedBuffer(path: string, size: number): ArrayBuffer {
  checkRingSize(size);
  const libc = loadLibc();
  const file = ownName(path) ?? path;
  mkdirSync(dirname(file), { recursive: true });
  if (statOrNothing(file)?.isFile() === false) {
    throw new Error(`mlog: mappedBuffer() needs a regular file, and ${path} is not one`);
  }
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    // The lock has a descriptor of its own, which Node closes when this thread ends. That of the
    // mapping would hold it until the process does.
    const lock = openSync(file, FLAGS, 0o600);
    let buffer: ArrayBuffer | undefined;
    try {
      takeLock(libc, lock, file, path);
      buffer = mapLocked(libc, lock, file, size);
    } finally {
      if (!buffer) closeSync(lock);
    }
    if (buffer) return buffer;
  }
  throw new Error(`mlog: other processes keep replacing ${path}; give each its own file`);
}

function takeLock(libc: Libc, fd: number, file: string, path: string): void {
  try {
    if (libc.tryLock(fd)) return;
  } catch (error) {
    if (fstatSync(fd).size === 0) discard(fd, file);
    throw new Error(`mlog: ${path} cannot be locked (${describe(error)}); use a local disk`);
  }
  throw new Error(
    `mlog: another process or thread has its ring in ${path}; give each its own file`,
  );
}

/** Returns nothing if the locked file has become an archive, here or in another process. */
function mapLocked(libc: Libc, lock: number, file: string, size: number): ArrayBuffer | undefined {
  const fd = openSync(file, FLAGS, 0o600);
  try {
    if (!isSameFile(statOf(fd), statOf(lock))) return undefined;
    if (fstatSync(fd).size === size) {
      const buffer = allocateAndMap(libc, fd, file, size);
      checkIsRing(new Uint8Array(buffer), file);
      return buffer;
    }
    if (checkIsRing(readFileSync(fd), file)) return void archive(file);
    ftruncateSync(fd);
    return allocateAndMap(libc, fd, file, size);
  } finally {
    closeSync(fd);
  }
}

/** False for a blank file. It throws for any other that is not a ring. */
function checkIsRing(bytes: Uint8Array, file: string): boolean {
  if (findRing(bytes)) return true;
  if (isBlank(bytes)) return false;
  throw new Error(
    `mlog: ${file} is not a ring that this release can continue; move it, or choose another path`,
  );
}

function allocateAndMap(libc: Libc, fd: number, file: string, size: number): ArrayBuffer {
  try {
    fillHoles(fd, size);
    return libc.map(fd, size);
  } catch (error) {
    if (isBlank(readFileSync(file))) discard(fd, file);
    const message = `mlog: ${file} cannot hold a ring of ${size} bytes (${describe(error)})`;
    throw Object.assign(new Error(message), { code: codeOf(error) });
  }
}

/** Empty, or killed while it wrote its first header: the magic number comes last. */
function isBlank(bytes: Uint8Array): boolean {
  const zeros = Buffer.alloc(CHUNK_SIZE);
  const isZero = (part: Uint8Array): boolean =>
    zeros.compare(part, 0, part.length, 0, part.length) === 0;
  for (let at = 128; at < bytes.length; at += zeros.length) {
    if (!isZero(bytes.subarray(at, at + zeros.length))) return false;
  }
  return isZero(bytes.subarray(0, 4));
}

/**
 * Writes every part of the file that could be a hole, or that it does not have yet. On a full disk,
 * touching a hole in a mapped file kills the process.
 */
function fillHoles(fd: number, size: number): void {
  const hole = Buffer.alloc(SECTOR_SIZE);
  const buffer = Buffer.alloc(CHUNK_SIZE);
  for (let at = 0; at < size; at += CHUNK_SIZE) {
    const chunk = buffer.subarray(0, size - at).fill(0);
    readSync(fd, chunk, 0, chunk.length, at);
    if (at + CHUNK_SIZE < size && !chunk.includes(hole)) continue;
    for (let done = 0; done < chunk.length; )
      done += writeSync(fd, chunk, done, chunk.length - done, at + done);
  }
}

/** Leaves nothing of a file without records, or at least gives its room back. */
function discard(fd: number, file: string): void {
  ftruncateSync(fd);
  try {
    rmSync(file);
  } catch {
    // It is a mount, or in a folder that is not the program's.
  }
}
