import { unescape as unescapeUrl } from "node:querystring";
import type { Item } from "../../model/block.js";
import { InputError, remark } from "../../model/entries.js";
import { failure, type Input, type InputContext, NamedReader } from "./input.js";
import { causeOf } from "./system-error.js";
import { Unpacker } from "./unpack.js";

/** The milliseconds between two dumps of a followed program, and those to wait for a silent server. */
const PERIOD = 1000;
const TIMEOUT = 30_000;

/** The dump of a program that runs `serve()`, or any other URL's contents. */
export class UrlInput implements Input {
  done = false;
  private readonly url: URL;
  /** The URL without its token, which must not end up in a log. */
  private readonly name: string;
  private asked: number | undefined;
  private hasAnswered = false;

  constructor(
    address: string,
    private readonly context: InputContext,
  ) {
    if (!URL.canParse(address)) throw new InputError(`${address.split("?")[0]} is not a valid URL`);
    this.url = new URL(address);
    if (this.url.pathname === "/") this.url.pathname = "/dump";
    this.name = this.url.origin + this.url.pathname;
  }

  async *read(): AsyncIterable<Iterable<Item>> {
    const { name, context } = this;
    if (this.asked !== undefined && performance.now() - this.asked < PERIOD) return;
    this.done = !context.follow;
    const unpacker = new Unpacker(new NamedReader(name, context), this.url.pathname);
    let size = 0;
    try {
      for await (const chunk of download(this.url)) {
        size += chunk.length;
        context.progress.done += chunk.length;
        yield* unpacker.push(chunk);
      }
    } catch (error) {
      this.done = true;
      if (size) yield unpacker.reader.damage(`the download broke off: ${causeOf(error)}`);
      else if (this.hasAnswered) yield [remark("notice", `${name} has gone: ${causeOf(error)}`)];
      else yield [failure(name, causeOf(error), context)];
      if (!size) return;
    }
    this.hasAnswered = true;
    this.asked = performance.now();
    yield* unpacker.end();
  }
}

/** It follows redirects. `fetch` carries neither the query nor a password to another origin. */
async function* download(url: URL): AsyncIterable<Uint8Array> {
  const connection = new AbortController();

  /** The limit is on silence. A large dump or a slow output may take any time in all. */
  function unlessSilent<T>(answer: Promise<T>): Promise<T> {
    const giveUp = (): void => connection.abort(new Error("the server does not answer"));
    const timer = setTimeout(giveUp, TIMEOUT);
    return answer.finally(() => clearTimeout(timer));
  }

  try {
    const response = await unlessSilent(request(url, connection.signal));
    const { status, statusText, body } = response;
    if (status !== 200 || !body) {
      const advice = status === 401 ? "; pass the URL that serve() gave, with its token" : "";
      throw new Error(`the server answered ${status} ${statusText}${advice}`);
    }
    const reader = body.getReader();
    for (;;) {
      const { done, value } = await unlessSilent(reader.read());
      if (done) return;
      yield value;
    }
  } catch (error) {
    // `fetch` says only "fetch failed" or "terminated" itself.
    throw (error as Error).cause ?? error;
  } finally {
    connection.abort();
  }
}

function request(
  { username, password, origin, pathname, search }: URL,
  signal: AbortSignal,
): Promise<Response> {
  // `fetch` would unpack a cut gzip stream without a word.
  const headers = new Headers({ "Accept-Encoding": "identity" });
  // It also refuses a URL with a password.
  if (username || password) {
    const credentials = Buffer.from(unescapeUrl(`${username}:${password}`));
    headers.set("Authorization", `Basic ${credentials.toString("base64")}`);
  }
  return fetch(origin + pathname + search, { headers, signal });
}
