import { readIn } from "./analyst.ts";

/** One of the JSON blocks that the workspace's atlas carries. */
export function atlasBlock(workspace: string, name: string) {
  const html = readIn(workspace, "maps/atlas.html");
  return JSON.parse(new RegExp(`<script type="application/json" id="${name}">(.*)</script>`).exec(html)?.[1]);
}

/** With the analyst's two files, a web application: routes, a table, and three folders that use one another. */
export const WEB_SHOP = {
  "web/app.ts": `import express from "express";
import { listPayments, savePayment } from "../db/payments";
import { pay } from "../src/pay";

const app = express();
app.get("/payments", listPayments);
app.post("/payments", payOut);

function payOut(request) {
  savePayment(pay(request.body.sales));
}
`,
  "db/payments.ts": `import { pool } from "pg";

/** Records one payment. */
export function savePayment(amount: number) {
  if (amount > 0) pool.query("INSERT INTO payments (amount) VALUES ($1)", [amount]);
}

export function listPayments() {
  return pool.query("SELECT amount FROM payments");
}
`,
};
