// The main entry as Node resolves it: the same exports, a console sink that knows about pipes, and
// knowledge of Node's own objects.

import { offerRewrite } from "./api/first-release.js";
import { useNative } from "./node/use-native.js";

export * from "./index.js";
export { base64Sink } from "./node/base64-sink.js";

useNative();
offerRewrite();
