// Where collectors are. There is no default host: nothing is sent unless the user names one.

export interface SyslogAddress {
  protocol: "udp" | "tcp";
  host: string;
  port: number;
}

const SYSLOG_PORT = 514;
const LOGS_PATH = "/v1/logs";

export function parseSyslogAddress(text: string): SyslogAddress {
  const url = /^(udp|tcp):\/\/[^/?#@]+\/?$/i.test(text) && URL.canParse(text) && new URL(text);
  if (!url || url.port === "0")
    throw new Error(
      `"${text}" is not a valid syslog address; write udp://host:514 or tcp://host:514`,
    );
  return {
    protocol: url.protocol === "udp:" ? "udp" : "tcp",
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || SYSLOG_PORT),
  };
}

/**
 * The URLs to try, in order. OpenTelemetry has one variable for a base URL and another for a full
 * one. Here one setting takes both, so the path tells which is the more likely.
 */
export function parseOtlpUrl(text: string): URL[] {
  const url = /^https?:\/\/[^/]/i.test(text) && URL.canParse(text) && new URL(text);
  // Node would take port 0 for the protocol's default.
  if (!url || url.port === "0")
    throw new Error(
      `"${text}" is not a valid URL for a collector; write it as in http://host:4318`,
    );
  const path = url.pathname.replace(/\/$/, "");
  if (path.endsWith(LOGS_PATH)) return [url];
  const below = new URL(url);
  below.pathname = path + LOGS_PATH;
  if (path === "") return [below];
  return path.endsWith("/otlp") ? [below, url] : [url, below];
}
