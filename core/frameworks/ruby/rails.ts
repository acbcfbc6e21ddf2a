// The templates of controllers and mailers, and background jobs.
import type { Call, Declaration, Framework, Report } from "../framework.ts";

const CONTROLLERS = "ActionController.{Base,API}";
const WORKERS = "{ActiveJob.Base,Sidekiq.Job,Sidekiq.Worker}";
const ENDINGS = [
  "html.erb",
  "html.haml",
  "html.slim",
  "text.erb",
  "json.jbuilder",
  "js.erb",
  "turbo_stream.erb",
  "erb",
];

/** The application's folder, and the folder of views that belongs to a controller's or mailer's file. */
function viewsOf(file: string): { app: string; folder: string } | undefined {
  const [, app, folder] =
    /^((?:.*\/)?app)\/(?:controllers|mailers)\/(?!concerns\/)(.*?)(?:_controller)?\.rb$/.exec(file) ?? [];
  return app && folder ? { app, folder } : undefined;
}

/** An action that says nothing else shows the template of its name. */
function showOwnTemplates({ methods }: Declaration, out: Report): void {
  const { app, folder } = viewsOf(out.file) ?? {};
  for (const method of folder ? methods : []) {
    const template = `${folder}/${method.name}`;
    if (ENDINGS.some((ending) => out.repo.has(`${app}/views/${template}.${ending}`))) out.at(method).shows(template);
  }
}

function render(call: Call, out: Report): void {
  const name = (call.args[0] ?? call.option("template") ?? call.option("action") ?? call.option("partial"))?.text;
  const folder = viewsOf(out.file)?.folder;
  if (name) out.shows(name.includes("/") || !folder ? name.replace(/^\//, "") : `${folder}/${name}`);
}

export const rails: Framework = {
  name: "rails",
  family: "ruby",
  library: `
ActiveJob.Base
  set(): typeof this`,
  subclasses: {
    [`${CONTROLLERS} ActionMailer.Base`]: showOwnTemplates,
    [WORKERS]: ({ name, methods }, out) => {
      const perform = methods.find((method) => method.name === "perform");
      if (perform) out.entry("job", name, [perform]);
    },
  },
  calls: {
    [`${CONTROLLERS}.{render,render_to_string}`]: render,
    [`${WORKERS}.perform_{later,now,async,in,at}`]: ({ receiver }, out) =>
      out.dispatch(receiver?.declarations[0]?.instance.get("perform"), "job"),
    // A mailer's methods are called on its class, and run on an instance.
    "ActionMailer.Base.*": ({ receiver, name }, out) =>
      out.dispatch(receiver?.declarations[0]?.instance.get(name), "mailer"),
  },
};
