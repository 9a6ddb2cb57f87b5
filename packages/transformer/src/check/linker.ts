import { createRequire } from "node:module";
import { MACROS } from "../sites/macros.js";
import { ALL, type Export } from "./exports.js";
import { RUNTIME } from "./modules.js";
import { OTHER, type Reference } from "./values.js";

/** "unsure" is for a call by a macro's name that may as well be of the program's own function. */
export type Verdict = "macro" | "other" | "unsure";

/** Follows references through the exports of all scripts. */
export class Linker {
  private readonly modules = new Map<string, Map<string, Reference[]>>();
  /** Everything that goes by a macro's name, in any module or object. */
  private readonly namesakes = new Map<string, Reference[]>();

  /** `load` gives the exports of a package's file, which is not one of the checked scripts. */
  constructor(private readonly load: (path: string) => Export[]) {}

  add(exports: Export[]): void {
    const append = (table: Map<string, Reference[]>, { key, value }: Export): void => {
      if (!table.has(key)) table.set(key, []);
      table.get(key)?.push(value);
    };
    for (const each of exports) {
      if (MACROS.has(each.key)) append(this.namesakes, each);
      for (const id of each.modules) {
        const table = this.modules.get(id) ?? new Map();
        this.modules.set(id, table);
        append(table, each);
      }
    }
  }

  /** `path` is the script that makes the call. */
  judge(callee: Reference, path: string): Verdict {
    const found = this.follow(callee, path, new Set());
    if (found) return found.kind === "macro" ? "macro" : "other";
    if (callee.kind !== "member" || !MACROS.has(callee.key)) return "other";
    // The object is unknown, so the name has to decide.
    const isShared = this.namesakes
      .get(callee.key)
      ?.some((each) => this.follow(each, path, new Set())?.kind === "other");
    return isShared ? "unsure" : "macro";
  }

  isEmpty(callee: Reference, path: string): boolean {
    const found = this.follow(callee, path, new Set());
    return found?.kind === "other" && !!found.isEmpty;
  }

  /** Undefined where the trail ends. */
  private follow(reference: Reference, path: string, seen: Set<string>): Reference | undefined {
    if (reference.kind !== "member") return reference;
    const { module, key } = reference;
    if (module === undefined || seen.has(`${module} ${key}`)) return undefined;
    seen.add(`${module} ${key}`);
    if (module === RUNTIME) return MACROS.has(key) ? { kind: "macro", name: key } : OTHER;

    const table = this.modules.get(MACROS.has(key) ? this.locate(module, path) : module);
    const others = (table?.get(ALL) ?? []).map((each) => ({ ...each, key }));
    const found = (table?.get(key) ?? others).map((each) => this.follow(each, path, seen));
    return found.find((each) => each?.kind === "macro") ?? found.find(Boolean);
  }

  /** A package may pass the macros on, or have functions of its own by their names. */
  private locate(module: string, path: string): string {
    if (module.startsWith("#") || this.modules.has(module)) return module;
    let file: string;
    try {
      file = createRequire(path).resolve(module);
    } catch {
      return module;
    }
    if (!this.modules.has(file)) {
      this.modules.set(file, new Map());
      this.add(this.load(file));
    }
    return file;
  }
}
