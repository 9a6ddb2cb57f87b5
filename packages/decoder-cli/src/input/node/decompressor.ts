import type { Transform } from "node:stream";
import zlib from "node:zlib";

type Engine = Transform & zlib.Zlib;

/** Node has these from 22.15 on. */
const { createZstdDecompress, zstdCompressSync } = zlib as {
  createZstdDecompress?: () => Engine;
  zstdCompressSync?: (text: string) => Uint8Array;
};

const ENGINES: Record<string, (() => Engine) | undefined> = {
  gzip: zlib.createGunzip,
  brotli: zlib.createBrotliDecompress,
  zstd: createZstdDecompress,
};

/** Early releases of Node 20 unpack all that they are given, paused or not. So they are given little. */
const SLICE = 8192;
/** Past this many bytes of output, the engine waits for its reader. */
const MAX_WAITING = 262144;
const PROBE = "whole";

/** Turns compressed bytes into plain ones, in bounded memory. After an error, it gives no more. */
export class Decompressor {
  error: Error | undefined;
  private engine: Engine | undefined;
  private readonly output: Uint8Array[] = [];
  private waiting = 0;
  private wake: (() => void) | undefined;

  private constructor(
    readonly name: string,
    private readonly create: () => Engine,
  ) {}

  /** Returns nothing if this Node does not know that compression. */
  static for(name: string): Decompressor | undefined {
    const create = ENGINES[name];
    return create && new Decompressor(name, create);
  }

  async *push(chunk: Uint8Array): AsyncIterable<Uint8Array> {
    const whole = this.name === "gzip" && !this.engine && !this.error && gunzipWhole(chunk);
    if (whole) return yield whole;
    for (let at = 0; at < chunk.length && !this.error; ) {
      const engine = this.engine ?? this.start();
      const slice = chunk.subarray(at, at + SLICE);
      const before = engine.bytesWritten;
      yield* this.run(engine, (done) => engine.write(slice, done));
      const taken = engine.bytesWritten - before;
      at += taken;
      if (taken === slice.length) continue;
      // An engine stops after a frame or at padding, without a word. What follows needs a new one.
      if (!engine.bytesWritten) this.error ??= new Error("unknown bytes follow it");
      engine.destroy();
      this.engine = undefined;
      while (chunk[at] === 0) at++;
    }
  }

  async *end(): AsyncIterable<Uint8Array> {
    const { engine } = this;
    if (!engine || this.error) return;
    if (this.name === "zstd") await this.checkLastFrame(engine);
    else yield* this.run(engine, (done) => engine.end().on("close", done));
    engine.destroy();
  }

  /** Node's zstd takes a cut frame for a whole one. Only after a whole one can another be read. */
  private async checkLastFrame(engine: Engine): Promise<void> {
    let text = "";
    const probe = zstdCompressSync?.(PROBE);
    for await (const bytes of this.run(engine, (done) => engine.write(probe, done))) text += bytes;
    if (text !== PROBE) this.error = new Error("unexpected end of file");
  }

  private start(): Engine {
    const engine = this.create();
    engine.on("data", (bytes: Uint8Array) => {
      this.output.push(bytes);
      this.waiting += bytes.length;
      if (this.waiting > MAX_WAITING) engine.pause();
      this.wake?.();
    });
    engine.on("error", (error) => {
      this.error ??= error;
    });
    this.engine = engine.on("close", () => this.wake?.());
    return engine;
  }

  /** Gives the output until `action` is done. After an error, that never calls back. */
  private async *run(
    engine: Engine,
    action: (done: () => void) => void,
  ): AsyncIterable<Uint8Array> {
    let isDone = false;
    action(() => {
      isDone = true;
      this.wake?.();
    });
    for (;;) {
      // A paused engine holds some output back, which `read` hands to the listener.
      if (this.output.length || engine.read()) {
        this.waiting = 0;
        yield* this.output.splice(0);
      } else if (isDone || engine.closed) break;
      else {
        engine.resume();
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
      }
    }
    this.error ??= engine.errored ?? undefined;
  }
}

/** A small file needs no engine that stays, of which thousands would take much memory. */
function gunzipWhole(bytes: Uint8Array): Uint8Array | undefined {
  try {
    const options = { chunkSize: 1024, maxOutputLength: MAX_WAITING, info: true };
    const result: unknown = zlib.gunzipSync(bytes, options);
    const { buffer, engine } = result as { buffer: Uint8Array; engine: Engine };
    return engine.bytesWritten === bytes.length ? buffer : undefined;
  } catch {
    return undefined;
  }
}
