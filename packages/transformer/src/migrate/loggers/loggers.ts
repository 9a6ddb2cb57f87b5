// The loggers that a package makes, and which of them an expression gives.

import type TS from "typescript";
import { calledName } from "../value-types.js";
import type { Maker } from "./maker.js";
import { FASTIFY_KEYS, fastifyLogger, isFastify, readMaker } from "./read-maker.js";
import type { Survey } from "./survey.js";
import { Imported, type Values } from "./values.js";

export interface MadeLogger {
  kind: "made";
  maker: Maker;
  isChild: boolean;
  /** The keys that get a serializer on the way from the maker. */
  serialized: readonly string[];
}

export type Logger =
  | MadeLogger
  | { kind: "console" }
  /** It is made by code that the command cannot judge. That code may show signs of hiding or adding something. */
  | { kind: "foreign"; isSuspect: boolean }
  /** A parameter, a global, or anything else whose value is not in sight. */
  | { kind: "unseen" };

const SUSPECT: Logger = { kind: "foreign", isSuspect: true };
const HIDING = /level|redact|mask|secret|serializ|bindings|meta/i;

export class Loggers {
  readonly makers = new Map<TS.Node, Maker>();
  readonly values: Values;

  constructor({ values, calls }: Survey) {
    this.values = values;
    for (const call of calls) {
      const maker = readMaker(values, call);
      if (maker) this.makers.set(call, maker);
    }
  }

  of(expression: TS.Node, seen: readonly TS.Node[] = []): Logger {
    const { source } = this.values;
    const { ts } = source;
    const value = this.values.of(expression);
    if (value instanceof Imported) return { kind: "foreign", isSuspect: false };
    if (seen.includes(value)) return { kind: "unseen" };
    const maker = this.makers.get(value);
    if (maker && maker.library !== "Fastify" && maker.library !== "pino-http")
      return { kind: "made", maker, isChild: false, serialized: [] };
    if (ts.isCallExpression(value) && calledName(source, value) === "child") {
      const callee = source.unwrap(value.expression) as TS.PropertyAccessExpression;
      const parent = this.of(callee.expression, [...seen, value]);
      return parent.kind === "made" ? { ...parent, isChild: true } : SUSPECT;
    }
    if (ts.isPropertyAccessExpression(value)) {
      const isLog = value.name.text === "log";
      return (isLog && this.ofFastify(value.expression, [...seen, value])) || { kind: "unseen" };
    }
    if (ts.isIdentifier(value)) return { kind: value.text === "console" ? "console" : "unseen" };
    const given = ts.isCallExpression(value) || ts.isNewExpression(value) ? value.arguments : [];
    return { kind: "foreign", isSuspect: !!given?.some((each) => HIDING.test(each.getText())) };
  }

  /** The `log` of an expression, if that gives a Fastify application. */
  ofFastify(expression: TS.Node, seen: readonly TS.Node[] = []): Logger | undefined {
    const { values } = this;
    const call = values.as(expression, values.source.ts.isCallExpression);
    if (!call || !isFastify(values, call)) return undefined;
    const maker = this.makers.get(call);
    if (maker) return { kind: "made", maker, isChild: false, serialized: [] };
    const given = fastifyLogger(values, call);
    const logger = given && this.of(given, seen);
    return logger?.kind === "made" ? { ...logger, serialized: FASTIFY_KEYS } : SUSPECT;
  }
}
