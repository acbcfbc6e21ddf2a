import { expect, test } from "vitest";
import { classifyCall } from "../../../core/graph/effects/classify.ts";

const CASES = String.raw`
  typescript node:fs.readFileSync file
  typescript fs/promises.open file
  typescript node:path.join none
  typescript globalThis.fetch network
  typescript fetch-retry.default unknown
  typescript redis.createClient database
  python os.path.join none
  python os.path.exists file
  python os.execvp process
  python builtins.open file
  python requests.exceptions.Timeout unknown
  python typing.IO.write unknown
  python psycopg2.connect.cursor.execute database
  python psycopg2.Binary unknown
  python json.dump unknown
  java java.nio.file.Files.write file
  java java.io.File.getName none
  java java.io.File.deleteOnExit file
  java java.util.concurrent.Executor.execute unknown
  java java.io.Writer.write unknown
  java java.lang.reflect.Method.invoke unknown
  kotlin kotlin.io.println console
  csharp System.IO.File.ReadAllTextAsync file
  csharp System.IO.Path.Combine none
  go os/exec.Command process
  go github.com/jackc/pgx/v5.(*Conn).Exec database
  go net/url.Parse none
  rust std::fs::read file
  rust std.println! console
  c fopen file
  c sqlite3_step database
  c stream_open unknown
  cpp std::filesystem::remove file
  cpp std::filesystem::path::string none
  php \GuzzleHttp\Client::get network
  php is_file file
  php is_array none
  ruby File.read file
  ruby File.join none
  ruby Net::HTTP#get network
  swift Foundation.URLSession.dataTask network
  python mylib.open unknown
  python File.read unknown
  cobol open unknown`;

test("a call is classified by its full name and its language, however the parts are joined", () => {
  const rows = CASES.trim().split(/\n\s*/);
  const classified = rows
    .map((row) => row.split(" "))
    .map(([language, name]) => `${language} ${name} ${classifyCall(language, name)}`);
  expect(classified).toEqual(rows);
});
