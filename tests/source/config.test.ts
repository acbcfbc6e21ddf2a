import { expect, test } from "vitest";
import { readConfig } from "../../core/source/config.ts";
import { readIn } from "../helpers/analyst.ts";
import { PACKAGE } from "../helpers/pi.ts";
import { makeProject } from "../helpers/repository.ts";

const configOf = (text) => readConfig(makeProject({ ".codecarto/workflow/config.yaml": text }));

test("the template shows the defaults", () => {
  expect(configOf(readIn(PACKAGE, ".codecarto/workflow/config.yaml"))).toEqual(readConfig(makeProject()));
});

test("another tool's keys pass, and one glob needs no list", () => {
  const config = configOf("library: { path: x }\norchestrator: { theme: dark }\nindex:\n  exclude: docs/**\n");
  expect(config.index).toEqual({ include: [], exclude: ["docs/**"] });
});

test.each([
  ["orchestator:\n  llm_steer_next_phase: true", /Did you mean "orchestrator"/],
  ["evidence:\n  second-reader: false", /config\.yaml:2: .*Did you mean "second_reader"/],
  ["```yaml\nindex: {}\n```", /config\.yaml:1: A Markdown fence/],
  ["index:\u00A0{}\nevidence: {}", /config\.yaml:1: .*no-break space/],
  ["evidence:\n  second_reader: never", /config\.yaml:2: "evidence.second_reader" must be boolean/],
])("%j is refused", (text, message) => {
  expect(() => configOf(text)).toThrow(message);
});
