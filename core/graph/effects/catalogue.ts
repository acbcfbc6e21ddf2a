// What calls into libraries do, by their full names.

export type EffectKind = "file" | "database" | "network" | "process" | "console" | "global";

/** `none` vouches that a call has no effect; `unknown` takes a name back out of a wider entry. */
export type Verdict = EffectKind | "none" | "unknown";

/**
 * For each verdict, names apart by white space. A name covers everything below it, and the longest name wins.
 * `a.{b,c}` stands for `a.b a.c`, and a final `*` for any end of the last part.
 */
export type Catalogue = Partial<Record<Verdict, string>>;

export type Classifier = (name: string) => Verdict;

export function compileCatalogue(catalogue: Catalogue): Classifier {
  const verdicts = new Map<string, Verdict>();
  for (const [verdict, names] of Object.entries(catalogue) as [Verdict, string][]) {
    const listed = names.replace(/,\s+/g, ",").trim().split(/\s+/);
    for (const name of listed.flatMap(expandBraces)) verdicts.set(normalize(name), verdict);
  }
  return (name) => {
    const dotted = `${normalize(name)}.`;
    for (let end = dotted.length - 1; end > 0; end--) {
      const start = dotted.slice(0, end);
      const verdict = (dotted[end] === "." ? verdicts.get(start) : undefined) ?? verdicts.get(`${start}*`);
      if (verdict) return verdict;
    }
    return "unknown";
  };
}

function expandBraces(name: string): string[] {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(name) ?? [];
  return choices === undefined ? [name] : choices.split(",").flatMap((choice) => expandBraces(before + choice + after));
}

/** One spelling for `node:fs/promises.open`, `std::fs::read`, `Net::HTTP#get`, `pgx/v5.(*Conn).Exec` and `print!`. */
function normalize(name: string): string {
  return name
    .replace(/^(node:|npm:|builtins\.|globalThis\.|window\.|global::|Kernel[.#])|\/v\d+\b|\(\*|[()]|!$/g, "")
    .replace(/(->|[.:/\\#])+/g, ".")
    .replace(/^\./, "");
}
