import { createReadStream, type Stats, statSync } from "node:fs";
import { normalize } from "node:path";
import type { Item } from "../../model/block.js";
import { InputError, remark } from "../../model/entries.js";
import { FileInputs } from "./file-inputs.js";
import { logsIn } from "./folders.js";
import type { Input, InputContext } from "./input.js";
import { StreamInput } from "./stream-input.js";
import { attempt } from "./system-error.js";
import { UrlInput } from "./url-input.js";

/** Windows' names for serial ports, which are not paths that could be looked at. */
const COM_PORT = /^(\\\\\.\\)?COM\d+$/i;

/** The command's inputs, by how each is read. */
export interface InputPlan {
  files: string[];
  folders: string[];
  /** The files in those folders. */
  found: string[];
  /** The pipes, with "-" for stdin. */
  pipes: string[];
  devices: string[];
  /** The speed to set on the devices. */
  baud: number | undefined;
  urls: string[];
  addresses: string[];
}

export function planInputs(
  paths: readonly string[],
  addresses: string[],
  baud?: number,
): InputPlan {
  const plan: InputPlan = {
    files: [],
    folders: [],
    found: [],
    pipes: [],
    devices: [],
    baud,
    urls: [],
    addresses,
  };
  for (const path of new Set(paths)) {
    if (path === "-") plan.pipes.push(path);
    else if (/^https?:\/\//i.test(path)) plan.urls.push(path);
    else if (process.platform === "win32" && COM_PORT.test(path)) {
      if (!baud) throw new InputError(`${path} needs its speed, as in --baud 115200`);
      plan.devices.push(path);
    } else attempt(path, () => addPath(plan, path, statSync(path)));
  }
  if (baud && !plan.devices.length)
    throw new InputError("--baud needs a serial port as input, such as /dev/ttyUSB0 or COM3");
  return plan;
}

function addPath(plan: InputPlan, path: string, stats: Stats): void {
  if (stats.isFile()) plan.files.push(normalize(path));
  else if (stats.isCharacterDevice()) plan.devices.push(path);
  else if (!stats.isDirectory()) plan.pipes.push(path);
  else {
    plan.folders.push(path);
    plan.found = plan.found.concat(logsIn(path));
  }
}

/** The open inputs. */
export class Inputs {
  /** What there is to say about opening them. */
  readonly notices: Item[] = [];
  readonly files: FileInputs;
  private others: Input[] = [];

  constructor(
    private readonly plan: InputPlan,
    private readonly context: InputContext,
  ) {
    this.files = new FileInputs(plan.folders, context);
  }

  get count(): number {
    return this.files.count + this.others.length;
  }

  /** Whether more may come. */
  get areOpen(): boolean {
    if (this.context.follow && this.plan.folders.length > 0) return true;
    return this.openOthers().length > 0 || this.files.open().length > 0;
  }

  /** The inputs that are not files, and have not ended. */
  openOthers(): Input[] {
    this.others = this.others.filter((input) => !input.done);
    return this.others;
  }

  /** The rarer kinds are loaded only when needed, which keeps the start quick. */
  async start(): Promise<void> {
    const { plan, context, files, others } = this;
    files.add(plan.found, true);
    files.add(plan.files, false);
    for (const path of plan.pipes) {
      const stream = path === "-" ? process.stdin : createReadStream(path);
      others.push(new StreamInput(path === "-" ? "stdin" : path, stream, context));
    }
    for (const path of plan.devices) {
      const { openPort } = await import("./serial-port.js");
      others.push(new StreamInput(path, await openPort(path, plan.baud), context));
      this.notices.push(remark("notice", `reading ${path}`));
    }
    for (const url of plan.urls) others.push(new UrlInput(url, context));
    for (const address of plan.addresses) {
      const { listen } = await import("./listen.js");
      others.push(await listen(address, context));
    }
  }

  close(): void {
    this.files.close();
    for (const input of this.others.splice(0)) input.close?.();
  }
}
