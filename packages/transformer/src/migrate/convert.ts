import MagicString from "magic-string";
import type TS from "typescript";
import { Scopes } from "../sites/scopes.js";
import { readArguments } from "./arguments.js";
import { ancestorsOf, checkUse, findUses, type Use } from "./calls.js";
import { Effects } from "./effects.js";
import type { TextFile } from "./files.js";
import { Imports } from "./imports.js";
import { styleOf } from "./layout.js";
import { LeftAlone } from "./left-alone.js";
import { COMMENT, PieceReader } from "./pieces.js";
import { printArguments } from "./print.js";
import type { TypedFile } from "./program.js";
import type { Setting } from "./setting.js";
import { ValueTypes } from "./value-types.js";

/** The complaints about `0644` and `"\033"`, which JavaScript outside strict mode allows. */
const OCTAL = new Set([1121, 1487, 1488, 1489]);

export interface Conversion {
  file: TextFile;
  /** The file's new text. */
  text: string;
  converted: number;
  left: { line: number; column: number; callee: string; reason: string }[];
  /** The names of the loggers that the file uses. */
  owners: Set<string>;
}

/** Throws `LeftAlone` if the whole file is. */
export function convert({ file, source, program }: TypedFile, setting: Setting): Conversion {
  const fault = program.getSyntacticDiagnostics(source.file).find(({ code }) => !OCTAL.has(code));
  if (fault) {
    const { line } = source.file.getLineAndCharacterOfPosition(fault.start);
    const message = source.ts.flattenDiagnosticMessageText(fault.messageText, " ");
    throw new LeftAlone(`line ${line + 1} does not parse: ${message}`);
  }
  const checker = program.getTypeChecker();
  const scopes = new Scopes(source.ts);
  const types = new ValueTypes(source, checker);
  const effects = new Effects(source, checker, setting.loggers);
  const imports = new Imports(source, scopes);
  const style = styleOf(source);
  const edits = new MagicString(file.text);

  function convertUse(use: Use): void {
    const call = checkUse(source, scopes, use);
    const { node } = call;
    for (const argument of node.arguments) {
      const effect = effects.find(argument);
      if (effect)
        throw new LeftAlone(
          `\`${excerpt(effect)}\` has a side effect, which would depend on the level`,
        );
    }
    const isShadowed = (name: string): boolean => !!scopes.resolve(name, ancestorsOf(node));
    const pieces = readArguments(new PieceReader(source, types, isShadowed), call);
    const { isValueForm, code } = printArguments(pieces, style.quote);
    const macro = `MLOG_${call.level.toUpperCase()}${isValueForm ? "_VALUE" : ""}`;
    const comments = (source.textOf(use.node).match(COMMENT) ?? []).map(
      (comment) => comment + (comment.startsWith("//") ? style.newline : " "),
    );
    edits.overwrite(use.node.getStart(), use.node.end, imports.nameFor(macro, node));
    edits.appendLeft(node.arguments.pos, comments.join(""));
    const last = node.arguments.at(-1);
    if (last) edits.overwrite(node.arguments[0].getStart(), last.end, code);
    else edits.appendLeft(node.arguments.pos, code);
  }

  const uses = findUses(source, setting.loggers);
  const left: Conversion["left"] = [];
  for (const use of uses) {
    try {
      convertUse(use);
    } catch (error) {
      if (!(error instanceof LeftAlone)) throw error;
      const { line, character } = source.file.getLineAndCharacterOfPosition(use.node.getStart());
      const callee = excerpt(use.node);
      left.push({ line: line + 1, column: character + 1, callee, reason: error.message });
    }
  }
  imports.addTo(edits, file, setting, style);
  const owners = new Set(uses.map(({ owner }) => owner));
  return { file, text: edits.toString(), converted: uses.length - left.length, left, owners };
}

function excerpt(node: TS.Node): string {
  const code = node.getText().replace(/\s+/g, " ");
  return code.length > 40 ? `${code.slice(0, 39)}…` : code;
}
