import { expect, test } from "vitest";
import { corpusOf, graphOf } from "../helpers/corpus.ts";
import { checkFindings } from "../helpers/frameworks.ts";

const JAVA_MAIN = "package shop;\npublic class App { public static void main(String[] args) {} }";

test("a Dockerfile's command is followed through its folders, copies and stages", () =>
  checkFindings(
    {
      "api/package.json": '{ "scripts": { "serve": "cross-env A=1 node -r dotenv/config dist/main.js" } }',
      "api/src/main.ts": "export {};",
      "api/Dockerfile": `ARG HOME=/srv
        FROM node AS build
        WORKDIR $HOME/app
        COPY . .
        FROM build AS dev
        CMD npm run \\
          # a comment inside
          serve
        FROM node
        COPY --from=build /srv/app/dist /opt/dist
        ENTRYPOINT ["tini", "--"]
        CMD ["node", "/opt/dist/main"]`,
      "lost/package.json": "{}",
      "lost/Dockerfile": 'FROM node\nCOPY . .\nCMD ["node", "index.js"]',
      "uncopied/Dockerfile": 'FROM node\nCOPY other.js .\nCMD ["node", "index.js"]',
      "uncopied/index.js": "",
      "index.js": "",
      "deploy/Dockerfile.web": 'FROM node\nWORKDIR /a\nCOPY *.js ./\nCMD ["node", "index.js"]',
      "base/Dockerfile": "FROM node\nRUN <<EOF\nCMD node index.js\nEOF",
    },
    `command docker api (dev) starts api/src/main.ts
     command docker api starts api/src/main.ts
     command docker lost
     command docker uncopied
     command docker deploy web starts index.js`,
  ));

test("a compiled program leads to the main of its project", () =>
  checkFindings(
    {
      "go/go.mod": "module a.io/m",
      "go/cmd/serve/main.go": "package main\nfunc main() {}",
      "go/Dockerfile": `FROM golang AS b\nWORKDIR /src\nCOPY . .\nRUN CGO_ENABLED=0 go build -ldflags "-s" -o /out/serve ./cmd/serve
        FROM scratch\nCOPY --from=b /out/serve /usr/bin/\nENTRYPOINT ["serve"]`,
      "jvm/src/main/java/shop/App.java": JAVA_MAIN,
      "jvm/Dockerfile": 'FROM jre\nCOPY target/*.jar app.jar\nCMD ["java", "-jar", "/app.jar"]',
      "jvm/Dockerfile.built": `FROM maven AS b\nWORKDIR /w\nCOPY src /w/src\nCMD mvn spring-boot:run
        FROM jre\nCOPY --from=b /w/target/app.jar /\nCMD java -jar /app.jar`,
      "rs/Cargo.toml": '[package]\nname = "crab"',
      "rs/src/main.rs": "fn main() {}",
      "rs/Procfile": "web: cargo run --release",
      "other/Worker.csproj": "<Project/>",
      "net/Procfile": "dev: dotnet run",
      "net/Worker.csproj": "<Project/>",
      "net/Start.cs": "class Start { static void Main() {} }",
      "net/Dockerfile": 'FROM runtime\nENTRYPOINT ["dotnet", "Worker.dll"]',
    },
    `command docker go starts main
     command docker jvm starts App.main
     command docker jvm built (b) starts App.main
     command docker jvm built starts App.main
     command crab starts main
     command Procfile web starts main
     command Procfile dev starts Start.Main
     command docker net starts Start.Main`,
  ));

test("compose overrides the image's command, and an entry script passes it on", () =>
  checkFindings(
    {
      "compose.yaml": `x-app: &app
  build: { context: app, dockerfile: ../ops/Dockerfile }
  image: shop
services:
  web: *app
  worker:
    <<: *app
    command: celery -A shop worker
  tool:
    image: shop
    entrypoint: [python, -m, shop.tool]
  mounted:
    image: python
    working_dir: /code
    volumes: ["./app/shop:/code"]
    command: sh -c "sleep 1 && python tool.py > log"
  db:
    image: postgres
    command: postgres -c fsync=off`,
      "ops/Dockerfile": `FROM python\nWORKDIR /app\nCOPY . .\nENTRYPOINT ["./entry.sh"]
        CMD ["gunicorn", "-b", "0.0.0.0:80", "-k", "a.Worker", "shop.web:create()"]`,
      "app/entry.sh": '#!/bin/sh\n# python shop/tool.py\ncat <<END\npython shop/tool.py\nEND\nexec "$@"',
      "app/shop/__init__.py": "",
      "app/shop/web.py": "def create(): pass",
      "app/shop/celery.py": "",
      "app/shop/tool.py": "",
    },
    `command compose web starts app/entry.sh
     command compose web starts create
     command compose worker starts app/entry.sh
     command compose worker starts app/shop/celery.py
     command compose tool starts app/shop/tool.py
     command compose mounted starts app/shop/tool.py
     command docker ops`,
  ));

test("a Procfile and npm's start scripts run in their folder", () =>
  checkFindings(
    {
      Procfile: `web: cd site && npm start
api: python3 -m uvicorn api:app --port $PORT
batch: java $OPTS -cp 'lib/*' shop.App
away: cd $DIR && python api.py
absolute: python /api.py
loop: sh loop.sh`,
      "loop.sh": "sh loop.sh; sh loop.sh",
      "api.py": "app = 1",
      "App.java": JAVA_MAIN,
      "site/package.json": JSON.stringify({
        main: "lib/site.js",
        scripts: { prestart: "node check.js", start: "node .", "start:ui": "vite", test: "node check.js" },
      }),
      "site/check.js": 'import "./package.json";',
      "site/lib/site.js": "",
    },
    `command Procfile web starts site/check.js
     command Procfile web starts site/lib/site.js
     command Procfile api starts api.py
     command Procfile batch starts App.main
     command Procfile away
     command Procfile absolute
     command Procfile loop starts loop.sh
     command npm start starts site/check.js
     command npm start starts site/lib/site.js
     command npm run start:ui`,
  ));

test("programs find their code in their own settings and usual places", () =>
  checkFindings(
    {
      "package.json": '{ "scripts": { "start": "pm2 start apps.json", "start:dev": "nodemon" } }',
      "apps.json": '{ "apps": [{ "script": "a.js" }] }',
      "nodemon.json": '{ "exec": "ts-node b.ts" }',
      "a.js": "",
      "b.ts": "",
      "py/Dockerfile": "FROM python\nENV FLASK_APP=blog.py\nCOPY . .\nCMD flask run",
      "py/blog.py": "",
      "py/app/main.py": "",
      "compose.yml": "services:\n  py:\n    build: py",
      "compose.dev.yml": "services:\n  py:\n    command: fastapi dev",
      Procfile: "web: ./mvnw cargo:run",
      mvnw: "#!/bin/sh\nnode a.js",
    },
    `command npm start starts a.js
     command npm run start:dev starts b.ts
     command docker py starts py/blog.py
     command compose py starts py/blog.py
     command compose py starts py/app/main.py
     command Procfile web`,
  ));

test("crontabs and CronJobs are jobs", () =>
  checkFindings(
    {
      "ops/cron.d/shop": `MAILTO=ops
# 0 1 * * * root python /srv/shop/jobs/old.py
0 3 * * mon-fri shop /usr/bin/python3 /srv/shop/jobs/report.py >> /var/log/report 2>&1
@daily shop python /elsewhere/clean.py`,
      "k8s/jobs.yaml": `kind: ConfigMap
---
kind: CronJob
metadata:
  name: nightly
  {{- include "labels" . }}
spec:
  jobTemplate: { spec: { template: { spec: { containers: [{ image: "r.io/jobs:1", args: [old.py] }] } } } }
---
kind: CronJob
metadata: { name: foreign }
spec:
  jobTemplate: { spec: { template: { spec: { containers: [{ image: busybox }] } } } }`,
      "jobs/Dockerfile": 'FROM python\nWORKDIR /jobs\nCOPY . .\nENTRYPOINT ["python"]',
      "jobs/report.py": "",
      "jobs/old.py": "",
      "clean.py": "",
    },
    `job cron 0 3 * * mon-fri report.py starts jobs/report.py
     job cron @daily
     job nightly starts jobs/old.py
     job foreign
     command docker jobs`,
  ));

test("the commands of packages start their source", () =>
  checkFindings(
    {
      "js/package.json": '{ "bin": { "kit": "dist/esm/cli.js", "lost": "dist/bundle.js" } }',
      "js/src/cli.ts": "",
      "py/pyproject.toml": '[project.scripts]\ntool = "tool:run"',
      "py/src/tool/__init__.py": "from .cli import run",
      "py/src/tool/cli.py": "def run(): pass",
      Procfile: "web: tool --serve",
      "rs/Cargo.toml": '[package]\nname = "crab"',
      "rs/src/main.rs": "fn main() {}",
      "rslib/Cargo.toml": '[package]\nname = "shell"',
      "CMakeLists.txt": `set(SOURCES util.c start.c)\nadd_executable(app \${SOURCES})
        function(add_check name)\nadd_executable(\${name} util.c)\nendfunction()`,
      "util.c": "int util(void) { return 0; }",
      "start.c": "int main(void) { return 0; }",
    },
    `command kit starts js/src/cli.ts
     command lost
     command tool starts run
     command Procfile web starts run
     command crab starts main
     command app starts main`,
  ));

test("a main function, block or file is one command", async () => {
  const { edges } = await graphOf({
    "a.py": 'def main(): pass\nif __name__ == "__main__":\n    main()',
    "b.go": "package main\nfunc main() {}",
    "App.java": JAVA_MAIN,
    "Program.cs": "var a = 1;",
    "c.js": "#!/usr/bin/env node",
    "d.py": "class A:\n    def main(self): pass",
  });
  expect(edges.flatMap(({ kind, from, to, line }) => (kind === "starts" ? `${from}:${line} ${to}` : []))).toEqual([
    "App.java#command App.main:2 App.java#App.main",
    "Program.cs#command Program.cs:1 Program.cs",
    "a.py#command a.py:2 a.py",
    "b.go#command b.go:2 b.go#main",
    "c.js#command c.js:1 c.js",
  ]);
});

test("a malformed file is parsed in part, with the reason", async () => {
  const corpus = await corpusOf({ "compose.yml": "services:\n  a: [", "package.json": '{ "bin": ' });
  expect(corpus.paths().map((path) => corpus.facts(path)?.partial)).toEqual([
    expect.stringMatching(/^malformed: .*line 2/),
    expect.stringMatching(/^malformed: /),
  ]);
});
