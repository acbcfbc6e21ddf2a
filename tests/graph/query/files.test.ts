import { expect, test } from "vitest";
import { isAside } from "../../../core/graph/query/files.ts";

test.each([
  ["examples/a.ts", true],
  ["src/a.ts", false],
  ["src/main/java/com/example/demo/App.java", false],
  ["src/main/java/org/soup/examples/Fetch.java", true],
  ["samples/src/main/kotlin/org/App.kt", true],
])("%s is an example or a tool: %s", (path, expected) => {
  expect(isAside(path)).toBe(expected);
});
