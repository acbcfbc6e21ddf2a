// Beans that are wired in XML. Each edge stands at its line there.
import { type Bean, configKey } from "../../languages/config/model.ts";
import { nearestTo } from "../../languages/folders.ts";
import type { Declaration, Framework, Report } from "../framework.ts";
import { classNamed, methodsNamed } from "./classes.ts";

/** A bean of this file, or else of the nearest ones. Where those disagree, it is unknown. */
function classOfBean(name: string, { file, repo }: Report): Declaration | undefined {
  const all = repo.providers(configKey.bean(name));
  const files = all.includes(file) ? [file] : nearestTo(file, all, (path) => path);
  const beans = files.flatMap((path) => repo.config(path)?.beans?.filter(({ names }) => names.includes(name)) ?? []);
  const [className, other] = new Set(beans.map((bean) => bean.className));
  return other === undefined ? classNamed(className, file, repo) : undefined;
}

function wire({ className, needs, callbacks, line }: Bean, out: Report): void {
  const type = classNamed(className, out.file, out.repo);
  out.onLine(line).dispatch(type, "bean");
  for (const method of callbacks.flatMap((name) => methodsNamed(type, name))) out.onLine(line).dispatch(method, "bean");
  for (const need of needs) {
    const given = need.name ? classOfBean(need.name, out) : classNamed(need.className, out.file, out.repo);
    if (type) out.onLine(need.line).from(type).dispatch(given, "injection");
  }
}

export const springXml: Framework = {
  name: "spring",
  family: "jvm",
  config({ beans = [], tasks = [] }, out) {
    for (const bean of beans) wire(bean, out);
    for (const { bean, method, line } of tasks) {
      const type = classOfBean(bean, out);
      out.onLine(line).entry("job", `${type?.name ?? bean}.${method}`, methodsNamed(type, method));
    }
  },
};
