import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("pika", () =>
  checkFindings(
    {
      "broker.py": `
import pika
channel = pika.BlockingConnection().channel()
def on_order(channel, method, properties, body): pass
def listen(): channel.basic_consume(queue="orders", on_message_callback=on_order)
def send():
    channel.basic_publish(exchange="", routing_key="orders", body="")
    channel.basic_publish("logs", "info", "")
def other(fake): fake.basic_publish("no", "no")`,
    },
    `subscription orders starts on_order
    listen read queue:orders
    send write queue:orders
    send write queue:logs`,
  ));

test("Kafka", () =>
  checkFindings(
    {
      "stream.py": `
import confluent_kafka
from kafka import KafkaConsumer, KafkaProducer
def send(socket):
    KafkaProducer().send("clicks", b"")
    socket.send("no")
def listen():
    KafkaConsumer("clicks", group_id="stats")
    confluent_kafka.Consumer({}).subscribe(["views"])`,
    },
    `send write queue:clicks
    listen read queue:clicks
    listen read queue:views`,
  ));

test("SQS", () =>
  checkFindings(
    {
      "cloud.py": `
import boto3
def send(account):
    boto3.client("sqs").send_message(QueueUrl=f"https://sqs.example.com/{account}/jobs")
    boto3.client("connectparticipant").send_message(Content="no")
def poll(): boto3.resource("sqs").get_queue_by_name(QueueName="jobs").receive_messages()`,
    },
    `send write queue:jobs
    poll read queue:jobs`,
  ));
