import { before } from "./tsc/nest.js";
import mlog from "./tsc/transformer.js";
import { factory, version } from "./tsc/ts-jest.js";

export { type TransformOptions, type TransformResult, transform } from "./plugins/transform.js";
export type { Options } from "./project/options.js";

// ts-jest and the Nest CLI `require` this module, which gives them the function, and look for these
// on it. They are not part of the types. ts-jest copies the properties, so they must be enumerable.
Object.defineProperties(mlog, {
  name: { value: "mlog", enumerable: true },
  version: { get: version, enumerable: true },
  factory: { value: factory, enumerable: true },
  before: { value: before, enumerable: true },
});

export default mlog;
