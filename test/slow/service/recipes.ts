import { codeBlocks, filesOf } from "../../support/manual.js";
import { Scratch } from "../../support/project.js";
import { compile } from "./support.js";

export const RECIPES = filesOf(codeBlocks("docs/running/frameworks.md"));

/** Builds `main.ts` under strict TypeScript, beside the files of the manual's page. */
export function buildWithRecipes(packages, files) {
  const app = new Scratch({ ...RECIPES, ...files });
  for (const name of ["@types/node", ...packages]) app.link(name);
  compile(app, "main.ts --strict --skipLibCheck --module nodenext --types node".split(" "));
  return app;
}
