import { ReleaseFormat } from "@mlog/format";
import { BuildError } from "../common/diagnostic.js";

/** `where` says where the name came from, for the message. */
export function checkRelease(release: unknown, where: string): void {
  const fault = release === undefined ? undefined : faultOf(release);
  if (fault) throw new BuildError(`"release" in ${where} ${fault}`);
}

/** An empty variable counts as none, as a build server leaves it on a branch without a tag. */
export function releaseFromEnvironment(): { release?: string } {
  const release = process.env.MLOG_RELEASE?.trim();
  if (!release) return {};
  const fault = faultOf(release);
  if (fault) throw new BuildError(`MLOG_RELEASE ${fault}`);
  return { release };
}

function faultOf(release: unknown): string | undefined {
  if (typeof release !== "string" || release.trim() === "")
    return 'must be a name, such as "1.4.2"';
  if (Buffer.byteLength(release) > ReleaseFormat.MaxSize)
    return `is longer than ${ReleaseFormat.MaxSize} bytes`;
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(release)) return "must be one line of printable text";
  return undefined;
}
