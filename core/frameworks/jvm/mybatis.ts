// A mapper's statements belong to the interface methods of their names, and to the code that runs them by name.
import { configKey, type Mapper, type Statement } from "../../languages/config/model.ts";
import { nearestTo } from "../../languages/folders.ts";
import { type Call, type Declaration, type Framework, HOLE, type Report } from "../framework.ts";
import { classNamed, methodsNamed } from "./classes.ts";

const SESSIONS = `org.apache.ibatis.session.SqlSession org.mybatis.spring.SqlSessionTemplate
  com.ibatis.sqlmap.client.SqlMapClient org.springframework.orm.ibatis.SqlMapClientTemplate`.split(/\s+/);
const RUNS =
  "{select,selectOne,selectList,selectMap,selectCursor,insert,update,delete,queryForObject,queryForList,queryForMap}";
const MOST_INCLUDES = 200;

interface Found {
  mapper: Mapper;
  statement: Statement;
}

/** By `namespace.id`, or by its id alone in `home` or in a mapper without a namespace. */
function find(name: string, list: "statements" | "fragments", out: Report, home?: Mapper): Found[] {
  const among = (mappers: (Mapper | undefined)[], id: string): Found[] =>
    mappers.flatMap((mapper) => mapper?.[list].flatMap((it) => (it.id === id ? { mapper, statement: it } : [])) ?? []);
  const own = among([home], name);
  if (own.length > 0) return own;
  const dot = name.lastIndexOf(".");
  const files = out.repo.providers(configKey.mapper(dot < 0 ? (home?.namespace ?? "") : name.slice(0, dot)));
  const found = files.map((file) => ({ file, all: among([out.repo.config(file)?.mapper], name.slice(dot + 1)) }));
  return nearestTo(
    out.file,
    found.filter(({ all }) => all.length > 0),
    ({ file }) => file,
  ).flatMap(({ all }) => all);
}

function sqlOf(root: Found, out: Report): string {
  let includes = 0;
  const spell = ({ mapper, statement }: Found, properties: Map<string, string>): string => {
    const fill = (text: string): string => text.replace(/\$\{(\w+)\}/g, (whole, name) => properties.get(name) ?? whole);
    const parts = statement.parts.map((part) => {
      if (typeof part === "string") return fill(part);
      const [fragment] = includes++ < MOST_INCLUDES ? find(fill(part.include), "fragments", out, mapper) : [];
      const given = Object.entries(part.properties).map(([name, value]) => [name, fill(value)] as const);
      return fragment ? spell(fragment, new Map([...properties, ...given])) : HOLE;
    });
    return parts.join(" ");
  };
  return spell(root, new Map());
}

function annotated(_: Declaration, annotation: Call, out: Report): void {
  const lines = (annotation.args[0] ?? annotation.option("value") ?? annotation.option("statement"))?.items ?? [];
  const text = lines.map(({ template }) => template ?? HOLE).join(" ");
  out.sql(text.replace(/<(where|set)>|<\/?[a-z]\w*(?:\s+\w+\s*=\s*(?:\\?"[^"]*"|'[^']*'))*\s*\/?>/g, " $1 "));
}

export const mybatis: Framework = {
  name: "mybatis",
  family: "jvm",
  library: `
${SESSIONS.join(" ")}
  getMapper<T>(Class<T>): T
org.apache.ibatis.session.SqlSessionFactory
  openSession(): ${SESSIONS[0]}
org.mybatis.spring.support.SqlSessionDaoSupport
  getSqlSession(): ${SESSIONS[0]}
org.springframework.orm.ibatis.support.SqlMapClientDaoSupport
  getSqlMapClientTemplate(): ${SESSIONS[3]}`,
  decorators: { "org.apache.ibatis.annotations.{Select,Insert,Update,Delete,SelectKey}": annotated },
  calls: {
    [`{${SESSIONS.join(",")}}.${RUNS}`]: ({ args: [name] }, out) => {
      for (const found of name?.text ? find(name.text, "statements", out) : []) out.sql(sqlOf(found, out));
    },
  },
  config({ mapper }, out) {
    if (!mapper) return;
    const type = classNamed(mapper.namespace, out.file, out.repo);
    for (const statement of mapper.statements) {
      const here = out.onLine(statement.line);
      const owners = methodsNamed(type, statement.id).map((method) => here.from(method));
      for (const owner of owners.length > 0 ? owners : [here]) owner.sql(sqlOf({ mapper, statement }, out));
    }
  },
};
