export { type CrashOptions, dumpOnCrash } from "./dump-on-crash.js";
export { fastClock } from "./fast-clock.js";
export { type FileSinkOptions, fileSink } from "./file-sink.js";
export { mappedBuffer } from "./mapped-buffer.js";
export { type ServeOptions, type Server, serve } from "./serve.js";
export { streamSink } from "./stream-sink.js";
export { type UdpSinkOptions, udpSink } from "./udp-sink.js";
