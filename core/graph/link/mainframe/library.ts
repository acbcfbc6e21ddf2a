// The repository as a set of libraries: finds members by name, and notes every question as a dependency.
import { nearestTo } from "../../../languages/folders.ts";
import { type Card, cardsOf, memberName, withoutSequenceNumber } from "../../../languages/mainframe/deck.ts";
import { type Index, type Member, memberKey } from "../../../languages/mainframe/member.ts";
import { splitLines } from "../../../source/lines.ts";
import { groupBy } from "../../../support/collections.ts";
import type { Corpus } from "../../link-contract.ts";
import { Memo, type Table } from "../memo.ts";

const PLAIN = /(^|\/)[^./]+(\.(txt|sql|ddl|ctl|cntl|prm|parm|cards?|sysin))?$/i;

export class Library {
  readonly memo = new Memo();

  private byName: Map<string, string[]> | undefined;

  constructor(private readonly corpus: Corpus) {}

  member(path: string): Member | undefined {
    this.memo.depend(`facts:${path}`);
    return this.corpus.facts(path)?.member;
  }

  files(index: Index, name: string): readonly string[] {
    const key = memberKey(index, name);
    this.memo.depend(`providers:${key}`);
    return this.corpus.providers(key);
  }

  /** The member of this name that `from` most likely means, of the first kind that has one. */
  find(kinds: Index[], name: string, from: string): string | undefined {
    for (const kind of kinds) {
      const [found] = nearest(
        this.files(kind, name).filter((path) => path !== from),
        from,
      );
      if (found) return found;
    }
    return undefined;
  }

  /** A member of control cards. They can be anything, SQL for one, so a file of any kind but code will do. */
  cards(name: string, from: string): Card[] | undefined {
    const path = this.find(["cards", "csd"], name, from) ?? this.plainFile(name, from);
    if (path === undefined) return undefined;
    this.memo.depend(`text:${path}`);
    return cardsOf(splitLines(this.corpus.text(path) ?? "").map(withoutSequenceNumber), path);
  }

  private plainFile(name: string, from: string): string | undefined {
    this.memo.depend("paths");
    this.byName ??= groupBy(
      this.corpus.paths().filter((path) => PLAIN.test(path)),
      memberName,
    );
    return nearest(
      (this.byName.get(name) ?? []).filter((path) => !this.member(path)),
      from,
    )[0];
  }

  /** The members that hold one of the names, or the name of a member that does and that others take in. */
  holders(index: "quotes" | "mentions", names: string[]): string[] {
    const found = new Set(names.flatMap((name) => this.files(index, name)));
    for (const path of found) {
      const kind = this.member(path)?.kind;
      if (kind === "job" || kind === "program") continue;
      for (const user of this.files(index, memberName(path))) found.add(user);
    }
    return [...found].sort();
  }

  /** Computes each answer once, and keeps what it depended on. `compute` must not ask its own question. */
  remembered<Answer>(compute: (key: string) => Answer[]): (key: string) => Answer[] {
    const table: Table<string, Answer[]> = new Map();
    return (key) => this.memo.remember(table, key, [], () => compute(key));
  }
}

/** The order of libraries is not in the source, so the folder tree stands in for it. */
export function nearest(paths: readonly string[], from: string): string[] {
  return nearestTo(from, paths, (path) => path);
}
