// What the runtime, the transformer and the decoder must agree on. The build copies it into each.
export * from "./block.js";
export * from "./crc.js";
export * from "./hints.js";
export * from "./levels.js";
export * from "./line.js";
export * from "./logger-call.js";
export * from "./map.js";
export * from "./parse-map.js";
export * from "./reader.js";
export * from "./release.js";
export * from "./secrets.js";
export * from "./skim.js";
export * from "./tag.js";
export * from "./text.js";
export * from "./wire.js";
