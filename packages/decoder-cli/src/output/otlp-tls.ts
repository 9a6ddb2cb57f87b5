// The certificates that OpenTelemetry's variables name. Node would ignore some faults in them, and
// report others only at each connection, without naming the file.

import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import type { SecureContextOptions } from "node:tls";
import { variablesFor } from "./otlp-settings.js";

interface PemFile<T> {
  variable: string;
  pem: string;
  parsed: T;
}

export function tlsOptions(env: NodeJS.ProcessEnv): SecureContextOptions {
  const certificate = (pem: string): X509Certificate => new X509Certificate(pem);
  const ca = readPem(env, "CERTIFICATE", "a certificate", certificate);
  const cert = readPem(env, "CLIENT_CERTIFICATE", "a certificate", certificate);
  const key = readPem(env, "CLIENT_KEY", "an unencrypted private key", createPrivateKey);
  if (cert && !key) throw new Error(`${cert.variable} needs OTEL_EXPORTER_OTLP_CLIENT_KEY too`);
  if (key && !cert)
    throw new Error(`${key.variable} needs OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE too`);
  if (cert && key && !cert.parsed.checkPrivateKey(key.parsed))
    throw new Error(`${key.variable} is not the key of the certificate in ${cert.variable}`);
  return { ca: ca?.pem, cert: cert?.pem, key: key?.pem };
}

function readPem<T>(
  env: NodeJS.ProcessEnv,
  setting: string,
  wanted: string,
  parse: (pem: string) => T,
): PemFile<T> | undefined {
  const [variable] = variablesFor(env, setting);
  if (!variable) return undefined;
  try {
    const pem = readFileSync(env[variable] ?? "", "utf8");
    return { variable, pem, parsed: parse(pem) };
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    const cause = syscall ? message : `${env[variable]} does not hold ${wanted} in PEM format`;
    throw new Error(`${variable}: ${cause}`);
  }
}
