// An application with two entries, a lazy chunk, a library, and functions of its own by the macros' names.
import { transform } from "mlog-ts/transformer";
import { MLOG, Scratch } from "../../support/project.js";

const sources = (runtime, isCommonJs) => ({
  "src/main.js": `import { MLOG_INFO } from "${runtime}";
import { tune } from "radio";
import { open } from "./net.js";
import { MLOG_WARN, names } from "./own.js";
MLOG_INFO(Program_started);
MLOG_WARN(names);
open(process.pid);
tune(process.pid);
import("./page.js").then((page) => page.show(process.pid));
`,
  "src/other.js": `import { MLOG_INFO } from "${runtime}";
MLOG_INFO("Another entry");
`,
  "src/net.js": `import { MLOG_ENSURE, MLOG_ERROR as fail, MLOG_INFO_VALUE } from "${runtime}";
export function open(port) {
  MLOG_INFO_VALUE("Port", port);
  if (port === 1) fail(\`Cannot open \${port}\`);
  MLOG_ENSURE(port > 0, "Port is set");
}
`,
  "src/page.js": `import * as mlog from "${runtime}";
export function show(id) {
  mlog.MLOG_WARN("Showing %d", id);
}
`,
  "src/own.js": `// MLOG_INFO(In_a_comment)
export const names = ["MLOG_INFO(1)", "a macro ran untransformed, so its text goes into the ring"];
export function MLOG_WARN(...values) {
  for (const value of values) globalThis.seen = [globalThis.seen, value];
}
`,
  "node_modules/radio/index.js": isCommonJs
    ? `const { MLOG_NOTICE } = require("${runtime}");
exports.tune = (channel) => {
  MLOG_NOTICE("Channel %d", channel);
};
`
    : `import { MLOG_NOTICE } from "${runtime}";
export const tune = (channel) => {
  MLOG_NOTICE("Channel %d", channel);
};
`,
});

/** The lines that call a macro, in each file that a test may leave untransformed. */
export const CALLS = {
  "src/net.js": [3, 4, 5],
  "src/page.js": [3],
  "node_modules/radio/index.js": [3],
};

/** Every file is transformed in place but those that are `missed`, so that any tool can bundle it. */
export function application({ runtime = "mlog-ts", isCommonJs = false, missed = [] }) {
  const files = sources(runtime, isCommonJs);
  const type = isCommonJs ? "commonjs" : "module";
  const app = new Scratch({
    ...files,
    "node_modules/radio/package.json": JSON.stringify({ name: "radio", type, main: "index.js" }),
  });
  for (const [name, code] of Object.entries(files)) {
    if (missed.includes(name)) continue;
    app.write({ [name]: transform(code, app.path(name), { root: app.folder }).code });
  }
  return app;
}

/** Runs `mlog check`, and adds the `file:line` that each error's source map leads to. */
export async function check(app, ...args) {
  const result = await app.start([MLOG, "check", ...args]).ended;
  const origins = [...result.stderr.matchAll(/: error: .* \(from (.*):\d+\)$/gm)].map(([, place]) =>
    place.replace(/^.*?(?=src\/|node_modules\/radio)/, ""),
  );
  return { ...result, origins: origins.sort() };
}
