// OpenTelemetry's standard variables. They keep tokens out of command lines and rules files.

import { validateHeaderName, validateHeaderValue } from "node:http";
import type { Say } from "./target.js";

export interface OtlpSettings {
  headers: Record<string, string>;
  /** The attributes that every resource gets. */
  attributes: Record<string, string>;
  gzip: boolean;
  /** The time limit for one request, in milliseconds. */
  timeout: number;
}

const DEFAULT_TIMEOUT = 10000;
/** The longest that a timer can wait, which is over 24 days. */
const NO_TIMEOUT = 2 ** 31 - 1;

/** The variables that give this setting. The one for logs goes before the one for all signals. */
export function variablesFor(env: NodeJS.ProcessEnv, setting: string): string[] {
  const names = [`OTEL_EXPORTER_OTLP_LOGS_${setting}`, `OTEL_EXPORTER_OTLP_${setting}`];
  return names.filter((name) => env[name]?.trim());
}

export function otlpSettings(env: NodeJS.ProcessEnv, say: Say): OtlpSettings {
  /** The specification asks for a warning about an invalid value, which then counts as unset. */
  function validValue(setting: string, valid: RegExp, advice: string): string | undefined {
    for (const variable of variablesFor(env, setting)) {
      const value = env[variable]?.trim() ?? "";
      if (valid.test(value)) return value.toLowerCase();
      say(`${variable} is "${value}", which is ignored; use ${advice}`);
    }
    return undefined;
  }

  const [headersVariable = ""] = variablesFor(env, "HEADERS");
  const headers: Record<string, string> = { "user-agent": "mlog-decode" };
  for (const [name, value] of pairsIn(env, headersVariable)) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new Error(`${headersVariable} holds a character that no HTTP header may have`);
    }
    headers[name.toLowerCase()] = value;
  }

  const attributes = Object.fromEntries(pairsIn(env, "OTEL_RESOURCE_ATTRIBUTES"));
  if (env.OTEL_SERVICE_NAME) attributes["service.name"] = env.OTEL_SERVICE_NAME;

  const gzip = validValue("COMPRESSION", /^(gzip|none)$/i, "gzip or none") === "gzip";
  const given = validValue("TIMEOUT", /^\d+(\.\d+)?(e\d+)?$/i, "milliseconds, or 0 for no limit");
  const timeout = Math.min(Number(given ?? DEFAULT_TIMEOUT) || NO_TIMEOUT, NO_TIMEOUT);
  return { headers, attributes, gzip, timeout };
}

/** Reads `a=1,b=x%20y`. An error never quotes the text, which may hold a secret. */
function pairsIn(env: NodeJS.ProcessEnv, variable: string): [string, string][] {
  const items = (env[variable] ?? "").split(",").filter((item) => item.trim());
  return items.map((item, index) => {
    const at = item.indexOf("=");
    const name = item.slice(0, Math.max(at, 0)).trim();
    try {
      if (name) return [name, decodeURIComponent(item.slice(at + 1).trim())];
    } catch {
      throw new Error(`item ${index + 1} of ${variable} has a stray %; write it as %25`);
    }
    throw new Error(`item ${index + 1} of ${variable} is not name=value`);
  });
}
