// What the decoder and the transformer use of the runtime's work with files, pipes and sockets.

export { ConsoleWriter } from "./console-writer.js";
export { takeUdpError, unsentBytesOf } from "./descriptors.js";
export { flushEarly } from "./pace.js";
export { renameWithRetries } from "./rename.js";
export { RotatingFile, type WriteError } from "./rotating-file.js";
export { say } from "./stdio.js";
