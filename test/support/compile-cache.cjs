// Preloaded into the tests' Node processes. Many of them load TypeScript, which V8 takes a fifth
// of a second to compile, and Node 20 has no compile cache. So the first to load a compiler saves
// V8's code for the others. Every other module loads as usual.
const fs = require("node:fs");
const Module = require("node:module");
const { dirname, join } = require("node:path");

const COMPILER = /[\\/](lib|dist)[\\/](typescript|_tsc)\.js$/;
const FOLDER = join(__dirname, "../node_modules/.cache/compiled");

function save(script, file) {
  const draft = `${file}.${process.pid}-${require("node:worker_threads").threadId}`;
  try {
    fs.mkdirSync(FOLDER, { recursive: true });
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, file);
  } catch {
    // A test has taken away this process's right to write. Another will save the code.
  }
}

function compileWithCache(source, filename) {
  const { createHash } = require("node:crypto");
  const { Script } = require("node:vm");
  // The tag changes with V8's version and flags.
  const tag = require("node:v8").cachedDataVersionTag();
  const file = join(FOLDER, `${createHash("sha1").update(source).digest("hex")}-${tag}`);
  const cachedData = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  const script = new Script(Module.wrap(source), { filename, cachedData });
  // By the end, the code includes the functions that were called.
  if (!cachedData) process.once("exit", () => save(script, file));
  return script.runInThisContext();
}

const { _compile } = Module.prototype;
Module.prototype._compile = function (source, filename, ...rest) {
  if (!COMPILER.test(filename)) return _compile.call(this, source, filename, ...rest);
  const parameters = [
    this.exports,
    Module.createRequire(filename),
    this,
    filename,
    dirname(filename),
  ];
  return compileWithCache(source, filename).apply(this.exports, parameters);
};
