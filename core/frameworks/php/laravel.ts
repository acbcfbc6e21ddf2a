// Laravel's views, environment, Artisan commands and queued jobs.
import type { Declaration, Framework } from "../framework.ts";

const QUEUED = "Illuminate.Contracts.Queue.ShouldQueue";
const RESPONSES = "Illuminate.Contracts.Routing.ResponseFactory";

const commandName = ({ instance, name }: Declaration): string =>
  /^\s*(\S+)/.exec((instance.get("$signature") ?? instance.get("$name"))?.text ?? "")?.[1] ?? name;

const handlerIn = ({ methods }: Declaration): Declaration | undefined => methods.find(({ name }) => name === "handle");

export const laravel: Framework = {
  name: "laravel",
  family: "php",
  library: `
${RESPONSES}
response(): ${RESPONSES}
app resolve<T>(typeof T): T`,
  calls: {
    [`view ${RESPONSES}.view {Illuminate.Support.Facades.,}View.make Inertia.Inertia.render inertia
      Illuminate.Mail.{Mailable,Message}.{view,markdown}`]: ({ args }, out) => out.shows(args[0]?.text),
    env: ({ args }, out) => out.env(args[0]?.text),
    "dispatch dispatch_sync": ({ args }, out) => out.dispatch(args[0]?.type?.instance.get("handle"), "job"),
  },
  methodsOf: {
    [QUEUED]: ({ name, receiver }, out) =>
      name.startsWith("dispatch") && out.dispatch(receiver?.declarations[0]?.instance.get("handle"), "job"),
  },
  subclasses: {
    "Illuminate.Console.Command": (command, out) =>
      handlerIn(command) && out.entry("command", commandName(command), [handlerIn(command)]),
    [QUEUED]: (job, out) => handlerIn(job) && out.entry("job", job.name, [handlerIn(job)]),
  },
};
