import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:net";

/** Starts a server on a loopback port until the test ends, and gives the port. */
export async function listen(context, server, port = 0) {
  await once(server.listen(port, "127.0.0.1"), "listening");
  context.onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return server.address().port;
}

/** The port of a socket that the test has just opened and closed. */
export async function closedPort(protocol = "tcp") {
  const socket =
    protocol === "tcp"
      ? createServer().listen(0, "127.0.0.1")
      : createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}
