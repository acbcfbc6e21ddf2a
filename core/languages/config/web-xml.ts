import { type Data, readXml, select, textAt } from "../manifests/data.ts";
import type { Config, WebPart } from "./model.ts";

function mapped(root: Data, kind: "servlet" | "filter"): WebPart[] {
  const nameOf = (element: Data): string => textAt(element, `${kind}-name`) ?? "";
  const [declared, mappings] = [select(root, kind), select(root, `${kind}-mapping`)];
  // A mapping may name a servlet that an annotation or the container declares.
  return [...new Set([...declared, ...mappings].map(nameOf))].map((name) => {
    const element = declared.find((it) => nameOf(it) === name);
    const patterns = mappings.filter((it) => nameOf(it) === name).flatMap((it) => patternsOf(root, it));
    return {
      kind,
      name,
      className: element && textAt(element, `${kind}-class`),
      page: element && textAt(element, "jsp-file"),
      patterns,
      line: element?.line ?? root.line,
    };
  });
}

/** A filter that is mapped to a servlet has that servlet's patterns. */
function patternsOf(root: Data, mapping: Data): WebPart["patterns"] {
  const own = select(mapping, "url-pattern").map(({ text = "", line }) => ({ path: text, line }));
  const servlets = mapping.key === "filter-mapping" ? select(mapping, "servlet-name") : [];
  const borrowed = servlets.flatMap(({ text, line }) =>
    select(root, "servlet-mapping")
      .filter((it) => text === "*" || textAt(it, "servlet-name") === text)
      .flatMap((it) => patternsOf(root, it).map(({ path }) => ({ path, line }))),
  );
  return [...own, ...borrowed];
}

export function readWebXml(text: string): Config {
  const root = readXml(text);
  const listeners = select(root, "listener/listener-class").map(
    ({ text = "", line }): WebPart => ({ kind: "listener", name: text, className: text, patterns: [], line }),
  );
  return { web: [...mapped(root, "servlet"), ...mapped(root, "filter"), ...listeners] };
}
