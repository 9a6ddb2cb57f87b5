// The controller of a cold store's freezer, on a simulated clock. It sends its log over a radio
// link, which is a file here. Usage: node freezer.js <name> <file>
import { appendFileSync } from "node:fs";
import {
  flush,
  init,
  MLOG_DEBUG,
  MLOG_ERROR,
  MLOG_INFO,
  MLOG_NOTICE,
  MLOG_TAG,
  MLOG_WARN,
} from "mlog-ts";
import { watchDoor } from "./door.js";
import { clock, minutes, random } from "./simulation.js";

MLOG_TAG(Cooling);

const [name, file] = process.argv.slice(2);
const LIMIT = -15;
let celsius = -19;
let cooling = false;

// The dock's freezer has a bad morning: its radio drops out, and later its fan ices up.
const radioIsDown = () => name === "dock" && minutes() > 31 && minutes() < 38;
const fanIsIced = () => name === "dock" && minutes() > 72 && minutes() < 90;

function readFanSpeed(): number {
  if (fanIsIced()) throw new Error("no pulse from the fan for 2000 ms");
  return Math.round(1450 + random() * 40);
}

function checkAir(): void {
  MLOG_DEBUG("Air is at %.2f °C", celsius);
  const excess = Math.round((celsius - LIMIT) * 10) / 10;
  if (excess > 0) MLOG_WARN("Too warm by %.1f °C", excess);
}

function regulate(): void {
  if (cooling ? celsius < -20.5 : celsius > -18) {
    cooling = !cooling;
    if (cooling) MLOG_NOTICE("Compressor on at %.1f °C", celsius);
    else MLOG_NOTICE("Compressor off at %.1f °C", celsius);
  }
  if (!cooling) return;
  try {
    const rpm = readFanSpeed();
    const amps = 6.2 + random();
    MLOG_INFO("Fan at %d rpm, compressor draws %.2f A", rpm, amps);
    celsius -= 0.11;
  } catch (error) {
    MLOG_ERROR(`Cannot cool at ${celsius.toFixed(1)} °C: ${error}`);
  }
}

init({
  name,
  clock: () => clock.now,
  sink: (bytes) => {
    if (!radioIsDown()) appendFileSync(file, bytes);
  },
});
MLOG_NOTICE(Controller_started);
for (let tick = 1; minutes() < 120; tick++) {
  clock.now += 4500 + random() * 1000;
  celsius += 0.02 + random() * 0.02 + watchDoor();
  checkAir();
  regulate();
  if (tick % 12 === 0) flush();
}
flush();
