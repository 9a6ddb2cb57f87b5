import { CollectorTarget } from "./collector.js";
import { FileTarget } from "./file.js";
import { otlpTransport } from "./otlp.js";
import type { OuterDestination } from "./rules.js";
import { syslogTransport } from "./syslog.js";
import type { Say, Target } from "./target.js";

/** A file is opened at once, so that a wrong path shows early. A collector is reached when needed. */
export function openTarget(destination: OuterDestination, say: Say): Target {
  if ("file" in destination) return new FileTarget(destination, say);
  return "syslog" in destination
    ? new CollectorTarget(syslogTransport(destination), say, destination.retry)
    : new CollectorTarget(otlpTransport(destination, say), say, destination.retry);
}
