// A filter writes new blocks. Their headers count only the records that it has passed, so a block
// that is lost on its way shows exactly its own records as missing. Each record keeps its number.

import {
  BlockFormat,
  type BlockIndex,
  Flag,
  firstRecord,
  Header,
  headerOf,
  type Level,
  recordNumber,
  seal,
  siteAt,
  splitBlocks,
  viewOf,
} from "@mlog/format";
import { createCopier } from "../../copy/copier.js";
import { checkOptionNames } from "../../host/messages.js";
import { isOwn } from "../../ring/blocks.js";
import { NEVER } from "../../ring/ring.js";
import { type LevelSetting, thresholdOf } from "../../thread/levels.js";
import { ring, state } from "../../thread/state.js";
import { notesOf } from "../../write/notes.js";
import type { Sink } from "../sink.js";
import { createHistory } from "./history.js";
import { recordTest, Verdict } from "./record-test.js";
import { indexForFilter } from "./request.js";
import { wrapSink } from "./wrap.js";

/** The options of `filterSink`. */
export interface FilterOptions<Text extends string = string> {
  /** The levels to pass, as `setLevel` takes them. The default is all. */
  level?: LevelSetting<Text>;
  /** The tags to pass. A tag with `!` in front is left out. The default is all. */
  tag?: string | readonly string[];
  /** A record of at least this level also brings its request's records that `level` held back. */
  history?: Level;
}

/** What `filterSink` returns. */
export interface FilterSink extends Sink {
  /** How many records it has not passed on. */
  readonly filtered: number;
}

/** How far the filter has got with the blocks of one writer. */
interface Progress {
  id: number;
  /**
   * The record counts that it expects in the next header that comes in, and in the next that goes
   * out.
   */
  taken: number | undefined;
  passed: number;
}

/**
 * Wraps a sink, so that it gets only some of the records. The ring buffer still keeps them all.
 *
 * @example
 * init({ sink: filterSink(fileSink("app.mlog"), { level: "info", history: "error" }) });
 */
export function filterSink<Text extends string = never>(
  sink: Sink,
  options: FilterOptions<Text> = {},
): FilterSink {
  if (typeof sink !== "function")
    throw new TypeError("mlog: filterSink(sink, options) takes one sink, which is a function");
  checkOptionNames("filterSink", options, ["level", "tag", "history"]);
  const judge = recordTest(options.level, options.tag);
  const releaseLevel = thresholdOf(options.history);
  const history =
    releaseLevel < NEVER &&
    createHistory(ring, (block, place) => judge(block, place) === Verdict.Held);
  const copier = createCopier(BlockFormat.MaxSize, notesOf);
  const writers: Record<string, Progress> = {};
  let filtered = 0;

  /** A dump has the blocks of earlier runs too, and a program may pass on those of its workers. */
  function progressOf(block: Uint8Array): Progress {
    const view = viewOf(block);
    const source = block[Header.Flags] & Flag.Filtered && view.getInt32(Header.Sequence);
    const key = `${view.getInt32(Header.Run)} ${view.getInt32(Header.Process)} ${source}`;
    if (!writers[key]) {
      state.filters = (state.filters || 0) + 1;
      const id = viewOf(ring.header).getInt32(Header.Run, true) + state.filters;
      writers[key] = { id, taken: undefined, passed: 0 };
    }
    return writers[key];
  }

  function filter(block: Uint8Array): Uint8Array[] {
    const progress = progressOf(block);
    const flags = block[Header.Flags];
    const first = firstRecord(block);
    const isOldest = flags & (Flag.Oldest | Flag.Reserve);
    // What came before the first block went to other sinks, unless it was overwritten.
    let taken = progress.taken ?? (isOldest ? 0 : first);
    // So did what this thread's ring has not sent here in between.
    if (!isOldest && !(flags & Flag.Filtered) && isOwn(ring, block)) taken = Math.max(taken, first);
    const header = headerOf(block);
    header[Header.Flags] = (flags & Flag.Microseconds) | Flag.Filtered;
    const ownHistory = isOwn(ring, block) && !(flags & Flag.Reserve) && history;
    const blocks: Uint8Array[] = [];
    /** Whether the open block follows a gap, and how many records it and its successors have. */
    let hasGap = false;
    let count = 0;

    function pass(from: BlockIndex, place: number): void {
      copier.add(from, place);
      count++;
    }

    function release(from: BlockIndex, place: number): void {
      filtered--;
      pass(from, place);
    }

    function finish(always: boolean): void {
      if (!count && !hasGap && !always) return;
      for (const each of copier.finish()) {
        blocks.push(seal(each, hasGap && isOldest ? Flag.Oldest : 0));
        hasGap = false;
      }
      progress.passed += count;
      count = 0;
    }

    /** Nobody can tell whether records that never came would have passed, so all count as missing. */
    function skipTo(number: number): void {
      finish(false);
      progress.passed += number - taken;
      taken = number;
      hasGap = true;
      copier.start(header, progress.passed, progress.id);
    }

    copier.start(header, progress.passed, progress.id);
    if (first > taken) skipTo(first);
    const source = indexForFilter(block);
    for (let place = 0; place < source.count; place++) {
      const number = flags & Flag.Filtered ? first + place : recordNumber(source, place);
      if (number < taken) continue;
      if (number > taken) skipTo(number);
      taken++;
      const verdict = judge(source, place);
      if (verdict !== Verdict.Passed) filtered++;
      if (ownHistory && verdict !== Verdict.Foreign) {
        if (verdict === Verdict.Held) ownHistory.hold(source, place);
        if (siteAt(source, place).level >= releaseLevel) ownHistory.release(source, place, release);
      }
      if (verdict === Verdict.Passed) pass(source, place);
    }
    // A block without records asks to show any gap at the end. And a log that has nothing yet is
    // given an empty block, so that it decodes.
    finish(!source.count || progress.taken === undefined);
    progress.taken = taken;
    if (ownHistory) ownHistory.settle(source);
    return blocks;
  }

  const wrapper = wrapSink(sink, (bytes) =>
    splitBlocks(bytes).reduce<Uint8Array[]>((all, block) => all.concat(filter(block)), []),
  );
  return Object.defineProperty(wrapper, "filtered", { get: () => filtered }) as FilterSink;
}
