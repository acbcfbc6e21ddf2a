// The mapper files of MyBatis, and of iBATIS before it. Every branch of a dynamic statement is kept.
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { lineFinder } from "../manifests/scan.ts";
import type { Config, Statement } from "./model.ts";

const STATEMENTS = ["select", "insert", "update", "delete", "statement", "procedure"];

const elementsIn = (parent: XmlElement): XmlElement[] => parent.children.filter((it) => it instanceof XmlElement);

function partsOf(element: XmlElement): Statement["parts"] {
  const { name, attributes } = element;
  if (name === "include") {
    const properties = elementsIn(element).map(({ attributes }) => [attributes.name, attributes.value]);
    return [{ include: attributes.refid ?? "", properties: Object.fromEntries(properties) }];
  }
  const keyword = name === "where" || name === "set" ? name : "";
  const inner = element.children.flatMap((child) => {
    if (child instanceof XmlText) return child.text;
    return child instanceof XmlElement && child.name !== "selectKey" ? partsOf(child) : [];
  });
  const keys = elementsIn(element).flatMap((child) => (child.name === "selectKey" ? [";", ...partsOf(child)] : []));
  const opening = attributes.prefix ?? attributes.open ?? attributes.prepend ?? keyword;
  return [opening, ...inner, attributes.suffix ?? attributes.close ?? "", ...keys].filter(Boolean);
}

export function readMapper(text: string): Config {
  const { root } = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
  if (root?.name !== "mapper" && root?.name !== "sqlMap") return {};
  const lineAt = lineFinder(text);
  const all = (names: string[]): Statement[] =>
    elementsIn(root)
      .filter(({ name }) => names.includes(name))
      .map((it) => ({ id: it.attributes.id ?? "", line: lineAt(it.start), parts: partsOf(it) }));
  return {
    mapper: { namespace: root.attributes.namespace ?? "", statements: all(STATEMENTS), fragments: all(["sql"]) },
  };
}
