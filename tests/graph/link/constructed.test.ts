import { expect, test } from "vitest";
import { linkableFacts } from "../../../core/frameworks/share.ts";
import { outwardHash } from "../../../core/languages/outward.ts";
import { graphOf } from "../../helpers/corpus.ts";
import { check } from "../../helpers/markers.ts";

const OUTBOX = `class Outbox: # @def:Outbox
    def __init__(self, log, mailer): self.mailer = mailer
    def flush(self): self.mailer.send() # @dispatch:send @unresolved:send`;
const MAILER = "class Mailer: # @def:Mailer\n    def send(self): pass # @def:send";
const IMPORTS = "from outbox import Outbox\nfrom mailer import Mailer\n";

test("Python: what another file passes to a constructor is possible, not proven", () =>
  check({
    "outbox.py": OUTBOX,
    "mailer.py": MAILER,
    "main.py": `${IMPORTS}Outbox(None, mailer=Mailer()) # @call:Outbox @call:Mailer`,
  }));

test("Ruby: through a second constructor", () =>
  check({
    "outbox.rb": `class Outbox # @def:Outbox
  def initialize(mailer) = @mailer = mailer
  def flush = @mailer.deliver # @dispatch:deliver @unresolved:deliver
end`,
    "app.rb": `class App # @def:App
  def initialize(mailer) = Outbox.new(mailer) # @call:Outbox
end`,
    "main.rb": `class Mailer # @def:Mailer
  def deliver; end # @def:deliver
end
App.new(Mailer.new) # @call:App @call:Mailer`,
  }));

test("PHP", () =>
  check({
    "outbox.php": `<?php class Outbox { // @def:Outbox
  var $mailer;
  function Outbox($mailer) { $this->mailer = $mailer; }
  function flush() { $this->mailer->send(); } // @dispatch:send @unresolved:send
}`,
    "main.php": `<?php class Mailer { // @def:Mailer
  function send() {} // @def:send
}
new Outbox(new Mailer()); // @call:Outbox @call:Mailer`,
  }));

test("JavaScript: a constructor function", () =>
  check({
    "outbox.js": `function Outbox(mailer) { this.mailer = mailer; } // @def:Outbox
Outbox.prototype.flush = function () { this.mailer.send(); }; // @dispatch:send @unresolved:send
module.exports = Outbox;`,
    "main.js": `var Outbox = require("./outbox");
class Mailer { // @def:Mailer
  send() {} // @def:send
}
new Outbox(new Mailer()); // @call:Outbox @call:Mailer`,
  }));

test.each([
  ["another parameter", `${IMPORTS}Outbox(Mailer(), None)`],
  ["a namesake of the class", "from library import Outbox\nfrom mailer import Mailer\nOutbox(None, Mailer())"],
])("what goes to %s does not count", async (_, main) => {
  const { edges } = await graphOf({ "outbox.py": OUTBOX, "mailer.py": MAILER, "main.py": main });
  expect(edges.filter(({ how }) => how === "argument")).toEqual([]);
});

test("a changed argument shows outside its file, so a refresh links the class again", async () => {
  const hashWith = async (type) =>
    outwardHash(await linkableFacts("main.py", `${IMPORTS}def main():\n    Outbox(None, ${type}())\n    pass`));
  expect(await hashWith("Mailer")).not.toBe(await hashWith("Outbox"));
});
