import { expect, test } from "vitest";
import { program } from "../../helpers/estate.ts";
import { BANK, withFacts } from "../../helpers/maps.ts";

/** Every dead end by name: `dead`, or the kind of its doubt. */
function verdicts(files, options = {}) {
  return withFacts(
    files,
    ({ topology }) => Object.fromEntries(topology.deadEnds.map(({ name, doubt }) => [name, doubt?.kind ?? "dead"])),
    options,
  );
}

const NODE_APP = {
  "package.json": '{ "bin": "src/cli.ts" }',
  "src/cli.ts": `import { run } from "./work";
import * as steps from "./steps";
run(Object.values(steps));
`,
  "src/steps.ts": "export function step() {}\n",
  "src/work.ts": `import { Transform } from "node:stream";
import { Scheduled } from "cron";
export function run(thing) {
  thing.maybe();
  // commentedOut();
  return [new Upper(), new Timer(), "inString"];
}
class Upper extends Transform {
  private _transform() { helpsOverride(); }
}
class Timer {
  @Scheduled()
  private tick() {}
  private forgotten() {}
  maybe() {}
  toJSON() {}
  write() {}
}
function helpsOverride() {}
function commentedOut() {}
function inString() {}
function inTemplate() {}
function ping() { pong(); }
function pong() { ping(); }
export function neverImported() {}
export function tested() {}
const options = { onDone: () => {} };
namespace JSX {
  export interface IntrinsicAttributes {}
}
`,
  "src/orphan.ts": "export function lonely() {}\n",
  "src/plugin.ts": "export function plugged() {}\n",
  "config.yaml": "load: src/plugin\n",
  "page.html": '<a onclick="inTemplate()">\n',
  "src/work.test.ts": 'import { tested } from "./work";\ntested();\n',
};

test("in an application, only what nothing could reach is dead", async () => {
  expect(await verdicts(NODE_APP)).toEqual({
    "src/orphan.ts": "dead",
    "Timer.forgotten": "dead",
    commentedOut: "dead",
    ping: "dead",
    pong: "dead",
    neverImported: "dead",
    "src/plugin.ts": "named",
    inString: "named",
    inTemplate: "named",
    tested: "tests",
    step: "handed-over",
    onDone: "handed-over",
    IntrinsicAttributes: "handed-over",
    "Upper._transform": "inherited",
    "Timer.tick": "annotated",
    "Timer.maybe": "unresolved",
    "Timer.write": "by-convention",
  });
});

test("a caller outside the scope still counts", async () => {
  expect(await verdicts(NODE_APP, { scope: "src/steps.ts" })).toEqual({ step: "handed-over" });
});

test("a library's public names are never dead, nor is what reflection or a syntax error may hide", async () => {
  const found = await verdicts({
    "pyproject.toml": '[project]\nname = "kit"\n',
    "kit/__init__.py": "from . import api, visitor, broken\n",
    "kit/api.py": "def offered():\n    _needed()\n\ndef _needed():\n    pass\n\ndef _spare():\n    pass\n",
    "kit/base.py": "class Base:\n    def visit(self, kind):\n        getattr(self, '_on_' + kind)()\n",
    "kit/visitor.py":
      "from .base import Base\n\nclass Printer(Base):\n    def _on_leaf(self):\n        pass\n\nPrinter().visit(1)\n",
    "kit/broken.py": "def _perhaps():\n    pass\n\nx = = 1\n",
  });
  expect(found).toEqual({ offered: "public", _spare: "dead", "Printer._on_leaf": "reflection", _perhaps: "unparsed" });
});

test("the runtime, an interface and a loader call what the source does not", async () => {
  const found = await verdicts({
    "java/pom.xml": "<project></project>",
    "java/App.java": `public class App implements Runnable {
  public static void main(String[] args) { new App(); new Tools(); }
  @Override public void run() {}
  private void readObject(java.io.ObjectInputStream in) {}
  private void spare() {}
}
`,
    "java/Tools.java": "public class Tools {\n  public void offered() {}\n}\n",
    "go/client/client.go": "package client\n\nfunc Dial() {}\n",
    "c/main.c": "enum Tag { FIRST };\nstatic void rested(void) {}\nint main(void) { return FIRST; }\n",
    "go/go.mod": "module example.com/tool\n",
    "go/main.go":
      'package main\n\ntype box struct{}\n\nfunc (box) String() string { return "" }\nfunc init() { ready() }\nfunc ready() {}\nfunc idle() {}\nfunc main() { println(box{}) }\n',
    "py/setup.cfg": "[metadata]\nname = other\n",
    "py/start.py": "import importlib\n\nif __name__ == '__main__':\n    importlib.import_module(input())\n",
    "py/extra.py": "def hooked():\n    pass\n",
  });
  expect(found).toEqual({
    "App.run": "inherited",
    "Tools.offered": "public",
    "App.spare": "dead",
    "box.String": "public",
    idle: "dead",
    Dial: "public",
    Tag: "handed-over",
    rested: "dead",
    "py/extra.py": "by-convention",
  });
});

test("a library may call a trait, a mixin, a module that it is given, or a method through its proxy", async () => {
  const found = await verdicts({
    "Cargo.toml": '[package]\nname = "tool"\n',
    "src/guard.rs": "pub struct Guard;\n",
    "src/main.rs": `mod guard;
use guard::Guard;
impl Drop for Guard {
    fn drop(&mut self) {}
}
struct Plain;
impl Plain {
    fn idle(&self) {}
}
fn main() { let _ = (Guard, Plain); }
`,
    "web/setup.cfg": "[metadata]\nname = other\n",
    "web/tasks.py": "def nightly():\n    pass\n",
    "web/app.py": `from proxies import current_user, Form, schedule
import tasks
class Trimming:
    def _post_clean(self):
        pass
class Signup(Trimming, Form):
    pass
class User:
    def _launch(self):
        pass
if __name__ == "__main__":
    User(), Signup(), schedule(tasks)
    current_user._launch()
`,
  });
  expect(found).toEqual({
    "Guard.drop": "inherited",
    "Plain.idle": "dead",
    "User._launch": "named",
    "Trimming._post_clean": "inherited",
    nightly: "handed-over",
  });
});

test("in an estate, a variable call with no known target spares programs but not paragraphs", async () => {
  const rest = { "POST.OLD": "dead", "cpy/SPARE.cpy": "dead" };
  expect(await verdicts(BANK)).toEqual({ ...rest, FORGOT: "dead" });
  const calling = program("FEE", "ACCEPT TARGET.\nCALL TARGET.\nGOBACK.", { data: "01 TARGET PIC X(8)." });
  expect(await verdicts({ ...BANK, "cbl/FEE.cbl": calling })).toEqual({ ...rest, FORGOT: "unresolved" });
});
