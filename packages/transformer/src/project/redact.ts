import { BuildError } from "../common/diagnostic.js";

/** What `redact: true` stands for. docs/writing/redaction.md lists the same. */
const USUAL_NAMES: readonly string[] = `password passwd passphrase secret token authorization
  proxy-authorization cookie cookies set-cookie apiKey api_key api-key x-api-key accessToken access_token
  refreshToken refresh_token idToken id_token clientSecret client_secret privateKey private_key
  cardNumber card_number cvv`.split(/\s+/);

/** Words, with single spaces between them. This leaves out paths, wildcards and lists. */
const NAME = /^[\p{L}\p{M}\p{N}_$@:-]+( [\p{L}\p{M}\p{N}_$@:-]+)*$/u;

/** A setting that matched nothing would leak in silence, so anything doubtful is refused. */
export function checkRedact(redact: unknown, where: string): void {
  if (redact === undefined || typeof redact === "boolean") return;
  if (!Array.isArray(redact)) {
    throw new BuildError(
      `"redact" in ${where} must be a list of names, such as ["password"], or true for the usual ones`,
    );
  }
  for (const name of redact) {
    if (typeof name === "string" && NAME.test(name)) continue;
    const last =
      typeof name === "string" && /[.[*]/.test(name) && /([a-z_$][\w$-]*)[^a-z]*$/i.exec(name)?.[1];
    const advice = last
      ? `A name counts at any depth, so there are no paths or wildcards: write "${last}".`
      : 'Give each name as a string of its own, such as "password".';
    const shown = name instanceof RegExp ? name : JSON.stringify(name);
    throw new BuildError(`${shown} in "redact" of ${where} is not a valid name. ${advice}`);
  }
}

/** The names to redact, in lower case. */
export function secretNames(redact: boolean | readonly string[] | undefined): string[] {
  const names = redact === true ? USUAL_NAMES : redact || [];
  return [...new Set(names.map((name) => name.toLowerCase()))];
}
