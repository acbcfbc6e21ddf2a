import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("Commander and yargs", () =>
  checkFindings(
    {
      "cli.js": `
        import { program } from "commander";
        import yargs from "yargs";
        function add() {}
        function serve() {}
        const remote = program.command("remote").description("x");
        remote.command("add <name>").option("-f").action(add);
        yargs(args).command("serve [port]", "x", {}, serve).command({ command: ["stop", "halt"], handler: () => {} });
        other.command("no").action(add);`,
    },
    `command remote add starts add
    command serve starts serve
    command stop starts handler`,
  ));

test("queues and schedules", () =>
  checkFindings(
    {
      "jobs.ts": `
        import amqp from "amqplib";
        import { Queue, Worker } from "bullmq";
        import { Kafka } from "kafkajs";
        import cron from "node-cron";
        const MAIL = "mail";
        const mail = new Queue(MAIL);
        const kafka = new Kafka();
        function send() { mail.add("welcome"); kafka.producer().send({ topic: "sent" }); }
        function deliver() {}
        async function listen() {
          new Worker(MAIL, deliver);
          const channel = await (await amqp.connect()).createChannel();
          channel.consume("orders", deliver);
          const consumer = kafka.consumer();
          await consumer.subscribe({ topics: ["paid"] });
          await consumer.run({ eachMessage: deliver });
        }
        cron.schedule("0 3 * * *", () => {});`,
    },
    `send write queue:mail
    send write queue:sent
    subscription mail starts deliver
    subscription orders starts deliver
    subscription paid starts deliver
    listen read queue:mail
    listen read queue:orders
    listen read queue:paid
    job 0 3 * * * starts job 0 3 * * * handler`,
  ));
