// What transformed code calls. Libraries publish such code, so these never change their meaning.

export { $hide, $redact, $scrub } from "./emitted/redact.js";
export { $release } from "./emitted/release.js";
export { $0, $1, $2, $3, $4, $5, $fields, $n, $on } from "./emitted/writers.js";
export { $clock, $microseconds } from "./options/clock.js";
export { $context } from "./options/context.js";
export { $init } from "./options/init.js";
export { $level } from "./options/level.js";
export { $memory } from "./options/memory.js";
export { $name } from "./options/name.js";
export { $sink } from "./options/sink.js";
export { $size } from "./options/size.js";
export { $tag } from "./thread/levels.js";
