// Work that a queue or a clock starts.
import type { Call, Code, Framework, Report } from "../framework.ts";
import { UNKNOWN_PATH } from "../routes.ts";

function consume(queue: string | undefined, handler: Code | undefined, out: Report): void {
  out.entry("subscription", queue ?? UNKNOWN_PATH, [handler]);
  out.store("queue", queue, "read");
}

const queueOf = ({ receiver }: Call): string | undefined => receiver?.origins[0]?.args[0]?.text;

export const bull: Framework = {
  name: "bull",
  family: "js",
  library: `
bull.@call(): bull.Queue
bull.Queue bullmq.Queue`,
  calls: {
    "{bull,bullmq}.Queue.{add,addBulk}": (call, out) => out.store("queue", queueOf(call), "write"),
    "bull.Queue.process": (call, out) => consume(queueOf(call), call.args.at(-1), out),
    "bullmq.Worker": ({ args: [queue, handler] }, out) => consume(queue?.text, handler, out),
  },
};

export const amqp: Framework = {
  name: "amqplib",
  family: "js",
  library: `
amqplib.connect(): Promise<amqplib.Connection>
amqplib.Connection amqplib.ChannelModel
  createChannel createConfirmChannel(): Promise<amqplib.Channel>
amqplib.Channel`,
  calls: {
    "amqplib.Channel.{sendToQueue,publish}": ({ args }, out) => out.store("queue", args[0]?.text, "write"),
    "amqplib.Channel.consume": ({ args: [queue, handler] }, out) => consume(queue?.text, handler, out),
  },
};

function runConsumer(call: Call, out: Report): void {
  const consumer = call.receiver?.origins[0]?.key;
  const subscriptions = out.repo
    .calls("subscribe")
    .filter(({ receiver }) => consumer && receiver?.origins[0]?.key === consumer);
  const topics = subscriptions.flatMap((it) => (it.option("topics") ?? it.option("topic"))?.items ?? []);
  for (const topic of topics.length ? topics : [undefined])
    consume(topic?.text, call.option("eachMessage") ?? call.option("eachBatch"), out);
}

export const kafka: Framework = {
  name: "kafkajs",
  family: "js",
  shares: ["subscribe"],
  library: `
kafkajs.Kafka
  producer(): kafkajs.Producer
  consumer(): kafkajs.Consumer
kafkajs.Producer kafkajs.Consumer`,
  calls: {
    "kafkajs.Producer.send": (call, out) => out.store("queue", call.option("topic")?.text, "write"),
    "kafkajs.Consumer.run": runConsumer,
  },
};

function schedule(call: Call, out: Report): void {
  const handler = call.option("onTick") ?? call.args.find(({ declarations }) => declarations.length);
  const when = (call.option("cronTime") ?? call.args[0])?.text;
  out.entry("job", handler?.declarations[0]?.name.replace("onTick", "") || (when ?? UNKNOWN_PATH), [handler]);
}

export const cron: Framework = {
  name: "cron",
  family: "js",
  calls: { "node-cron.schedule cron.CronJob cron.CronJob.from node-schedule.scheduleJob croner.Cron": schedule },
};
