// Spring's XML configuration.
import { type Data, readXml, textAt } from "../manifests/data.ts";
import type { Bean, Config } from "./model.ts";

const localName = ({ key }: Data): string => key.slice(key.indexOf(":") + 1);

const below = (data: Data, name: string): Data[] =>
  data.children.flatMap((child) => [
    ...(localName(child) === name && child.children.length > 0 ? [child] : []),
    ...below(child, name),
  ]);

/** A reference is a `ref` element or attribute, or an attribute such as `p:store-ref`. */
function needsOf(data: Data): Bean["needs"] {
  return data.children.flatMap((child): Bean["needs"] => {
    const { line, text } = child;
    if (localName(child) === "bean") return [{ className: textAt(child, "class"), line }];
    if (!/(?:^|-)ref$|^factory-bean$/.test(localName(child))) return needsOf(child);
    return [{ name: text || (textAt(child, "bean") ?? textAt(child, "local")), line }];
  });
}

function beanOf(bean: Data): Bean {
  const texts = (keys: string[]): string[] => keys.flatMap((key) => textAt(bean, key)?.split(/[\s,;]+/) ?? []);
  return {
    names: texts(["id", "name"]),
    className: textAt(bean, "class"),
    needs: needsOf(bean),
    callbacks: texts(["init-method", "destroy-method", "factory-method"]),
    line: bean.line,
  };
}

export function readBeans(text: string): Config {
  const root = readXml(text);
  const tasks = below(root, "scheduled").map((task) => ({
    bean: textAt(task, "ref") ?? "",
    method: textAt(task, "method") ?? "",
    line: task.line,
  }));
  return { beans: below(root, "bean").map(beanOf), tasks };
}
