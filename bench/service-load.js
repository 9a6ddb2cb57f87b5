// Runs one server under autocannon, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import autocannon from "autocannon";

export const CONNECTIONS = 100;
/** Each connection posts this many orders and asks for each, over and over. One order hits the bug. */
export const ORDERS = 50;

// A full collection while a server is idle makes `process.nextTick` slower for good, which costs
// some 4% of the requests. So that this does not hit servers by chance, each gets one at its start.
const PRELOAD = `data:text/javascript,
  for (let i = 0; i < 100; i++) await new Promise((done) => process.nextTick(done));
  await new Promise((done) => setImmediate(done));
  gc();
  process.on("message", () => process.send(process.cpuUsage()));
  process.channel.unref();`;

function requestsFor(orderId) {
  const path = `/orders/${orderId}`;
  const body = JSON.stringify({
    items: ["tea", orderId % ORDERS ? "cake" : "soup"],
    payment: { holder: "Ann", cardNumber: "4242424242424242" },
  });
  return [
    { method: "POST", path, body, headers: { "content-type": "application/json" } },
    { method: "GET", path },
  ];
}

/** Sends exactly `amount` requests, and gives the seconds from the first answer to the last. */
async function load(url, amount) {
  let firstOrder = 1000;
  const running = autocannon({
    url,
    amount,
    connections: CONNECTIONS,
    sampleInt: 50,
    // Each starts at another order, so that the failures do not all come at once.
    setupClient(client) {
      firstOrder++;
      const orders = Array.from({ length: ORDERS }, (_, i) => firstOrder + i);
      client.setRequests(orders.flatMap(requestsFor));
    },
  });
  let start;
  let end;
  running.on("response", () => {
    end = performance.now();
    start ??= end;
  });
  const { errors, "2xx": good, "4xx": unknown, "5xx": failed } = await running;
  const failures = amount / (2 * ORDERS);
  if (errors || failed !== failures || unknown !== failures || good !== amount - 2 * failures) {
    const answers = JSON.stringify({ good, unknown, failed, errors });
    throw new Error(`The service gave the wrong answers to ${amount} requests: ${answers}`);
  }
  return (end - start) / 1000;
}

/**
 * Starts a server. Its `measure` gives requests per second, and the microseconds of CPU that all
 * the server's threads took for one.
 */
export async function startServer(engine, program, cwd) {
  const server = spawn(engine, ["--expose-gc", "--import", PRELOAD, program.file], {
    cwd,
    env: { ...process.env, PORT: "0", LOG_LEVEL: "info" },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(server, "exit");
  const died = exited.then(([status]) => {
    throw new Error(`${program.file} ended early, with status ${status}`);
  });
  const whileAlive = (promise) => Promise.race([promise, died]);
  async function cpuTime() {
    server.send("cpu");
    const [{ user, system }] = await whileAlive(once(server, "message"));
    return user + system;
  }

  const [url] = await whileAlive(once(createInterface(server.stdout), "line"));
  return {
    async measure(requests) {
      const before = await cpuTime();
      const seconds = await load(url, requests);
      return { rate: requests / seconds, cpu: ((await cpuTime()) - before) / requests };
    },
    stop() {
      server.kill("SIGTERM");
      return exited;
    },
  };
}
