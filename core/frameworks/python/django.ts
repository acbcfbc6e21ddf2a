// Django's routes, templates, management commands and signals.
import type { Call, Code, Declaration, Framework, Handler, Report } from "../framework.ts";
import { UNKNOWN_PATH } from "../routes.ts";
import { addPattern, PATTERN_NAMES, PATTERNS, register } from "./django-urls.ts";
import { generic, PAGE_VIEWS } from "./django-views.ts";
import { argument, ownField, spelled, textsIn } from "./names.ts";

const VIEWS = "django.views.View django.views.generic.{,base.,list.,detail.,edit.,dates.}* django.contrib.auth.views.*";
const SIGNAL = "django.dispatch.Signal";
const RECEIVER = "django.dispatch.receiver";
const CONNECTS_BUILT_IN = `django.db.models.signals.{pre,post}_{init,save,delete,migrate}.connect
  django.db.models.signals.m2m_changed.connect django.core.signals.request_{started,finished}.connect
  django.contrib.auth.signals.user_{logged_in,logged_out,login_failed}.connect`;

function show(templates: Code | undefined, out: Report): void {
  for (const name of textsIn(templates)) out.shows(name);
}

function command(type: Declaration, out: Report): void {
  const name = /(?:^|\/)management\/commands\/([^_/][^/]*)\.py$/.exec(type.file)?.[1];
  const handler = ["handle", "handle_app_config", "handle_label", "handle_noargs"].map((it) => type.instance.get(it));
  if (name && type.name === "Command") out.entry("command", name, [handler.find(Boolean) ?? type]);
}

/** A signal that is made in this file is known by the variable that holds it. */
function signalName(signal: Code | undefined, { file, repo }: Report): string | undefined {
  const key = signal?.call?.key;
  const module = repo.module(file);
  return key ? module.keys.find((name) => module.get(name)?.origins[0]?.key === key) : signal?.name;
}

/** Named after the signal and its sender: `post_save Order`. */
function subscribe(signal: Code | undefined, call: Call, handler: Handler, out: Report): void {
  const sender = call.option("sender");
  const name = [signalName(signal, out) ?? UNKNOWN_PATH, sender?.declarations[0]?.name ?? sender?.text ?? sender?.name];
  out.entry("subscription", name.filter(Boolean).join(" "), [handler]);
}

/** A signal of the repository's own runs its receivers where it is sent. */
function send({ receiver }: Call, out: Report): void {
  const key = receiver?.origins[0]?.key;
  const isSent = (signal: Code | undefined): boolean => signal?.origins.some((it) => it.key === key) === true;
  for (const handler of out.repo.decorated("receiver"))
    if (handler.decorator(RECEIVER)?.args[0]?.items.some(isSent)) out.dispatch(handler, "signal");
  for (const call of out.repo.calls("connect")) if (isSent(call.receiver)) out.dispatch(call.args[0], "signal");
}

export const django: Framework = {
  name: "django",
  family: "python",
  shares: [...PATTERN_NAMES, "receiver", "connect"],
  library: `
${spelled(PATTERNS)}(): django.urls.URLPattern
django.urls.include django.urls.conf.include django.conf.urls.include(): django.urls.URLResolver
django.urls.URLPattern django.urls.URLResolver django.views.ViewFunction ${SIGNAL}
${spelled(`django.views.View rest_framework.views.APIView ${generic("View")} ${PAGE_VIEWS}`)}
  as_view(): django.views.ViewFunction
rest_framework.routers.BaseRouter
  urls: this
rest_framework.routers.SimpleRouter rest_framework.routers.DefaultRouter : rest_framework.routers.BaseRouter
rest_framework.urlpatterns.format_suffix_patterns<T>(T): T`,
  proxies: { "django.conf.settings": () => "django.conf.LazySettings" },
  calls: {
    [PATTERNS]: addPattern,
    "rest_framework.routers.{Simple,Default}Router.register": register,
    "django.shortcuts.render": (call, out) => show(argument(call, 1, "template_name"), out),
    "django.template.response.TemplateResponse": (call, out) => show(argument(call, 1, "template"), out),
    "django.shortcuts.render_to_response django.template.loader.{render_to_string,get_template,select_template}": (
      call,
      out,
    ) => show(argument(call, 0, "template_name"), out),
    [`${SIGNAL}.connect ${CONNECTS_BUILT_IN}`]: (call, out) =>
      subscribe(call.receiver, call, argument(call, 0, "receiver"), out),
    [`${SIGNAL}.{send,send_robust,asend}`]: send,
  },
  decorators: {
    [RECEIVER]: (handler, call, out) => {
      for (const signal of argument(call, 0, "signal")?.items ?? []) subscribe(signal, call, handler, out);
    },
  },
  subclasses: {
    [VIEWS]: (view, out) => show(ownField(view, "template_name"), out),
    "django.core.management.{,base.}{Base,App,Label,NoArgs}Command": command,
  },
};
