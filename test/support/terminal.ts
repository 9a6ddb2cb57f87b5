import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";
import { needProgram } from "./needs.js";

/** A pseudo-terminal in its default, cooked mode, which stands in for a serial port. */
export async function pseudoTerminal(context) {
  const socat = spawn(needProgram(context, "socat"), ["-d", "-d", "STDIO", "PTY"]);
  onTestFinished(() => socat.kill("SIGKILL"));
  // Unplugging breaks the pipe.
  socat.stdin.on("error", () => {});
  let log = "";
  const path = await new Promise((resolve) => {
    socat.stderr.on("data", (text) => {
      log += text;
      if (log.includes("starting data transfer")) resolve(/PTY is (\S+)/.exec(log)[1]);
    });
  });
  let echoed = 0;
  socat.stdout.on("data", (bytes) => {
    echoed += bytes.length;
  });
  return {
    path,
    send: (bytes) => socat.stdin.write(bytes),
    unplug: () => socat.kill("SIGKILL"),
    echoed: () => echoed,
  };
}
