import { BuiltInSite } from "@mlog/runtime/format";
import type { Builds, Choice, KnownSite, Verdict } from "./builds.js";

/** What the IDs of one writer stand for. Its release chooses among the maps, and so do its other IDs. */
export class WriterSites {
  /** Is replaced whenever an ID may have come to stand for something else. */
  version: object = {};
  private choice: Choice;
  /** For each ID that the writer has used: the builds that list it. */
  private readonly evidence = new Set<bigint>();
  /** For each set of builds, the ones that the evidence leaves. */
  private readonly narrowed = new Map<bigint, bigint>();
  private readonly verdicts = new Map<number, Verdict>();

  /** `newest` gives the maps as they are now, for a writer that these leave unexplained. */
  constructor(
    private builds: Builds,
    private readonly releases: readonly string[],
    private readonly newest: (miss: string) => Builds,
    private readonly onDoubt: (id: number, verdict: Verdict) => void,
  ) {
    this.choice = builds.choose(releases);
  }

  get release(): string | undefined {
    return this.choice.release;
  }

  get missing(): readonly string[] {
    return this.choice.missing;
  }

  /** Whether several builds may have written its log, so that each of its IDs is a clue. */
  get wantsEvidence(): boolean {
    const { builds, spare, areRivals } = this.choice;
    return areRivals && !isAtMostOne(builds | spare);
  }

  /** Looks whether the map of its release has come. */
  retry(): void {
    if (!this.missing.length) return;
    const builds = this.newest(`release ${this.missing}`);
    if (builds === this.builds) return;
    this.builds = builds;
    this.choice = builds.choose(this.releases);
    this.evidence.clear();
    this.forget();
  }

  /** Takes note that the writer has used this ID. */
  see(id: number): void {
    const holders = this.builds.holding(id);
    if (this.evidence.has(holders)) return;
    this.evidence.add(holders);
    this.forget();
  }

  isInDoubt(id: number): boolean {
    return this.verdictOn(id)?.doubt !== undefined;
  }

  /** Returns nothing if no map lists the ID, or if the maps give it to different messages. */
  get(id: number): KnownSite | undefined {
    const verdict = this.verdictOn(id);
    if (verdict?.doubt) this.onDoubt(id, verdict);
    return verdict?.known;
  }

  private verdictOn(id: number): Verdict | undefined {
    let verdict = this.verdicts.get(id);
    if (verdict || id < BuiltInSite.Limit) return verdict;
    verdict = this.judge(id, this.builds, this.choice);
    if (!verdict) {
      // A watching build adds sites while the program runs.
      const builds = this.newest(`ID ${id}`);
      if (builds !== this.builds) verdict = this.judge(id, builds, builds.choose(this.releases));
    }
    if (verdict) this.verdicts.set(id, verdict);
    return verdict;
  }

  private judge(id: number, builds: Builds, choice: Choice): Verdict | undefined {
    const holders = builds.holding(id);
    if (!holders) return undefined;
    const own = holders & choice.builds || holders & choice.spare;
    const candidates = own || holders;
    return builds.judge(id, builds === this.builds ? this.narrow(candidates) : candidates, !own);
  }

  /**
   * A build is out if it lacks an ID of the writer that one of the others has. An ID that none of
   * them has says nothing, since a program can need several maps.
   */
  private narrow(builds: bigint): bigint {
    let left = this.narrowed.get(builds);
    if (left === undefined) {
      left = builds;
      for (const holders of this.evidence) if (holders & builds) left &= holders;
      // If all are out, the program has loaded code of several builds.
      left ||= builds;
      this.narrowed.set(builds, left);
    }
    return left;
  }

  private forget(): void {
    this.version = {};
    this.narrowed.clear();
    this.verdicts.clear();
  }
}

function isAtMostOne(builds: bigint): boolean {
  return (builds & (builds - 1n)) === 0n;
}
