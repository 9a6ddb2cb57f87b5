// Parses and types the files with ts-morph. The nodes that leave here are the compiler's own, so
// that the build's analysis can read them too.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import * as morph from "ts-morph";
import type TS from "typescript";
import type { TypeScript } from "../common/typescript.js";
import { Component } from "../rewrite/component.js";
import { findSections, isComponent } from "../sites/sections.js";
import { Source } from "../sites/source.js";
import type { TextFile } from "./files.js";

const ts = morph.ts as unknown as TypeScript;

/** Whatever a project's own options say, these tell the most about a value's type. */
const FOR_TYPES: morph.CompilerOptions = {
  allowJs: true,
  noImplicitAny: true,
  strictNullChecks: true,
  noEmit: true,
};

export interface TypedFile {
  file: TextFile;
  source: Source;
  program: TS.Program;
}

/** Each file is typed under the tsconfig.json or jsconfig.json that is nearest to it. */
export function* typeFiles(files: readonly TextFile[]): Generator<TypedFile> {
  const byConfig = new Map<string | undefined, TextFile[]>();
  for (const file of files) {
    const config = configAbove(dirname(file.path));
    byConfig.set(config, [...(byConfig.get(config) ?? []), file]);
  }
  for (const [config, group] of byConfig) {
    const compilerOptions = { types: ["node"], ...optionsOf(config), ...FOR_TYPES };
    const project = new morph.Project({ compilerOptions });
    const parsed = group.map((file) => addFile(project, file));
    // Files without imports would share their variables, and so mistake their types. This is what
    // `moduleDetection: "force"` sets, an option that ts-morph's parser does not heed.
    for (const { compilerNode } of parsed)
      (compilerNode as { externalModuleIndicator?: unknown }).externalModuleIndicator ??= true;
    const program = project.getProgram().compilerObject as unknown as TS.Program;
    for (const [i, file] of group.entries()) {
      const source = new Source(ts, parsed[i].compilerNode as unknown as TS.SourceFile);
      yield { file, source, program };
    }
  }
}

function addFile(project: morph.Project, { path, text }: TextFile): morph.SourceFile {
  if (!isComponent(path)) return project.createSourceFile(path, text, { overwrite: true });
  const { scripts } = findSections(path, text);
  const lang = ["tsx", "ts"].find((each) => scripts.some((script) => script.lang === each));
  const scriptsAlone = new Component(ts, path, text).file.text;
  return project.createSourceFile(`${path}.${lang ?? "jsx"}`, scriptsAlone, { overwrite: true });
}

function configAbove(folder: string): string | undefined {
  const own = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync);
  return own ?? (dirname(folder) === folder ? undefined : configAbove(dirname(folder)));
}

function optionsOf(config: string | undefined): morph.CompilerOptions {
  try {
    return config ? morph.getCompilerOptionsFromTsConfig(config).options : {};
  } catch {
    // Without the options fewer types are known, which makes the result wordier but not wrong.
    return {};
  }
}
