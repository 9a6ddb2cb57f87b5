// OpenTelemetry's standard variables. They keep tokens out of command lines and rules files.

import { validateHeaderName, validateHeaderValue } from "node:http";

export interface OtlpSettings {
  headers: Record<string, string>;
  /** For every resource. */
  attributes: Record<string, string>;
  gzip: boolean;
  /** For one request, in milliseconds. */
  timeout: number;
}

export function otlpSettings(env: NodeJS.ProcessEnv): OtlpSettings {
  /** The variable for logs goes before the one for all signals. */
  const variable = (setting: string): string =>
    env[`OTEL_EXPORTER_OTLP_LOGS_${setting}`]
      ? `OTEL_EXPORTER_OTLP_LOGS_${setting}`
      : `OTEL_EXPORTER_OTLP_${setting}`;

  const headers: Record<string, string> = { "user-agent": "mlog-decode" };
  for (const [name, value] of pairsIn(env, variable("HEADERS"))) {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new Error(`${variable("HEADERS")} holds a character that no HTTP header may have`);
    }
    headers[name.toLowerCase()] = value;
  }

  const attributes = Object.fromEntries(pairsIn(env, "OTEL_RESOURCE_ATTRIBUTES"));
  if (env.OTEL_SERVICE_NAME) attributes["service.name"] = env.OTEL_SERVICE_NAME;

  const compression = env[variable("COMPRESSION")]?.toLowerCase() || "none";
  if (compression !== "gzip" && compression !== "none")
    throw new Error(`${variable("COMPRESSION")} is "${compression}"; use gzip or none`);

  const timeout = Number(env[variable("TIMEOUT")] || 10000);
  if (!(timeout > 0 && timeout < 2 ** 31))
    throw new Error(`${variable("TIMEOUT")} must be a number of milliseconds, above 0`);
  return { headers, attributes, gzip: compression === "gzip", timeout };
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
