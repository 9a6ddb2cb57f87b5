import { isDenial } from "../common/denial.js";
import { BuildError } from "../common/diagnostic.js";
import { DeniedError, explainDenial } from "./denials.js";

/** Stops the host with a message that is complete. */
export function fail(message: string): never {
  return withoutStack(() => {
    throw new BuildError(message);
  });
}

/** Hosts print an error's stack, and a `BuildError` has said it all in its message. */
export function withoutStack<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    const error = isDenial(thrown) ? new DeniedError(explainDenial(thrown)) : thrown;
    if (error instanceof BuildError) error.stack = `${error.name}: ${error.message}\n`;
    throw error;
  }
}
