// Build constraints. The usual build is taken to be Linux on amd64, with cgo and without custom tags.

const USUAL_TAG = /^(?:linux|unix|amd64|gc|cgo|go1[.\d]*)$/;
const SYSTEMS =
  "aix|android|darwin|dragonfly|freebsd|illumos|ios|js|linux|netbsd|openbsd|plan9|solaris|wasip1|windows|zos";
const MACHINES = "386|amd64|arm|arm64|loong64|mips(?:64)?(?:le)?|ppc64(?:le)?|riscv64|s390x|wasm";
const NAME_SUFFIX = new RegExp(`(?:_(${SYSTEMS}))?(?:_(${MACHINES}))?(?:_test)?\\.go$`);
const LONGEST_CONSTRAINT = 400;

/** In the old syntax a line is an `or` of words, and a word an `and` of tags. */
function writtenConstraints(header: string): string[] {
  const modern = /^\/\/go:build\s+(.+)/m.exec(header)?.[1];
  if (modern) return [modern.trim()];
  return [...header.matchAll(/^\/\/\s*\+build\s+(.+)/gm)].map(([, line = ""]) =>
    line.trim().replace(/\s+/g, " || ").replaceAll(",", " && "),
  );
}

function holds(constraint: string): boolean {
  const flat = (text: string): boolean =>
    text.split("||").some((all) => all.split("&&").every((term) => term === "1" || term === "!0"));
  let text = constraint.replace(/[\w.]+/g, (tag) => (USUAL_TAG.test(tag) ? "1" : "0")).replace(/\s/g, "");
  for (let before = ""; before !== text; ) {
    before = text;
    text = text.replace(/\(([^()]*)\)/g, (_, inner: string) => (flat(inner) ? "1" : "0"));
  }
  return flat(text);
}

/** The constraint of a file that the usual build leaves out. `header` is the text before its package clause. */
export function unusualBuild(path: string, header: string): string | undefined {
  const fromName = NAME_SUFFIX.exec(path)?.slice(1).filter(Boolean) ?? [];
  const constraints = [...new Set([...fromName, ...writtenConstraints(header)])];
  return constraints.every((it) => holds(it.slice(0, LONGEST_CONSTRAINT))) ? undefined : constraints.join(" && ");
}
