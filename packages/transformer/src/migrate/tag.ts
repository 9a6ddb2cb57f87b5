import type TS from "typescript";
import type { Source } from "../sites/source.js";
import { LeftAlone } from "./remarks.js";

/** A logger's name carries over as the tag of the file's macros. */
export class FileTag {
  /** The tag to give the file. */
  added: string | undefined;
  private readonly existing: string | undefined;
  private readonly hasInnerTags: boolean;

  constructor({ ts, file }: Source) {
    const isTag = (node: TS.Statement): boolean =>
      ts.isExpressionStatement(node) && /^(\w+\.)?MLOG_TAG\(/.test(node.getText());
    const tag = /\(\s*["'`]?(.*?)["'`]?\s*\)/.exec(file.statements.find(isTag)?.getText() ?? "");
    // A new tag would change that of the macros that are there already.
    this.existing = tag?.[1] ?? (/\bMLOG_[A-Z]/.test(file.text) ? "Global" : undefined);
    this.hasInnerTags = file.text.split("MLOG_TAG(").length - 1 > (tag ? 1 : 0);
  }

  /** Throws if the file's macros cannot have this tag. */
  claim(name: string): void {
    if (this.hasInnerTags)
      throw new LeftAlone(
        "a macro may lose its logger's name, since the file has several tags. Keep the call",
      );
    const tag = this.existing ?? this.added ?? name;
    if (tag !== name)
      throw new LeftAlone(
        `a macro would lose its logger's name, since the file's tag is ${tag}. Keep the call, or write MLOG_TAG(${JSON.stringify(name)})`,
      );
    if (!this.existing) this.added = name;
  }
}
