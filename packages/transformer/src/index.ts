export type { Options } from "./project/options.js";
export { default } from "./tsc/transformer.js";
