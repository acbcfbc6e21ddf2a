import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("the rows of a dump are not read as SQL", () =>
  checkFindings(
    {
      "dump.sql": [
        "COPY notes (id, body) FROM stdin;",
        "1\tdon't; delete from nothing",
        "\\.",
        `INSERT INTO tags VALUES ${"(1,'a'),".repeat(50)}(2,'b');`,
        `INSERT INTO tags VALUES ${"(1,'a'),".repeat(50)}((select max(id) from users),'b');`,
        "CREATE TABLE users (id int);",
      ].join("\n"),
    },
    `dump.sql write table:notes
     dump.sql write table:tags
     dump.sql read table:users
     defines table:users`,
  ));
