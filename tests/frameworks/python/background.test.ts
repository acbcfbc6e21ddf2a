import { test } from "vitest";
import { checkFindings } from "../../helpers/frameworks.ts";

test("Celery's tasks, their senders and their schedules", () =>
  checkFindings(
    {
      "src/shop/__init__.py": "",
      "src/shop/tasks.py": `
from celery import Celery, shared_task
app = Celery()
@shared_task
def sweep(): pass  # @def:sweep
@app.task(name="mail.send", queue="mail")
def send(): pass  # @def:send
app.conf.beat_schedule = {"nightly": {"task": "shop.tasks.sweep", "schedule": 60}}
app.conf.update(beat_schedule={"digest": {"task": "mail.send", "schedule": 60}})
@app.on_after_configure.connect
def setup(sender):
    sender.add_periodic_task(10, sweep.s(), name="often")`,
      "src/shop/settings.py": `
CELERY_BEAT_SCHEDULE = {"cleanup": {"task": "celery.backend_cleanup", "schedule": 60}}
beat_schedule = {"song": {"tempo": 120}}`,
      "src/shop/views.py": `
from shop import tasks
def order():
    tasks.send.delay(queue="no")  # @dispatch:send
def hurry():
    tasks.sweep.apply_async(queue="fast")  # @dispatch:sweep
def remote():
    tasks.app.send_task("mail.send")  # @dispatch:send
def other(timer): timer.apply_async(queue="no")`,
    },
    `subscription shop.tasks.sweep starts sweep
    subscription mail.send starts send
    send read queue:mail
    job nightly starts sweep
    job digest starts send
    job often starts sweep
    job cleanup
    order write queue:mail
    hurry write queue:fast
    remote write queue:mail`,
  ));

test("APScheduler's jobs", () =>
  checkFindings(
    {
      "clock.py": `
from apscheduler.schedulers.background import BackgroundScheduler
scheduler = BackgroundScheduler()
def tick(): pass
scheduler.add_job(tick, "interval")
scheduler.add_job("jobs:sweep", "cron", id="nightly")
@scheduler.scheduled_job("cron")
def report(): pass
def other(pool): pool.add_job(report, id="no")`,
      "jobs.py": "def sweep(): pass",
    },
    `job tick starts tick
    job nightly starts sweep
    job report starts report`,
  ));
