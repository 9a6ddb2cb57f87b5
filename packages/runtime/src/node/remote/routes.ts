// What `serve` answers, once a request has been admitted.

import type { IncomingMessage } from "node:http";
import { dump } from "../../dump/dump.js";
import { stats } from "../../dump/stats.js";
import { type Levels, levelMask, levelNames, setLevel } from "../../thread/levels.js";
import { state } from "../../thread/state.js";

const MAX_BODY_SIZE = 16384;

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

interface LevelSettings {
  level?: Levels;
  tags?: Record<string, Levels>;
}

/** Bytes, or else a value to send as JSON. */
export async function answer(request: IncomingMessage, path: string): Promise<unknown> {
  const route = `${request.method} ${path}`;
  if (route === "GET /dump") return dump();
  if (route === "GET /stats") return stats();
  if (route === "PUT /levels") applySettings(JSON.parse(await readBody(request)));
  else if (route !== "GET /levels") {
    const status = ["/dump", "/stats", "/levels"].includes(path) ? 405 : 404;
    throw new Refusal(status, "the routes are GET /dump, GET /stats, GET /levels and PUT /levels");
  }
  return currentLevels();
}

function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_SIZE) chunks.push(chunk);
      else reject(new Refusal(413, `a request may have at most ${MAX_BODY_SIZE} bytes`));
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString().trim())).on("error", reject);
  });
}

/** Tags that were switched singly are listed by name. All others have `level`. */
function currentLevels(): LevelSettings {
  const tags = (state.tagNames ?? []).flatMap((tag, index) =>
    state.on[index] === state.levels ? [] : [[tag, levelNames(state.on[index])]],
  );
  return { level: levelNames(state.levels), tags: Object.fromEntries(tags) };
}

function applySettings(settings: LevelSettings): void {
  const isObject = (value: unknown): boolean =>
    typeof value === "object" && !!value && !Array.isArray(value);
  const { level, tags = {}, ...others } = isObject(settings) ? settings : { tags: null };
  if (!tags || !isObject(tags) || Object.keys(others).length) {
    throw new Refusal(400, 'send an object such as {"level": "info", "tags": {"Net": "debug"}}');
  }
  // All are checked first, so that a refused request changes nothing.
  for (const levels of Object.values(tags)) levelMask(levels);
  if (level !== undefined) setLevel(level);
  for (const [tag, levels] of Object.entries(tags)) setLevel(levels, tag);
}
