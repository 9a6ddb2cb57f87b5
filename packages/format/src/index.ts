// What the runtime, the transformer and the decoder must agree on. The build copies it into each.
export * from "./map/hints.js";
export * from "./map/map.js";
export * from "./map/parse-map.js";
export * from "./map/text.js";
export * from "./secrets/names.js";
export * from "./secrets/urls.js";
export * from "./wire/block.js";
export * from "./wire/crc.js";
export * from "./wire/levels.js";
export * from "./wire/line.js";
export * from "./wire/logger-call.js";
export * from "./wire/reader.js";
export * from "./wire/release.js";
export * from "./wire/skim.js";
export * from "./wire/tag.js";
export * from "./wire/wide-crc.js";
export * from "./wire/wire.js";
