/**
 * Tests names against a list such as `["Net*", "!NetPoll"]`. A name passes if it matches no item
 * that starts with `!`, and one of the others if there are any. Letter case is ignored.
 */
export function nameTest(items: readonly string[]): (...spellings: string[]) => boolean {
  const split = (item: string): string[] => item.toLowerCase().split("*");
  const wanted = items.filter((item) => item[0] !== "!").map(split);
  const unwanted = items.filter((item) => item[0] === "!").map((item) => split(item.slice(1)));
  return (...spellings) => {
    const matches = (pieces: string[]): boolean =>
      spellings.some((name) => hasPieces(name.toLowerCase(), pieces));
    return (wanted.length === 0 || wanted.some(matches)) && !unwanted.some(matches);
  };
}

/** A regular expression would backtrack for very long over a pattern with many stars. */
function hasPieces(name: string, pieces: string[]): boolean {
  const last = pieces.length - 1;
  if (last === 0) return name === pieces[0];
  if (!name.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, last)) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.slice(at).endsWith(pieces[last]);
}
