import { BuiltInSite } from "@mlog/format";
import type { KnownSite } from "@mlog/format/render";
import type { Builds, Choice, Verdict } from "./builds.js";

/** What the IDs of one writer stand for. */
export class WriterSites {
  /** Is replaced whenever an ID may have come to stand for something else. */
  version: object = {};
  private choice: Choice;
  private readonly verdicts = new Map<number, Verdict>();

  /** `newest` gives the maps as they are now, for a writer that these leave unexplained. */
  constructor(
    private builds: Builds,
    private readonly releases: readonly string[],
    private readonly newest: (miss: string) => Builds,
    private readonly onDoubt: (id: number, verdict: Verdict, choice: Choice) => void,
  ) {
    this.choice = builds.choose(releases);
  }

  get release(): string | undefined {
    return this.choice.release;
  }

  get missing(): readonly string[] {
    return this.choice.missing;
  }

  /** Looks whether the map of its release has come. */
  retry(): void {
    if (!this.missing.length) return;
    const builds = this.newest(`release ${this.missing}`);
    if (builds === this.builds) return;
    this.builds = builds;
    this.choice = builds.choose(this.releases);
    this.version = {};
    this.verdicts.clear();
  }

  /** Returns nothing if no map lists the ID, or if the maps give it to different messages. */
  get(id: number): KnownSite | undefined {
    return (this.verdicts.get(id) ?? this.judge(id))?.known;
  }

  private judge(id: number): Verdict | undefined {
    if (id < BuiltInSite.Limit) return undefined;
    let verdict = this.builds.judge(id, this.choice);
    if (!verdict) {
      // A watching build adds sites while the program runs.
      const builds = this.newest(`ID ${id}`);
      if (builds !== this.builds) verdict = builds.judge(id, builds.choose(this.releases));
    }
    if (!verdict) return undefined;
    this.verdicts.set(id, verdict);
    if (verdict.doubt) this.onDoubt(id, verdict, this.choice);
    return verdict;
  }
}
