export { type TransformOptions, type TransformResult, transform } from "./plugins/transform.js";
export type { Options } from "./project/options.js";
export { default } from "./tsc/transformer.js";
