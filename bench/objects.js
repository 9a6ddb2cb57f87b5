// What programs log beside numbers and short strings. `fields` is an object literal, which each
// contender gets in its own way, and `data` declares what it uses. `i` changes at every call.

/** As parsed from a socket or file, so that each string is flat and each object its own. */
const PARSED =
  "const parsed = (length, make) => JSON.parse(JSON.stringify(Array.from({ length }, (_, n) => make(n))));";

const WORDS = `${PARSED}
  const currencies = parsed(8, (n) => ["EUR", "USD", "GBP", "JPY", "CHF", "SEK", "CAD", "AUD"][n]);
  const roles = parsed(4, (n) => ["admin", "editor", "viewer", "guest"][n]);
  const names = parsed(4096, (n) => "user-" + ((n * 7919) % 100000));`;

/** Thrown in four places below six calls each. Making an error costs more than logging it. */
const ERRORS = `
  const make = (n) => Object.assign(new Error("connect ECONNREFUSED 10.0." + (n >> 8) + "." + (n & 255) + ":5432"), { code: "ECONNREFUSED" });
  const within = (depth, run) => (depth ? within(depth - 1, run) : run());
  const places = [function connect(n) { return make(n); }, function query(n) { return make(n); }, function rollBack(n) { return make(n); }, function ping(n) { return make(n); }];
  const errors = Array.from({ length: 4096 }, (_, n) => within(6, () => places[n & 3](n)));
  for (const error of errors) error.stack;`;

const LONG_STRINGS = `${PARSED}
  const bodies = parsed(4096, (n) => (n * 7919 + " the quick brown fox ").repeat(50).slice(0, 1000));`;

/** About 1,200 characters of JSON, with 54 keys. A quarter of the strings differ from one to the next. */
const MANIFESTS = `${PARSED}
  const versions = (names, n) => Object.fromEntries(names.split(" ").map((name, k) => [name, "^" + (k + 1) + "." + (k % 4 ? k : n % 40) + ".0"]));
  const manifests = parsed(256, (n) => ({
    name: "@shop/service-" + n, version: "2." + (n % 17) + "." + n, private: n % 2 === 0, type: "module",
    description: "Keeps the orders of region " + n + " and reports on them",
    main: "dist/index.js", types: "dist/index.d.ts", license: "MIT", files: ["dist", "README.md", "LICENSE"],
    keywords: ["orders", "service", "http", "queue", "region-" + n],
    repository: { type: "git", url: "git+https://example.com/shop/service-" + n + ".git" },
    engines: { node: ">=20" },
    exports: { ".": { types: "./dist/index.d.ts", import: "./dist/index.js" }, "./package.json": "./package.json" },
    scripts: { build: "tsc -p tsconfig.build.json", test: "vitest run --coverage", lint: "biome check src test", start: "node dist/main.js --port " + (3000 + n), clean: "rm -rf dist coverage" },
    dependencies: versions("fastify pg ioredis zod undici nanoid dayjs lodash-es jose dotenv amqplib prom-client", n),
    devDependencies: versions("typescript vitest @types/node @types/pg @biomejs/biome tsx esbuild supertest nock c8 husky rimraf", n),
  }));`;

export const OBJECT_SHAPES = [
  {
    name: "three named fields",
    fields: "{ orderId: i, total: i * 0.37, currency: currencies[i & 7] }",
    data: WORDS,
  },
  {
    name: "an object of five properties",
    fields:
      "{ user: { id: i, name: names[i & 4095], role: roles[i & 3], active: (i & 1) > 0, score: i * 0.37 } }",
    data: WORDS,
  },
  {
    name: "the same as an instance of a class",
    fields: "{ user: new User(i, names[i & 4095], roles[i & 3], (i & 1) > 0, i * 0.37) }",
    data: `${WORDS}
      class User {
        constructor(id, name, role, active, score) {
          this.id = id; this.name = name; this.role = role; this.active = active; this.score = score;
        }
      }`,
  },
  { name: "an array of five numbers", fields: "{ sizes: [i, i & 255, i >> 4, i & 7, i * 0.37] }" },
  { name: "an error with a stack and a code", fields: "{ err: errors[i & 4095] }", data: ERRORS },
  {
    name: "a never-repeated string of 1,000 characters",
    fields: "{ body: bodies[i & 4095] }",
    data: LONG_STRINGS,
  },
  {
    name: "an object like a package.json",
    fields: "{ manifest: manifests[i & 255] }",
    data: MANIFESTS,
  },
  {
    name: "an object of five properties, one redacted",
    fields:
      "{ user: { id: i, name: names[i & 4095], role: roles[i & 3], active: (i & 1) > 0, password: names[i & 2047] } }",
    data: WORDS,
    redacts: true,
  },
];
