import type { Command } from "commander";
import type { NamedMap } from "../model/catalog.js";
import type { Entry } from "../model/entries.js";
import { frameRewriter } from "../stacks/rewrite.js";
import { noting, type TracedStacks } from "../stacks/traced-stacks.js";
import type { DecodedInput } from "./input.js";

export interface SourceMapFlags {
  sourceMaps?: string;
}

export function addSourceMapFlags(command: Command): void {
  command.option(
    "--source-maps <folder>",
    "show stack frames as the original function, file and line; the folder holds one build, or a subfolder for each release",
  );
}

/** The same input with the original frames in its records. `stacks` is filled for a report. */
export async function withSourceMaps(
  input: DecodedInput,
  folder: string,
  stacks?: TracedStacks,
): Promise<DecodedInput> {
  const { SourceMaps } = await import("../stacks/node/source-maps.js");
  const maps = new SourceMaps(folder, () => releasesOf(input.catalog.maps));
  const rewrite = frameRewriter(stacks ? noting(maps.trace, stacks) : maps.trace);

  async function* batches(): AsyncIterable<Entry[]> {
    for await (const batch of input.batches) {
      // DecodedInput of no known size, such as a pipe, may outlast a deployment.
      if (input.progress.total === undefined) maps.expectChanges();
      const entries: Entry[] = [];
      for (const entry of batch) {
        const rewritten = entry.type === "record" ? rewrite(entry) : entry;
        entries.push(...maps.takeRemarks(), rewritten);
      }
      yield entries;
    }
  }
  // Printing whole blocks would pass by the records that are rewritten here.
  return {
    ...input,
    batches: batches(),
    useShortcuts: ({ picker }) => input.useShortcuts({ picker }),
  };
}

/** Without those of libraries, whose code is in the application's scripts. */
function releasesOf(maps: readonly NamedMap[]): string[] {
  const builds = maps.flatMap(({ map }) => map.builds ?? [map]);
  const libraries = new Set(
    builds.flatMap(({ release, libraryReleases = [] }) =>
      libraryReleases.filter((each) => each !== release),
    ),
  );
  return builds.flatMap(({ release }) => (release && !libraries.has(release) ? release : []));
}
