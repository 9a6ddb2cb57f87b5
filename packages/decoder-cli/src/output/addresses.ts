// Where collectors are. There is no default host: nothing is sent unless the user names one.

export interface SyslogAddress {
  protocol: "udp" | "tcp";
  host: string;
  port: number;
}

const SYSLOG_PORT = 514;

export function parseSyslogAddress(text: string): SyslogAddress {
  const url = /^(udp|tcp):\/\/[^/?#@]+\/?$/i.test(text) && URL.canParse(text) && new URL(text);
  if (!url || url.port === "0")
    throw new Error(`"${text}" is no syslog address; write udp://host:514 or tcp://host:514`);
  return {
    protocol: url.protocol === "udp:" ? "udp" : "tcp",
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port || SYSLOG_PORT),
  };
}

export function parseOtlpUrl(text: string): URL {
  const url = /^https?:\/\/[^/]/i.test(text) && URL.canParse(text) && new URL(text);
  // Node would take port 0 for the protocol's default.
  if (!url || url.port === "0")
    throw new Error(`"${text}" is no collector's URL; write it as in http://host:4318`);
  if (url.pathname === "/") url.pathname = "/v1/logs";
  return url;
}
