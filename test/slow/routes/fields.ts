// A program that logs named fields and secrets. Its build must have `redact: ["pin"]`.
export const FIELDS = {
  "src/data.ts": `export const total = 9.5;
    export const user = { name: "ann", password: ["hunter", 2].join("") };
    export const pin = user.password, url = "pg://ann:" + pin + "@db?ssl=1";`,
  "src/fields.ts": `import { writeFileSync } from "node:fs";
    import { dump, MLOG_ENSURE, MLOG_INFO } from "mlog-ts";
    import { pin, total, url, user } from "./data.js";
    export const orderId = 41;
    export function pay(password: string): void {
      MLOG_INFO(Order_paid, { orderId, total, password });
    }
    pay(user.password);
    MLOG_INFO("Card %#x", 255, { "the user": user } as const);
    MLOG_INFO(\`Login with \${user.password}\`, { nested: { pw: user.password, total } });
    MLOG_ENSURE(total < 0, "Spread", { orderId, ...user, [user.name]: true });
    const password = { hint: user.password };
    MLOG_INFO("Hidden spread", { orderId, ...(total > 0 ? password : {}) });
    MLOG_INFO(\`To \${url}\`, { card: { pin, at: url } });
    writeFileSync("fields.bin", dump());`,
};

/** Its records, as `{msg}: {fields}`. */
export const FIELDS_LOG = [
  "Order paid: orderId=41 total=9.5 password=[Redacted]",
  `Card 0xff: "the user"={ name: 'ann', password: [Redacted] }`,
  "Login with [Redacted]: nested={ pw: [Redacted], total: 9.5 }",
  "ENSURE Spread: orderId=41 name=ann password=[Redacted] ann=true",
  "Hidden spread: orderId=41 …=[Redacted]",
  "To pg://[Redacted]@db?ssl=1: card={ pin: [Redacted], at: 'pg://[Redacted]@db?ssl=1' }",
];
