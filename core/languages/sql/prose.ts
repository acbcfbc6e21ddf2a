// "Select a file from the list" is valid SQL. This tells such sentences from statements.
import { RESERVED, type Token, wordSet } from "./tokens.ts";

const OPENINGS = [
  /^(\( )*select /,
  /^with (recursive )?\S+ (\( [^()]* \) )?as (not )?(materialized )?\(/,
  /^(insert|replace|upsert) (\w+ ){0,2}(into|overwrite) (table )?\S+( \. \S+)*( as \S+)?( \(| (values?|select|set|with|default|partition|output|overriding|\?)( |$)|$)/,
  /^insert (all |\S+( \. \S+)* (\(|values|select) )/,
  /^update (\S+ ){1,40}?set (\?|\(|\S+( \. \S+)* =)/,
  /^update \S+( \. \S+)* set$/,
  /^delete (top \( \S+ \) |(\S+ , )*\S+ )?from /,
  /^delete \S+( \. \S+)* where /,
  /^merge (into )?(\S+ ){1,12}?(using|key|values) /,
  /^(create|alter|drop) (\w+ ){0,4}?(table|view|index|trigger|procedure|proc|function|schema|database|sequence|type|extension|package) /,
  /^truncate (table |\S+( \. \S+)*( cascade| restart identity)?$)/,
  /^declare \S+ (\w+ ){0,4}cursor /,
  /^(explain|begin|declare|if|set|values|open) .*\b(select .* from|insert into|delete from|update .* set) /,
  /^copy \S+( \. \S+)* (\( [^()]* \) )?(from|to) (stdin|stdout|')/,
];
const OPENING_TOKENS = 120;

const DETERMINERS = wordSet("the a an your my our their its this that these those each every here there below above");
const EXPRESSION_WORDS = wordSet(`distinct distinctrow all top percent ties case else is null in like between interval
  current next nextval prior over at time zone collate unique sql_calc_found_rows sql_no_cache date timestamp escape`);
const ONLY_IN_SQL = /[*=_(?]|\b(where|values|join|order by|group by)\b/;

/** Whether the tokens begin as a statement does, and do not read as a sentence. */
export function isStatement(tokens: Token[]): boolean {
  const start = tokens.slice(0, OPENING_TOKENS);
  const shape = start.map(({ kind, key }) => key || { string: "'", hole: "?" }[kind as string] || "name").join(" ");
  if (!OPENINGS.some((opening) => opening.test(shape))) return false;
  const isCapitalised = /^[A-Z][a-z]/.test(start[0]?.text ?? "");
  if (isCapitalised && !ONLY_IN_SQL.test(shape) && !start.some(({ text }) => text === "From")) return false;
  return !/^[.!]$/.test(tokens.at(-1)?.key ?? "") && !hasPhrase(start);
}

/** Outside brackets, SQL has at most a name and its alias between two keywords. */
function hasPhrase(tokens: Token[]): boolean {
  const isDefinition = /^(create|alter|drop)$/.test(tokens[0]?.key ?? "");
  let run = 0;
  for (const [at, { kind, key }] of tokens.entries()) {
    if (/^(\(|where|set|order|group|for|fetch|with|limit|on|using)$/.test(key)) return false;
    const before = tokens[at - 1]?.key ?? "";
    const isArticle = key !== "a" || isPlain(tokens[at + 2]);
    if (/^(from|into|table|view)$/.test(before) && DETERMINERS.has(key) && isArticle) return true;
    run = kind === "word" && at > 0 && isPlain(tokens[at]) ? run + 1 : 0;
    if (run > 2 && !isDefinition && /^(select|delete)$/.test(tokens[0]?.key ?? "")) return true;
  }
  return false;
}

function isPlain(token: Token | undefined): boolean {
  return (
    token?.kind === "word" && !RESERVED.has(token.key) && !EXPRESSION_WORDS.has(token.key) && !/^\d/.test(token.key)
  );
}
