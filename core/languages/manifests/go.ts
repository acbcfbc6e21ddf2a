import type { Dependency, Format } from "./manifest.ts";

export const goMod: Format = {
  ecosystem: "go",
  files: /\/go\.mod$/,
  read({ text }) {
    const dependencies: Dependency[] = [];
    let name: string | undefined;
    let block: string | undefined;
    for (const [index, content] of text.split("\n").entries()) {
      const [code = "", comment = ""] = content.split("//");
      const words: string[] = code.match(/[()]|[^\s"()]+/g) ?? [];
      if (words[1] === "(") block = words[2] === ")" ? undefined : words[0];
      else if (words[0] === ")") block = undefined;
      else {
        const [directive, path, version] = block ? [block, ...words] : words;
        if (directive === "module") name ??= path;
        if (directive !== "require" || !path) continue;
        if (!version) throw new Error(`${path} has no version (${index + 1}:1)`);
        dependencies.push({
          name: path,
          version,
          scope: /^\s*indirect\b/.test(comment) ? "indirect" : "runtime",
          line: index + 1,
        });
      }
    }
    return { name, dependencies, problem: block && `The ${block} block is not closed.` };
  },
};
