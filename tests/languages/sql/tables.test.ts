import fc from "fast-check";
import { expect, test } from "vitest";
import { tablesIn } from "../../../core/languages/sql/tables.ts";

const uses = (sql: string) =>
  tablesIn(sql)
    .map(({ access, name }) => `${access} ${name}`)
    .join(", ");

test.each([
  ["SELECT * FROM Orders o JOIN shop.items i ON i.id = o.id, tax WHERE 1", "read orders, read items, read tax"],
  ["select a from (select b from t1) x, t2 where c in (select d from t3)", "read t1, read t2, read t3"],
  ["select * from (a1 left join b1 using (id)) order by x, y", "read a1, read b1"],
  [
    'select * from "My Schema"."Order Lines", `b`.`c`, [dbo].[D E] with (nolock), f',
    "read order lines, read c, read d e, read f",
  ],
  ["select extract(year from day), a is distinct from b from t for update of c", "read t"],
  ["select 'from x', 'it''s' /* from y */ from t -- join z", "read t"],
  ["select * from unnest(?) u, t, lateral (select 1 from v) w", "read t, read v"],
  ["with r (n) as (select 1 from seed union all select n from r), s as (select * from r) select * from s", "read seed"],
  ["with orders as (select * from orders) select * from orders", "read orders"],
  ["with gone as (delete from a1 returning *) insert into b1 select * from gone", "write a1, write b1"],
  ["INSERT INTO t (a) VALUES ($1) ON CONFLICT (a) DO UPDATE SET a = 1", "write t"],
  ["insert ignore into t values (%s) on duplicate key update a = 1, b = 2", "write t"],
  ["INSERT OR REPLACE INTO t SELECT replace(a, 'x', 'y') FROM u", "write t, read u"],
  ["REPLACE INTO t VALUES (@a)", "write t"],
  ["insert all into a1 values (1) into b1 values (2) select * from dual", "write a1, write b1"],
  ["UPDATE t SET a = (SELECT max(a) FROM u), b = #{b} WHERE CURRENT OF c", "write t, read u"],
  ["UPDATE u SET a = 1 FROM users u JOIN roles r ON 1 = 1", "write users, read roles"],
  ["DELETE FROM t USING u, v WHERE 1 = 1", "write t, read u, read v"],
  ["DELETE o FROM orders o JOIN u ON 1 = 1", "write orders, read u"],
  [
    "MERGE INTO t USING s ON (1 = 1) WHEN MATCHED THEN UPDATE SET a = 1 WHEN NOT MATCHED THEN INSERT (a) VALUES (1)",
    "write t, read s",
  ],
  ["MERGE t USING (SELECT * FROM s) x ON 1 = 1 WHEN MATCHED THEN DELETE", "write t, read s"],
  ["SELECT A INTO :WS-FROM-DATE :IND FROM DB2.POLICY WHERE B = :X WITH UR", "read policy"],
  ["DECLARE C1 CURSOR WITH HOLD FOR SELECT A FROM T FOR FETCH ONLY", "read t"],
  ["SELECT ID FROM FINAL TABLE (INSERT INTO T VALUES (1))", "write t"],
  ["SELECT CURRENT DATE FROM SYSIBM.SYSDUMMY1", ""],
  ["create table if not exists t (a int references u (a) on delete cascade on update cascade)", "create t"],
  ["CREATE OR REPLACE VIEW v AS SELECT * FROM t; DROP TABLE IF EXISTS a, b", "create v, read t, write a, write b"],
  ["alter table t drop column c; truncate u; create unique index i on w (a)", "write t, write u, write w"],
  ["create trigger g after insert or update on t begin insert into log values (1); end", "write t, write log"],
  ["grant select, update on t to u; select * from v", "read v"],
  ["COPY t (a) FROM STDIN", "write t"],
  ["select * from {schema}.t, %s, log_{year}, #{prefix}users, <OWNER>.u", "read t, read u"],
  ["Select * From Users", "read users"],
])("%s", (sql, expected) => expect(uses(sql)).toBe(expected));

test.each([
  "Select a file from the list",
  "select one of your saved cards from wallet",
  "select an option from the menu",
  "Delete from cart",
  "delete from your account",
  "Update failed, set it again",
  "update the settings",
  "insert into slot before use",
  "Create table of contents",
  "with love from Paris",
  "could not select rows from users",
  "select rows from users.",
  "import a from 'b'",
])("%j is not SQL", (text) => expect(uses(text)).toBe(""));

test("any text ends, and every offset is that of the name", () => {
  const pieces = `select from join with as ( ) , . ; update set delete insert into all merge using create table index on
    t "U" [v] ' -- /* */ \\ :a %s { } union top =`.split(/\s+/);
  const text = fc.array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...pieces) }, fc.string()), { size: "+1" });
  fc.assert(
    fc.property(text, (words) => {
      const sql = `select * from t; ${words.join(" ")}`;
      for (const { name, offset } of tablesIn(sql))
        expect(sql.slice(offset, offset + name.length).toLowerCase()).toBe(name);
    }),
    { seed: 7, numRuns: 500 },
  );
});
