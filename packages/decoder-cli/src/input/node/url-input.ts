import type { IncomingMessage } from "node:http";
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
      for await (const chunk of await this.request()) {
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

  private async request(): Promise<IncomingMessage> {
    const { url } = this;
    const { get } = await (url.protocol === "https:" ? import("node:https") : import("node:http"));
    return new Promise((resolve, reject) => {
      const request = get(url, { timeout: TIMEOUT, agent: false }, (response) => {
        const { statusCode, statusMessage } = response;
        if (statusCode === 200) return resolve(response);
        const advice = statusCode === 401 ? "; pass the URL that serve() gave, with its token" : "";
        request.destroy(new Error(`the server answered ${statusCode} ${statusMessage}${advice}`));
      });
      request.on("timeout", () => request.destroy(new Error("the server does not answer")));
      request.on("error", reject);
    });
  }
}
