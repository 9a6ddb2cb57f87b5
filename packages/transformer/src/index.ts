export type { Options } from "./project/options.js";
