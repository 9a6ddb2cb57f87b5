// The order of writers that their clocks cannot give. A time since boot begins again at each boot, so
// only an input that holds two runs shows which came first.

import { isDate } from "@mlog/format/render";
import { type Block, startTime, writerKey } from "../model/block.js";
import type { Writer } from "../model/entries.js";

/** One writer, as the merge knows it. */
export interface Run {
  /** How many others were seen before it, which decides between equal times. */
  rank: number;
  /** The runs that had ended when it began. */
  after: Run[];
  /** Its latest block in each input that has had one. */
  traces: Map<Block["input"], Trace>;
}

/** The runs as JSON, by rank: each one's key, and the keys of those that it comes after. */
export type RunList = [key: string, after: string[]][];

/** What is kept of a block. The block itself would keep a whole chunk of its input alive. */
interface Trace
  extends Pick<Block, "writer" | "filter" | "sequence" | "live" | "continued" | "reserved"> {
  run: Run;
  end: number;
  /** The run that seemed to take over after this block. */
  follower: Run | undefined;
}

export class Runs {
  private readonly runs = new Map<string, Run>();
  /** The latest block of each input. */
  private readonly latest = new Map<Block["input"], Trace>();
  private active: Run | undefined;
  private count = 0;

  /** Past `limit`, it forgets the writer that has been silent for longest. */
  constructor(private readonly limit = Infinity) {}

  static from(list: RunList): Runs {
    const runs = new Runs();
    for (const [key] of list) runs.withKey(key);
    for (const [key, after] of list)
      for (const earlier of after) link(runs.withKey(earlier), runs.withKey(key));
    return runs;
  }

  list(): RunList {
    const keys = new Map([...this.runs].map(([key, run]) => [run, key]));
    return [...this.runs]
      .sort(([, a], [, b]) => a.rank - b.rank)
      .map(([key, { after }]) => [key, after.flatMap((run) => keys.get(run) ?? [])]);
  }

  of(writer: Writer): Run {
    return this.withKey(writerKey(writer));
  }

  /** Takes every block of each input in that input's order, repeats too. */
  see(block: Block): void {
    const { input, writer, filter, first, sequence, live, continued, reserved } = block;
    const run = this.of(writer);
    if (run !== this.active) this.noteActive(writerKey(writer), run);
    const own = run.traces.get(input);
    const before = this.latest.get(input);
    if (!own && before && isRestart(before, block)) {
      link(before.run, run);
      before.follower = run;
    }
    let follower = own?.follower;
    if (own && follower && filter === own.filter && first >= own.end && block.count) {
      // It goes on, so the two ran side by side.
      follower.after = follower.after.filter((earlier) => earlier !== run);
      follower = undefined;
    }
    // A repeat of an earlier block does not show where the run ended.
    const end = Math.max(first + block.count, own && filter === own.filter ? own.end : 0);
    const trace = { run, end, follower, writer, filter, sequence, live, continued, reserved };
    if (!before && this.latest.size >= this.limit) this.latest.clear();
    run.traces.set(input, trace);
    this.latest.set(input, trace);
  }

  private withKey(key: string): Run {
    let run = this.runs.get(key);
    if (!run) {
      run = { rank: this.count++, after: [], traces: new Map() };
      this.runs.set(key, run);
    }
    return run;
  }

  /** Moves it to the end, so that the first key is always that of the writer silent for longest. */
  private noteActive(key: string, run: Run): void {
    const { runs } = this;
    runs.delete(key);
    runs.set(key, run);
    this.active = run;
    if (runs.size <= this.limit) return;
    const [[oldestKey, oldest]] = runs;
    runs.delete(oldestKey);
    oldest.after = [];
  }
}

/** Whether a run whose first block in an input is `block` began when the one `before` it had ended. */
function isRestart(before: Trace, block: Block): boolean {
  const isSameMemory = before.continued || (before.live && block.live);
  // A ring's sequence numbers go on after a restart. Its reserve has numbers of its own.
  const goesOn = before.reserved || block.sequence === ((before.sequence + 1) | 0);
  const isSameThread = before.writer.thread === block.writer.thread;
  // Dates can be compared, so only the ring itself overrules them.
  if (isDate(startTime(block))) return isSameMemory && goesOn && isSameThread;
  return isSameMemory || goesOn || (isSameThread && before.writer.process === block.writer.process);
}

function link(earlier: Run, later: Run): void {
  if (!later.after.includes(earlier)) later.after.push(earlier);
}
