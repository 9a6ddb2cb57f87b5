import { useNative } from "./native.js";

export { type CrashOptions, dumpOnCrash } from "./crash/dump-on-crash.js";
export { mappedBuffer } from "./crash/mapped-buffer.js";
export { fastClock } from "./fast-clock.js";
export { type FileSinkOptions, fileSink } from "./file/file-sink.js";
export { streamSink } from "./network/stream-sink.js";
export { type UdpSinkOptions, udpSink } from "./network/udp-sink.js";
export { type ServeOptions, type Server, serve } from "./remote/serve.js";
export { withContext } from "./with-context.js";

useNative();
