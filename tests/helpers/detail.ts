import { readFunctionDetails } from "../../core/languages/detail/read.ts";

/** All that is read of a file's functions, one fact a line. Complexity is cyclomatic/cognitive/nesting. */
export function detail(path, text) {
  const words = (...parts) => parts.filter(Boolean).join(" ");
  const lines = readFunctionDetails(path, text).flatMap((each) => [
    words(
      `${each.name ?? "anonymous"}(${each.parameters})`,
      Object.values(each.complexity).join("/"),
      each.declaredThrows.length > 0 && `throws ${each.declaredThrows}`,
      each.syntaxErrorLine && `syntax error at ${each.syntaxErrorLine}`,
    ),
    ...each.returns.map(({ line, kind, value, condition }) => `  ${words(line, kind, value)} <- ${condition}`),
    ...each.throws.map(
      ({ line, kind, type, caught, condition }) =>
        `  ${words(line, kind, type, caught !== "no" && `(caught: ${caught})`)} <- ${condition}`,
    ),
    ...each.writes.map(({ line, target }) => `  ${line} writes ${target}`),
  ]);
  return lines.join("\n").replaceAll("`", "'");
}
