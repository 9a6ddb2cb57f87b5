// The two system calls that Node lacks, through the optional package koffi.

import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import { describe } from "../../host/messages.js";

interface Koffi {
  load(library: null): { func(signature: string): (...args: unknown[]) => unknown };
  view(pointer: unknown, size: number): ArrayBuffer;
  address(pointer: unknown): bigint;
  errno(): number;
}

export interface Libc {
  /** Takes the file's lock, which lasts until the descriptor is closed. False if another has it. */
  tryLock(fd: number): boolean;
  /** Maps the file, shared and writable, for the rest of the process. */
  map(fd: number, size: number): ArrayBuffer;
}

/** These are the same on each supported system. */
const PROT_READ_WRITE = 3;
const MAP_SHARED = 1;
const LOCK_EX_NB = 6;
const SYSTEMS = ["linux", "darwin", "freebsd"];

export function loadLibc(): Libc {
  if (!SYSTEMS.includes(process.platform)) {
    throw new Error(
      `mlog: mappedBuffer() works on Linux, macOS and FreeBSD, not on ${process.platform}; use dumpOnCrash() or fileSink()`,
    );
  }
  const koffi = loadKoffi();
  const libc = koffi.load(null);
  const flock = libc.func("int flock(int fd, int operation)");
  const mmap = libc.func(
    "void *mmap(void *at, size_t size, int protection, int flags, int fd, long offset)",
  );
  return {
    tryLock(fd: number): boolean {
      if (flock(fd, LOCK_EX_NB) === 0) return true;
      const errno = koffi.errno();
      if (errno === constants.errno.EWOULDBLOCK) return false;
      throw systemError("flock", errno);
    },
    map(fd: number, size: number): ArrayBuffer {
      const pointer = mmap(null, size, PROT_READ_WRITE, MAP_SHARED, fd, 0);
      // Failure is the address -1, and a real mapping starts on a page.
      if (koffi.address(pointer) & 1n) throw systemError("mmap", koffi.errno());
      return koffi.view(pointer, size);
    },
  };
}

function systemError(call: string, errno: number): Error {
  // `util.getSystemErrorName` does not know ENOLCK, which is how `flock` fails on NFS.
  const code = Object.entries(constants.errno).find(([, number]) => number === errno)?.[0];
  return Object.assign(new Error(`${call} failed with ${code ?? `errno ${errno}`}`), { code });
}

/** Looked up at run time, so that a bundler neither needs koffi nor takes it in. */
function loadKoffi(): Koffi {
  const self = typeof __filename === "string" ? __filename : import.meta.url;
  for (const base of [self, join(process.cwd(), "package.json")]) {
    let koffi: Partial<Koffi> & { version?: string };
    try {
      koffi = createRequire(base)("koffi");
    } catch (error) {
      if (
        !/^(MODULE_NOT_FOUND|ERR_INVALID_ARG_VALUE)$/.test(
          `${(error as NodeJS.ErrnoException).code}`,
        )
      ) {
        throw new Error(`mlog: mappedBuffer() could not load koffi: ${describe(error)}`);
      }
      continue;
    }
    if (koffi.view) return koffi as Koffi;
    throw new Error(
      `mlog: mappedBuffer() needs koffi 2.11 or later, and this is ${koffi.version}; run \`npm install koffi@latest\``,
    );
  }
  throw new Error("mlog: mappedBuffer() needs the package koffi; run `npm install koffi`");
}
