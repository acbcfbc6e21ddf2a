// Clients of message brokers.
import type { Call, Code, Framework, Report } from "../framework.ts";
import { UNKNOWN_PATH } from "../routes.ts";
import { argument, textsIn } from "./names.ts";

const CHANNEL = "pika.channel.Channel";

/** The callback came first before version 1. */
function consume(call: Call, out: Report): void {
  const queue = (call.option("queue") ?? call.args.find(({ text }) => text))?.text;
  const callback = call.option("on_message_callback") ?? call.args.find(({ declarations }) => declarations.length);
  out.entry("subscription", queue ?? UNKNOWN_PATH, [callback]);
  out.store("queue", queue, "read");
}

/** The default exchange has no name, and delivers to the queue that the routing key names. */
function publish(call: Call, out: Report): void {
  const exchange = argument(call, 0, "exchange")?.text;
  out.store("queue", exchange === "" ? argument(call, 1, "routing_key")?.text : exchange, "write");
}

export const pika: Framework = {
  name: "pika",
  family: "python",
  library: `
pika.BlockingConnection
  __enter__(): this
  channel(): ${CHANNEL}
${CHANNEL}`,
  calls: {
    [`${CHANNEL}.basic_publish`]: publish,
    [`${CHANNEL}.basic_consume`]: consume,
    [`${CHANNEL}.{basic_get,consume}`]: (call, out) => out.store("queue", argument(call, 0, "queue")?.text, "read"),
  },
};

function subscribe(topics: (Code | undefined)[], out: Report): void {
  for (const topic of topics.flatMap(textsIn)) out.store("queue", topic, "read");
}

export const kafkaPython: Framework = {
  name: "kafka",
  family: "python",
  calls: {
    "kafka.KafkaProducer.send aiokafka.AIOKafkaProducer.{send,send_and_wait} confluent_kafka.Producer.produce": (
      call,
      out,
    ) => out.store("queue", argument(call, 0, "topic")?.text, "write"),
    "kafka.KafkaConsumer aiokafka.AIOKafkaConsumer": ({ args }, out) => subscribe(args, out),
    "{kafka.KafkaConsumer,aiokafka.AIOKafkaConsumer,confluent_kafka.Consumer}.subscribe": (call, out) =>
      subscribe([argument(call, 0, "topics")], out),
  },
};

/** A queue's address ends in its name. */
function sqsQueue(call: Call): string | undefined {
  const made = call.option("QueueUrl") ? call : call.receiver?.origins[0];
  const written = made?.option("QueueUrl") ?? made?.option("QueueName") ?? made?.args[0];
  return call.option("QueueUrl") || call.receiver?.is("boto3.sqs.Queue")
    ? written?.template?.split("/").at(-1)
    : undefined;
}

export const sqs: Framework = {
  name: "sqs",
  family: "python",
  library: `
boto3.client(): boto3.Client
boto3.resource(): boto3.Resource
boto3.Session boto3.session.Session
  client(): boto3.Client
  resource(): boto3.Resource
boto3.Resource
  Queue get_queue_by_name create_queue(): boto3.sqs.Queue
boto3.Client boto3.sqs.Queue`,
  calls: {
    "boto3.{Client,sqs.Queue}.send_{message,messages,message_batch}": (call, out) =>
      out.store("queue", sqsQueue(call), "write"),
    "boto3.{Client,sqs.Queue}.receive_{message,messages}": (call, out) => out.store("queue", sqsQueue(call), "read"),
  },
};
