// Real files, pipes, terminals and sockets, each with a reader that is prompt, slow, stalled or gone.
// Each gives the program's `settings` and `stdout`, and `collect`s what arrived once that has ended.
import { execFileSync, spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { closeSync, constants, existsSync, openSync, readFileSync, writeFile } from "node:fs";
import { connect, createServer, Socket } from "node:net";
import { vi } from "vitest";

const { O_NOCTTY, O_NONBLOCK, O_RDONLY, O_WRONLY } = constants;
const END = "<the end>";
const until = (isSo) => vi.waitUntil(isSo, { timeout: 150_000, interval: 5 });

/** Reads at the reader's pace until `hurry`, and at full speed from then on. */
function read(stream, reader) {
  const chunks = [];
  let pace = reader;
  stream.on("data", (chunk) => {
    chunks.push(chunk);
    if (pace === "prompt") return;
    stream.pause();
    if (pace === "slow") setTimeout(() => stream.resume(), 50);
  });
  function hurry() {
    pace = "prompt";
    stream.resume();
  }
  const closed = new Promise((resolve) => stream.on("close", resolve).on("error", resolve));
  return { hurry, closed, bytes: () => Buffer.concat(chunks) };
}

function file(folder, reader) {
  const path = `${folder}/log`;
  const stdout = openSync(path, "a");
  return {
    settings: { path },
    stdout,
    // A disk that takes nothing more, from the middle of a block on.
    wrapper: reader === "gone" ? ["prlimit", "--fsize=100000"] : [],
    collect() {
      closeSync(stdout);
      return [readFileSync(path)];
    },
  };
}

async function pipe(folder, reader) {
  const path = `${folder}/pipe`;
  execFileSync("mkfifo", [path]);
  const fd = openSync(path, O_RDONLY | O_NONBLOCK);
  const stdout = openSync(path, O_WRONLY);
  const stream = new Socket({ fd, writable: false });
  const reading = read(stream, reader);
  if (reader === "gone") await once(stream.destroy(), "close");
  return {
    stdout,
    async collect() {
      closeSync(stdout);
      reading.hurry();
      await reading.closed;
      return [reading.bytes()];
    },
  };
}

async function terminal(folder, reader, socat) {
  const path = `${folder}/terminal`;
  const emulator = spawn(socat, ["-u", `PTY,link=${path},rawer`, "STDOUT"]);
  await until(() => existsSync(path));
  const stdout = openSync(path, O_WRONLY | O_NOCTTY);
  const reading = read(emulator.stdout, reader);
  if (reader === "gone") {
    emulator.kill();
    await once(emulator, "close");
  }
  return {
    // The number of a terminal that is gone may be another's by now.
    settings: { path: reader === "gone" ? "/dev/stdout" : path },
    stdout,
    async collect() {
      reading.hurry();
      if (reader !== "gone") {
        await new Promise((resolve) => writeFile(path, END, resolve));
        await until(() => reading.bytes().subarray(-END.length).includes(END));
      }
      emulator.kill();
      closeSync(stdout);
      return [reading.bytes().subarray(0, -END.length)];
    },
  };
}

let hosts = 0;

/** A loopback address for each cell, so that no other takes the port of a receiver that is gone. */
function nextHost() {
  hosts++;
  return `127.1.${hosts >> 7}.${(hosts & 127) + 1}`;
}

async function TCP(_folder, reader) {
  const host = nextHost();
  const readings = [];
  const server = createServer((socket) => readings.push(read(socket, reader))).listen(0, host);
  await once(server, "listening");
  const { port } = server.address();
  if (reader === "gone") await once(server.close(), "close");
  return {
    settings: { host, port },
    async collect() {
      if (reader === "gone") return [];
      // Connections are accepted in order, so none waits any more once this one has been read.
      connect(port, host).end(END);
      await until(() => `${readings.at(-1)?.bytes().subarray(0, END.length)}` === END);
      readings.pop().hurry();
      server.close();
      for (const { hurry } of readings) hurry();
      await Promise.all(readings.map(({ closed }) => closed));
      return readings.map(({ bytes }) => bytes());
    },
  };
}

async function UDP(_folder, reader) {
  const host = nextHost();
  const datagrams = [];
  const socket = createSocket("udp4", (datagram) => datagrams.push(datagram)).bind(0, host);
  await once(socket, "listening");
  const { port } = socket.address();
  // Node has no public way to leave datagrams unread.
  const { handle } =
    socket[Object.getOwnPropertySymbols(socket).find((key) => key.description === "state symbol")];
  if (reader === "gone") await new Promise((resolve) => socket.close(resolve));
  else if (reader !== "prompt") handle.recvStop();
  const wake = reader === "slow" ? setTimeout(() => handle.recvStart(), 300) : undefined;
  return {
    settings: { host, port },
    async collect() {
      if (reader === "gone") return [];
      clearTimeout(wake);
      handle.recvStart();
      socket.send(END, port, host);
      await until(() => `${datagrams.at(-1)}` === END);
      socket.close();
      return [Buffer.concat(datagrams.slice(0, -1))];
    },
  };
}

export const DESTINATIONS = { file, pipe, terminal, TCP, UDP };
