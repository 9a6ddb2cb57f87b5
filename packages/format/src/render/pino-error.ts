// Errors as pino's standard serializer writes them.

import { besideKeys, type Field } from "../records/fields.js";
import { plainText } from "../values/inspect.js";
import { isSnapshot, mapMembers, type Pair, type Value } from "../values/value.js";
import { type ErrorValue, isError } from "./stack.js";

const RESERVED = new Set(["type", "message", "stack"]);

/** pino's tools look for a record's error under `err`, so the first gets that name if it is free. */
export function withErrKey(fields: Field[]): Field[] {
  const at = fields.findIndex(([, value]) => isError(value));
  if (at < 0 || fields.some(([name]) => name === "err")) return fields;
  return fields.map((field, i) => (i === at ? ["err", field[1]] : field));
}

/** The value with every error in it, at any depth, as an object in pino's form. */
export function withPinoErrors(value: Value): Value {
  return mapMembers(isError(value) ? errorObject(value) : value, withPinoErrors);
}

function errorObject(error: ErrorValue): Value {
  const chain = withCauses(error);
  // pino drops the properties of a cause, but its `code` is often what explains the error.
  const isCauseTold = chain.length > 1 && chain.slice(1).every(isBare);
  const properties = error.entries
    .filter(([key]) => key !== "cause" || !isCauseTold)
    .map(([key, value]): Field => {
      const isAggregate = key === "errors" && aggregates(error, value);
      return [isAggregate ? "aggregateErrors" : plainText(key), value];
    });
  const entries: Pair[] = [
    ["type", error.name],
    ["message", chain.map(({ message }) => plainText(message ?? "")).join(": ")],
    ["stack", chain.map(({ stack }) => plainText(stack ?? "")).join("\ncaused by: ")],
    ...besideKeys(properties, RESERVED).map((field): Pair => [...field]),
  ];
  return { kind: "object", name: "", entries, missing: error.missing };
}

function withCauses(error: ErrorValue): ErrorValue[] {
  const cause = error.entries.find(([key]) => key === "cause")?.[1];
  return isError(cause) ? [error, ...withCauses(cause)] : [error];
}

/** Whether it has no property, other than an error as its cause. */
function isBare({ entries, missing }: ErrorValue): boolean {
  return !missing && entries.every(([key, value]) => key === "cause" && isError(value));
}

/** Validators also have a list named `errors`, of plain objects. That one keeps its name. */
function aggregates({ name }: ErrorValue, errors: Value): boolean {
  if (!isSnapshot(errors) || errors.kind !== "array") return false;
  return name === "AggregateError" || errors.items.some(isError);
}
