import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { MLOG_DEBUG, MLOG_INFO, MLOG_TAG, MLOG_WARN } from "mlog-ts";
import { dumpOnCrash } from "mlog-ts/node";

MLOG_TAG(Shop);

// Nothing is written while all is well, so even the debug records can stay on.
dumpOnCrash("out/crash.bin");

const orders: Record<string, { prices: number[] }> = {
  "/orders/1": { prices: [1200, 350] },
  "/orders/2": { prices: [] },
};

const server = createServer(({ method, url = "" }, response) => {
  MLOG_INFO(`${method} ${url}`);
  const order = orders[url];
  if (!order) {
    MLOG_WARN(No_such_order);
    response.writeHead(404).end();
    return;
  }
  MLOG_DEBUG("Adding up %o", order);
  // The bug: without a starting value, `reduce` throws for an empty order.
  const total = order.prices.reduce((sum, price) => sum + price);
  MLOG_INFO("Total is %.2f", total / 100);
  response.end(String(total));
});

server.listen(0, "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  MLOG_INFO(`Listening on port ${port}`);
  console.log(`http://127.0.0.1:${port}`);
});
