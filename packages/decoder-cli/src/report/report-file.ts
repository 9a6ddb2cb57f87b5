import { accessSync, closeSync, constants, openSync, readSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { describeBlock, writerKey } from "../decode/block.js";
import type { NamedMap } from "../decode/catalog.js";
import { type Entry, InputError, type Writer } from "../decode/entries.js";
import { checkSize, Leftovers } from "./contents.js";
import { DOCTYPE, reportHtml } from "./html.js";

/** Gathers what a report needs while the input is decoded, and writes it at the end. */
export class ReportFile {
  private readonly leftovers = new Leftovers();
  /** The keys of the writers of the first `blocksSeen` blocks. */
  private readonly writers = new Set<string>();
  private blocksSeen = 0;
  private rows = 0;
  private characters = 0;
  private refused = false;

  /** Checks the path at once, so that a long input is not read in vain. */
  constructor(
    private readonly path: string,
    private readonly inputs: readonly string[],
    private readonly blocks: readonly Uint8Array[],
  ) {
    checkPath(path);
  }

  /** Throws if a report cannot hold these entries. Then none is written. */
  take(entries: readonly Entry[]): void {
    try {
      this.check(entries);
    } catch (error) {
      this.refused = true;
      throw error;
    }
    this.leftovers.take(entries);
  }

  /** What was read before the input failed is worth a report, which says that it is incomplete. */
  breakOff(error: Error): void {
    if (this.rows === 0) this.refused = true;
    this.leftovers.damage.push(`the input could not be read to its end: ${error.message}`);
  }

  /** Returns false if it wrote nothing. An earlier report then stays as it is. */
  async save(maps: readonly NamedMap[]): Promise<boolean> {
    const { damage, lines, wraps } = this.leftovers;
    if (this.refused) return false;
    const contents = {
      inputs: this.inputs.map(publicName),
      maps: maps.map(({ name, map }) => ({ name: publicName(name), map })),
      damage,
      lines,
      wraps,
    };
    await writeFile(this.path, reportHtml(contents, this.blocks)).catch((error: Error) => {
      throw new InputError(`cannot write the report to ${this.path}: ${error.message}`);
    });
    return true;
  }

  private check(entries: readonly Entry[]): void {
    for (; this.blocksSeen < this.blocks.length; this.blocksSeen++)
      this.writers.add(writerKey(describeBlock(this.blocks[this.blocksSeen], 0).writer));
    let checked: Writer | undefined;
    for (const entry of entries) {
      if (entry.type === "remark") continue;
      this.rows++;
      this.characters += (entry.type === "text" ? entry.text : entry.msg).length;
      if (entry.type === "text") continue;
      if (entry.writer !== checked && !this.writers.has(writerKey(entry.writer)))
        throw new InputError(
          "the C library's packets cannot go into a report; decode them without --html",
        );
      checked = entry.writer;
    }
    checkSize(this.rows, this.characters);
  }
}

/** A report is passed on, so it names neither the user's folders nor a URL's token. */
function publicName(input: string): string {
  if (input === "-") return "stdin";
  return /^https?:/i.test(input) && URL.canParse(input) ? new URL(input).host : basename(input);
}

function checkPath(path: string): void {
  if (path === "" || path.startsWith("-"))
    throw new InputError("--html needs the name of a file to write, as in --html report.html");
  const fault = pathFault(path);
  if (fault) throw new InputError(`cannot write the report to ${path}: ${fault}`);
}

function pathFault(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return "it is a folder; name a file in it";
    accessSync(stats ? path : dirname(path), constants.W_OK);
    // `mlog-decode --html dump.bin` is an easy slip, and must not cost the dump.
    if (stats?.isFile() && stats.size > 0 && !/\.html?$/i.test(path) && !startsLikeReport(path))
      return "it exists and is no web page; name the report itself, as in --html report.html";
    return undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return code === "ENOENT" ? `the folder ${dirname(path)} does not exist` : message;
  }
}

function startsLikeReport(path: string): boolean {
  const start = Buffer.alloc(DOCTYPE.length);
  const file = openSync(path, "r");
  readSync(file, start);
  closeSync(file);
  return start.toString() === DOCTYPE;
}
