import { setImmediate, setTimeout } from "node:timers/promises";
import type { FastifyInstance, FastifyReply } from "fastify";
import { MLOG_DEBUG, MLOG_ERROR, MLOG_INFO, MLOG_TAG, MLOG_WARN } from "mlog-ts";

MLOG_TAG(Orders);

interface Payment {
  holder: string;
  cardNumber: string;
}

interface Route {
  Params: { orderId: number };
  Body: { items: string[]; payment: Payment };
}

const schema = { params: { type: "object", properties: { orderId: { type: "integer" } } } };
const prices: Record<string, { cents: number }> = { tea: { cents: 450 }, cake: { cents: 320 } };
const totals = new Map<number, number>();

/** Fastify's own record of a response has only the status. */
export const serializers = {
  res: ({ statusCode, request }: Partial<FastifyReply>) => ({ statusCode, url: request?.url }),
};

export async function routes(app: FastifyInstance) {
  app.post<Route>("/orders/:orderId", { schema }, async (request, reply) => {
    const { orderId } = request.params;
    const { items, payment } = request.body;
    MLOG_DEBUG("Order received", { orderId, items, payment });
    let total = 0;
    for (const item of items) total += await priceOf(orderId, item);
    if (!(await charge(orderId, total, payment))) return reply.code(402).send({ orderId });
    totals.set(orderId, total);
    MLOG_INFO("Order paid", { orderId, total });
    return { orderId, total };
  });

  app.get<Route>("/orders/:orderId", { schema }, async (request, reply) => {
    const { orderId } = request.params;
    MLOG_DEBUG("Looking up order", { orderId });
    await setImmediate();
    const total = totals.get(orderId);
    if (total !== undefined) return { orderId, total };
    MLOG_WARN("No such order", { orderId });
    return reply.code(404).send({ orderId });
  });
}

// These stand for a database and a bank. Neither is given the request, or a logger.

async function priceOf(orderId: number, item: string) {
  MLOG_DEBUG("Looking up price", { orderId, item });
  await setImmediate();
  // The bug: an unknown item throws.
  return prices[item].cents;
}

async function charge(orderId: number, total: number, { cardNumber }: Payment) {
  MLOG_TAG(Payments);
  MLOG_DEBUG("Charging card", { orderId, total });
  await setTimeout(1);
  const approved = !cardNumber.endsWith("0002");
  MLOG_DEBUG("Bank answered", { orderId, approved });
  if (!approved) MLOG_ERROR("Card declined", { orderId });
  return approved;
}
