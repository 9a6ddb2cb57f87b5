// The main entry as Node resolves it: the same exports, and a console sink that knows about pipes.

export * from "./index.js";
export { base64Sink } from "./node/base64-sink.js";
