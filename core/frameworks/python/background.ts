// Work that a task queue or a clock starts.
import type { Call, Code, Declaration, Framework, Report, Repository } from "../framework.ts";
import { UNKNOWN_PATH } from "../routes.ts";
import { argument, imported, moduleName } from "./names.ts";

const TASK_MAKERS = "celery.shared_task celery.{Celery,current_app}.task celery.{task,decorators}.task";
const SCHEDULERS = "apscheduler.schedulers.{background.Background,blocking.Blocking,asyncio.AsyncIO}Scheduler";

function taskName(task: Declaration, repo: Repository): string {
  return task.decorator(TASK_MAKERS)?.option("name")?.text ?? `${moduleName(task.file, repo)}.${task.name}`;
}

function tasksNamed(name: string | undefined, repo: Repository): Declaration[] {
  const tasks = [...repo.decorated("task"), ...repo.decorated("shared_task")];
  return tasks.filter((it) => it.decorator(TASK_MAKERS) && taskName(it, repo) === name);
}

function defineTask(task: Declaration, decorator: Call, out: Report): void {
  out.entry("subscription", taskName(task, out.repo), [task]);
  out.store("queue", decorator.option("queue")?.text, "read");
}

function enqueue(tasks: Declaration[], call: Call, out: Report): void {
  // The keywords of `delay` and `s` are the task's own arguments.
  const chosen = /^(?:apply_async|send_task)$/.test(call.name) ? call.option("queue") : undefined;
  for (const task of tasks) out.dispatch(task, "task");
  out.store("queue", (chosen ?? tasks[0]?.decorator(TASK_MAKERS)?.option("queue"))?.text, "write");
}

function beat(schedule: Code | undefined, out: Report): void {
  for (const name of schedule?.keys ?? []) {
    const entry = schedule?.get(name);
    const task = entry?.get("task")?.text;
    if (task && entry?.keys.includes("schedule")) out.entry("job", name || task, tasksNamed(task, out.repo));
  }
}

function addPeriodic(call: Call, out: Report): void {
  const signature = argument(call, 1, "sig");
  const tasks = (signature?.call?.receiver ?? signature)?.declarations ?? [];
  out.entry("job", call.option("name")?.text ?? tasks[0]?.name ?? UNKNOWN_PATH, tasks);
}

export const celery: Framework = {
  name: "celery",
  family: "python",
  shares: ["task", "shared_task"],
  library: `
celery.shared_task celery.current_app.task celery.task.task celery.decorators.task(): celery.Task
celery.Celery
  task(): celery.Task
  conf: celery.app.utils.Settings
  on_after_configure on_after_finalize: celery.utils.dispatch.Signal
celery.app.utils.Settings celery.utils.dispatch.Signal
celery.Task
  @call(): this
  delay delay_on_commit apply_async apply_async_on_commit apply s si signature()`,
  // The application is the sender of its own signals.
  parameter: (handler, position) =>
    position === 0 && handler.decorator("celery.utils.dispatch.Signal.connect") ? "celery.Celery" : undefined,
  decorators: { [TASK_MAKERS]: defineTask },
  settings: { "beat_schedule CELERY_BEAT_SCHEDULE CELERYBEAT_SCHEDULE": beat },
  calls: {
    "celery.Task.{delay,delay_on_commit,apply_async,apply_async_on_commit,apply,s,si,signature}": (call, out) =>
      enqueue(call.receiver?.declarations.filter((it) => !it.isClass) ?? [], call, out),
    "celery.{Celery,current_app}.send_task": (call, out) =>
      enqueue(tasksNamed(argument(call, 0, "name")?.text, out.repo), call, out),
    "celery.Celery.add_periodic_task": addPeriodic,
    "celery.app.utils.Settings.update": (call, out) =>
      beat(call.option("beat_schedule") ?? call.option("CELERYBEAT_SCHEDULE"), out),
  },
};

function addJob(call: Call, out: Report): void {
  // Flask-APScheduler takes the job's id first.
  const [id, written] = call.is("flask_apscheduler.APScheduler.add_job")
    ? [argument(call, 0, "id"), argument(call, 1, "func")]
    : [call.option("id"), argument(call, 0, "func")];
  const job = imported(written, out.file, out.repo);
  out.entry("job", id?.text ?? (job?.declarations[0]?.name || UNKNOWN_PATH), [job]);
}

export const apscheduler: Framework = {
  name: "apscheduler",
  family: "python",
  calls: { [`${SCHEDULERS}.add_job flask_apscheduler.APScheduler.add_job`]: addJob },
  decorators: {
    [`${SCHEDULERS}.scheduled_job flask_apscheduler.APScheduler.task`]: (job, call, out) =>
      out.entry("job", call.option("id")?.text ?? job.name, [job]),
  },
};
