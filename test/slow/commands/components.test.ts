// Components go through our rewrite, then through their framework's own compiler, and are rendered.

import { transformSync } from "esbuild";
import { compile } from "svelte/compiler";
import { expect, test } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { Project } from "../../../packages/transformer/src/project/project.js";
import { DUMP, refresh, textsOf } from "../../commands/support.js";
import { Scratch } from "../../support/project.js";

const VUE = `<template>
  <!-- <script>MLOG_INFO(In_a_comment)</script> -->
  <p :title="'MLOG_INFO'">😀 MLOG_INFO(Just_text) {{ count }}</p>
</template>

<script setup lang="ts" generic="T extends Set<string>">
import { MLOG_INFO } from "mlog-ts";
const count: number = 2;
MLOG_INFO(\`Set up \${count}\`)
</script>

<script lang="ts">
import { MLOG_TAG, MLOG_WARN } from "mlog-ts";
MLOG_TAG(Ui);
MLOG_WARN(Module_loaded);
</script>
<style>p::after { content: "<script>"; }</style>
`;

const SVELTE = `<svelte:head><script>var page = "<p>";</script></svelte:head>
<script lang="ts">
  import { MLOG_INFO } from "mlog-ts";
  const count: number = 2;
  MLOG_INFO(\`Set up \${count}\`)
</script>
{#if count > 1}<p>It's {"<script>"} MLOG_INFO(Just_text) {count}</p>{/if}
<script module lang="ts">
  import { MLOG_TAG, MLOG_WARN } from "mlog-ts";
  MLOG_TAG(Ui);
  MLOG_WARN(Module_loaded);
</script>
`;

const FRAMEWORKS = {
  vue: {
    code: VUE,
    places: ["15:1", "9:1"],
    compile(code) {
      const script = compileScript(parse(code).descriptor, { id: "a", inlineTemplate: true });
      return transformSync(script.content, { loader: "ts" }).code;
    },
    render: `import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
console.log(await renderToString(createSSRApp(App)));`,
  },
  svelte: {
    code: SVELTE,
    places: ["11:3", "5:3"],
    compile: (code) => compile(code, { generate: "server" }).js.code,
    render: 'import { render } from "svelte/server";\nconsole.log(render(App).body);',
  },
};

test.for([
  ["vue", "\n"],
  ["vue", "\r\n"],
  ["svelte", "\n"],
  ["svelte", "\r\n"],
])("a %s component with %j logs from both its scripts, with the right lines", ([name, newline]) => {
  const { places, compile, render } = FRAMEWORKS[name];
  const code = FRAMEWORKS[name].code.replaceAll("\n", newline);
  const file = `App.${name}`;
  const app = new Scratch({ [file]: code });
  app.link(name);
  const { edits, diagnostics } = new Project(app.folder).transform(app.path(file), code);
  expect(diagnostics).toEqual([]);
  expect(`${edits}`.split("\n")).toHaveLength(code.split("\n").length);
  refresh(app);

  app.write({
    "out/app.js": compile(`${edits}`),
    "out/main.js": `import App from "./app.js";\n${render}\n${DUMP}`,
  });
  const { stdout, stderr } = app.node(["out/main.js"]);
  expect(stderr).toBe("");
  expect(stdout).toContain("MLOG_INFO(Just_text) 2");
  const { records } = app.records("dump.bin", "--map", "mlog.map.json");
  const sites = JSON.parse(app.read("mlog.map.json")).sites;
  expect(
    records.map(
      ({ id, file, line, tag, msg }) => `${file}:${line}:${sites[id].column} ${tag} ${msg}`,
    ),
  ).toEqual([`${file}:${places[0]} Ui Module loaded`, `${file}:${places[1]} Ui Set up 2`]);
});

const IMPORT = 'import { MLOG_INFO, MLOG_WARN as warn } from "mlog-ts";';

test.for([
  [
    "a.vue",
    `<script setup>${IMPORT}</script>\n<template><a @click="MLOG_INFO(Hi)" /></template>`,
    "2:22",
    "markup",
  ],
  [
    "a.vue",
    `<script setup>${IMPORT}</script>\n<template>{{ warn("Hi") }}</template>`,
    "2:14",
    "markup",
  ],
  [
    "a.svelte",
    `<script>${IMPORT}</script>\n<a onclick={() => { warn(Hi) }}></a>`,
    "2:21",
    "markup",
  ],
  ["a.svelte", `<script>${IMPORT}\nMLOG_INFO($store);</script>`, "2:11", "is a variable"],
  [
    "a.svelte",
    `<script>${IMPORT}\n$: total = 1; MLOG_INFO(total);</script>`,
    "2:25",
    "is a variable",
  ],
])("misuse in %s is an error at its place: %j", ([file, code, place, cause]) => {
  const diagnostics = refresh(new Scratch({ [file]: code }));
  expect(diagnostics.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(diagnostics[0].message).toContain(cause);
  expect(diagnostics[0].lineText).toBe(code.split("\n")[1]);
});

test.for([
  ["a.vue", `<docs>\n<script>${IMPORT} MLOG_INFO(Example)</script>\n</docs>`],
  [
    "a.vue",
    "<template><template v-if='a'></template><pre v-pre>{{ MLOG_INFO(Example) }}</pre></template>",
  ],
  ["a.vue", '<template><script type="text/x-template"><p>`</p></script></template>'],
  ["a.vue", '<template><a title="<template>" /><template #empty /></template>'],
  ["a.vue", '<template lang="pug">\np(@click="go") It\'s {{ a < b }}\n</template>'],
  ["a.svelte", '<div><script type="text/x-template"><p>`</p></script></div>'],
  ["a.svelte", "<p>{`${'}'}'s`}</p><!-- {MLOG_INFO(Example)} -->"],
])("in %s, only the component's own script counts after %j", ([file, markup]) => {
  const app = new Scratch({ [file]: `${markup}\n<script>${IMPORT}\nMLOG_INFO(Real);</script>` });
  expect(refresh(app)).toEqual([]);
  expect(textsOf(app)).toEqual(["Real"]);
});
