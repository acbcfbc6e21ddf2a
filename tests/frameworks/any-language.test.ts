import { test } from "vitest";
import { checkFindings } from "../helpers/frameworks.ts";

test("SQL in strings, however they are put together", () =>
  checkFindings(
    {
      "Dao.java": `class Dao {
        static final String FIND = "select * " + "from accounts where id = ?";
        void find() { jdbc.query(FIND); }
        void close(String id) { run("update accounts set open = 0 where id = " + id + " and id in (select id from holds)"); }
        void build(StringBuilder sql) { sql.append("delete from ").append("sessions where 1 = 1"); }
        void say(String table) { log("Select a file from the list"); run("select * from " + table + " where 1 = 1"); }
      }`,
      "dao.py": `
def load(db, id):
    """Select everything from orders where it is due."""
    db.execute("SELECT a FROM orders o "
               "JOIN lines l ON l.o = o.id")
    db.execute(f"""
        INSERT INTO audit (id) VALUES ({id})""")`,
      "dao.ts": "function setup() { db.exec(`CREATE TABLE notes (id int)`); }",
      "dao.go": "package dao\nfunc List() { db.Query(`SELECT id FROM carts`) }",
      "dao.php": "<?php function wipe() { query('DELETE FROM ' . 'posts WHERE id = ' . $id); }",
    },
    `Dao read table:accounts
    Dao.find read table:accounts
    Dao.close write table:accounts
    Dao.close read table:holds
    Dao.build write table:sessions
    load read table:orders
    load read table:lines
    load write table:audit
    defines table:notes
    setup write table:notes
    List read table:carts
    wipe write table:posts`,
  ));

test("files of SQL", () =>
  checkFindings(
    {
      "schema.sql":
        "CREATE TABLE pets (id int);\nCREATE VIEW aged AS SELECT * FROM pets;\nINSERT INTO vets VALUES (1);",
    },
    `defines table:pets
    defines table:aged
    schema.sql read table:pets
    schema.sql write table:vets`,
  ));

test("environment variables", () =>
  checkFindings(
    {
      "a.ts": `
        function ts() { const { HOST } = process.env; return process.env.PORT ?? process.env["MODE"]; }
        function shadowed(process) { return process.env.NO; }`,
      "a.py":
        "import os\nfrom os import environ\ndef py():\n    return os.getenv('A') or environ['B'] or os.environ.get('C')",
      "A.java": 'class A { void java() { System.getenv("JAVA_HOME"); } }',
      "a.go": 'package a\nimport "os"\nfunc Go() { os.Getenv("GOPATH") }',
      "a.rs": 'fn rust() { std::env::var("CARGO"); }',
      "a.c": '#include <stdlib.h>\nvoid c(void) { getenv("PATH"); }',
      "a.php": "<?php function php() { getenv('APP'); }",
      "a.rb": "def ruby\n  ENV.fetch('RACK')\n  ENV['RAILS']\nend",
      "A.cs": 'using System;\nclass B { void Cs() { Environment.GetEnvironmentVariable("DOTNET"); } }',
    },
    `ts read env:HOST
    ts read env:PORT
    ts read env:MODE
    py read env:A
    py read env:B
    py read env:C
    A.java read env:JAVA_HOME
    Go read env:GOPATH
    rust read env:CARGO
    c read env:PATH
    php read env:APP
    ruby read env:RACK
    ruby read env:RAILS
    B.Cs read env:DOTNET`,
  ));

test("requests to other hosts", () =>
  checkFindings(
    {
      "config.ts": 'export const API = "https://api.example.com";',
      "a.ts": `
        import axios from "axios";
        import { API } from "./config";
        function pay(id) { fetch(\`\${API}/pay/\${id}\`); }
        function mail() { axios({ url: "https://user:secret@Mail.example.com:8443/send" }); }
        function unknown(host) { fetch("/local"); fetch(\`https://\${host}/x\`); fetch(\`https://eu.\${host}\`); }`,
      "a.py": "import requests\ndef rates(day):\n    requests.get('https://rates.example.org/' + day)",
      "a.go": 'package a\nimport "net/http"\nfunc Ping() { http.Get("http://go.example.net") }',
    },
    `pay call http:api.example.com
    mail call http:mail.example.com
    rates call http:rates.example.org
    Ping call http:go.example.net`,
  ));
