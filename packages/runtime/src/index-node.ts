// The main entry as Node resolves it: the same exports, a console sink that knows about pipes, and
// knowledge of Node's own objects.

import { useNative } from "./node/native.js";

export * from "./index.js";
export { base64Sink } from "./node/base64-sink.js";
/** @internal A program for Node has the copier anyway, so its records always move. */
export { $memory as $size } from "./options/memory.js";

useNative();
