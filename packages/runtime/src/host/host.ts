interface Host {
  Symbol?: SymbolConstructor;
  console?: { log(line: string): void; warn?(line: string): void };
  performance?: { now(): number; timeOrigin?: number };
  Deno?: { unrefTimer(timer: unknown): void };
  process?: {
    pid?: number;
    on?(event: "exit" | "beforeExit", listener: () => void): void;
    off?(event: "exit" | "beforeExit", listener: () => void): void;
    exit?(status: number): void;
    getBuiltinModule?(name: string): { threadId?: number; inspect?: unknown } | undefined;
  };
}

/** The global object, with what the runtime uses of it where an engine has it. */
export const host: Host = typeof globalThis === "object" ? (globalThis as unknown as Host) : {};
