import { expect, test } from "vitest";
import { withGraph } from "../../../core/graph/open.ts";
import { listEntryPoints } from "../../../core/graph/query/entry-points.ts";
import { makeProject } from "../../helpers/repository.ts";

test("finds each way in once, at its source, the product's own first", async () => {
  const project = makeProject({
    "package.json": JSON.stringify({
      name: "kit",
      bin: { kit: "dist/cli.js", lost: "dist/bundle.js" },
      exports: {
        ".": { require: "./dist/cjs/index.js" },
        "./extra": "./lib/extra.js",
        "./package.json": "./package.json",
      },
    }),
    "src/cli.ts": "#!/usr/bin/env node\nconsole.log(1);\n",
    "src/index.ts": "export const a = 1;\n",
    "src/extra/index.ts": "export const b = 1;\n",
    "py/pyproject.toml": '[project]\nname = "my-tool"\n[project.scripts]\ntool = "my_tool.cli:run"\n',
    "py/src/my_tool/__init__.py": "VERSION = 1\n",
    "py/src/my_tool/cli.py": "import os\n\ndef run():\n    pass\n\nclass App:\n    def main(self):\n        pass\n",
    "py/job.py": '#!/usr/bin/env python\ndef main():\n    pass\nif __name__ == "__main__":\n    main()\n',
    "java/App.java": "class App {\n  public static void main(String[] args) {}\n}\n",
    "ios/App.swift": "import SwiftUI\n@main\nstruct Shop: App {}\n",
    "ios/main.swift": "print(1)\n",
    "examples/demo.py": "if __name__ == '__main__':\n    pass\n",
    "bin/deploy": "#!/bin/sh\necho hi\n",
    "tests/test_job.py": "if __name__ == '__main__':\n    pass\n",
  });
  const entries = await withGraph(project, (graph) => listEntryPoints(project, graph));
  expect(entries.map(({ kind, name, file, line }) => `${kind} ${name} ${file}:${line}`)).toEqual([
    "command kit src/cli.ts:1",
    "command lost package.json:1",
    "command tool py/src/my_tool/cli.py:3",
    "main Shop ios/App.swift:2",
    "main main.swift ios/main.swift:1",
    "main App.main java/App.java:2",
    "main job.py py/job.py:4",
    "library kit src/index.ts:1",
    "library kit/extra src/extra/index.ts:1",
    "library my_tool py/src/my_tool/__init__.py:1",
    "script deploy bin/deploy:1",
    "main demo.py examples/demo.py:1",
  ]);
});
