// What each well-known program does with its arguments.
import { posix } from "node:path";
import { expand } from "../names.ts";
import { afterVerb, operands, option, type Program, type Session } from "./arguments.ts";
import { COMPILED } from "./compiled.ts";
import { pythonTarget, type Target } from "./targets.ts";

/** It runs the command that follows its options and `skipped` operands of its own. */
const wrapper =
  (skipped: number, valued = ""): Program =>
  (args, session) =>
    session.run(operands(operands(args, valued).slice(skipped)));

function textAt(path: string, session: Session): string | undefined {
  const file = session.locate(path).find((it) => session.repo.has(it));
  return file && session.repo.text(file);
}

/** The first of the files that a program looks for when it is given none. */
const firstOf = (paths: string, session: Session): Target[] =>
  [...expand(paths)].flatMap((path) => session.runFile(path)).slice(0, 1);

const interpreter: Program = (args, session) => session.runFile(operands(args, "-I -r -d")[0]);

const shell: Program = (args, session) => {
  const [first, ...rest] = operands(args, "-o -eo -euo");
  const isInline = args.slice(0, args.indexOf(first ?? "")).some((arg) => /^-[a-z]*c[a-z]*$/.test(arg));
  return isInline ? session.runShell(first ?? "", rest.slice(1)) : session.runFile(first, rest);
};

const NODE_OPTIONS = "-r --{require,import,loader,env-file,watch,ext,ignore,config,project,name} -{w,e,p,i,P,C}";

const node: Program = (args, session) => {
  const [path] = operands(args, NODE_OPTIONS).filter((word) => !/^(?:run|start|watch)$|^-/.test(word));
  if (path === undefined) return [];
  const main = session.locate(posix.join(path, "package.json")).map((it) => session.repo.config(it)?.npm?.main);
  return session.runFile(posix.join(path, main.find(Boolean) ?? ""));
};

/** An ecosystem file names the scripts that pm2 keeps running. */
const pm2: Program = (args, session) => {
  const ecosystem = args.find((arg) => /\.(?:json|ya?ml|config\.c?js)$/.test(arg));
  if (!ecosystem) return node(args, session);
  const scripts = [...(textAt(ecosystem, session) ?? "").matchAll(/\bscript["']?\s*:\s*["']?([^\s"',]+)/g)];
  return scripts.flatMap(([, script]) => session.runFile(script));
};

const nodemon: Program = (args, session) => {
  const command =
    option(args, "--exec -x") ?? /"exec"\s*:\s*"([^"]+)"/.exec(textAt("nodemon.json", session) ?? "")?.[1];
  const rest = operands(args, `${NODE_OPTIONS} --exec -x`).join(" ");
  return command ? session.runShell(`${command} ${rest}`, []) : node(args, session);
};

const npm: Program = (args, outer) => {
  if (option(args, "--workspace -w --filter -F")) return [];
  const session = outer.in(option(args, "--prefix --cwd --dir -C"));
  const [verb = "", ...rest] = operands(args, "--prefix --cwd --dir -C");
  if (verb === "exec") return session.run(operands(rest));
  const name = /^run(?:-script)?$/.test(verb) ? operands(rest)[0] : verb;
  const manifest = session.locate("package.json").find((path) => session.repo.has(path));
  const scripts = (manifest && session.repo.config(manifest)?.npm?.scripts) || [];
  const textOf = (wanted: string | undefined): string | undefined => scripts.find((it) => it.name === wanted)?.text;
  const text = textOf(name) ?? (manifest && name === "start" ? "node server.js" : undefined);
  return text === undefined ? [] : session.runShell(`${textOf(`pre${name}`) ?? ""}\n${text}`, []);
};

const inPython = (written: string | undefined, session: Session): Target[] =>
  written?.endsWith(".py")
    ? session.runFile(written)
    : pythonTarget(written ?? "", (path) => session.locate(path), session.repo);

const python: Program = (args, session) => {
  const [first = "", ...rest] = operands(args, "-W -X");
  const mode = args[args.length - rest.length - 2];
  if (mode !== "-m") return mode === "-c" ? [] : session.runFile(first);
  const [own] = [...inPython(`${first}.__main__`, session), ...inPython(first, session)];
  return own ? [own] : (programNamed(first)?.(rest, session) ?? []);
};

const pythonServer: Program = (args, session) => {
  const application = args.find((arg) => /^[a-z_][\w.]*:[a-z_]/i.test(arg) && !/^(?:unix|python|egg):/.test(arg));
  const written =
    option(args, "--module --wsgi-file") ?? application ?? args.find((arg) => /^[\w.]*[aw]sgi$/.test(arg));
  return inPython(written, session.in(option(args, "--chdir --app-dir --pythonpath")));
};

const flask: Program = (args, session) => {
  const app = option(args, "-A --app") ?? session.variable("FLASK_APP");
  if (app) return inPython(app, session);
  return args.includes("run") ? firstOf("{wsgi,app}.py", session) : [];
};

const fastapi: Program = (args, session) =>
  firstOf(args.find((arg) => arg.endsWith(".py")) ?? "{,app/}{main,app,api}.py", session);

const celery: Program = (args, session) => {
  const app = option(args, "-A --app") ?? "";
  return [`${app}.celery`, app, app.replace(/\.\w+$/, "")]
    .flatMap((it) => inPython(it.replace(/:.*/, ""), session))
    .slice(0, 1);
};

const rack: Program = (args, session) => session.runFile(args.find((arg) => arg.endsWith(".ru")) ?? "config.ru");

const PROGRAMS: Record<string, Program> = {
  "exec env nohup time tini dumb-init cross-env npx ddtrace-run opentelemetry-instrument": wrapper(0),
  "sudo nice dotenv": wrapper(0, "-u -n -e"),
  "gosu su-exec flock timeout newrelic-admin": wrapper(1, "-w -s -k"),
  "poetry pipenv uv pdm bundle": afterVerb("run exec", wrapper(0, "--{with,extra,group}")),
  "sh bash ash dash zsh": shell,
  "node nodejs tsx ts-node ts-node-dev babel-node deno forever": node,
  "pm2 pm2-runtime": pm2,
  nodemon,
  "npm yarn pnpm": npm,
  bun: (args, session) => [npm(args, session), node(args, session)].find(({ length }) => length > 0) ?? [],
  concurrently: (args, session) => session.runShell(args.join("\n").replace(/^npm:/gm, "npm run "), []),
  nest: afterVerb("start", (_, session) => session.runFile("src/main.ts")),
  python,
  "gunicorn uvicorn hypercorn daphne granian waitress-serve uwsgi": pythonServer,
  celery,
  flask,
  fastapi: afterVerb("run dev", fastapi),
  streamlit: afterVerb("run", interpreter),
  "ruby php perl": interpreter,
  "rackup puma unicorn": rack,
  rails: afterVerb("server s", rack),
  ...COMPILED,
};

const BY_NAME = new Map(
  Object.entries(PROGRAMS).flatMap(([names, program]) => names.split(" ").map((name) => [name, program] as const)),
);

/** Whatever its folder and version: `/usr/bin/python3.11` is `python`. */
export function programNamed(path: string): Program | undefined {
  const name = posix.basename(path);
  return BY_NAME.get(name) ?? BY_NAME.get(name.replace(/[\d.]+$/, ""));
}
