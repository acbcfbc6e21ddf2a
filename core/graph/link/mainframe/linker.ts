// Links mainframe members. They refer to one another by member name, so none of the other languages' rules apply.
import type { FileFacts } from "../../../languages/facts.ts";
import { copiesIn } from "../../../languages/mainframe/cobol/copy.ts";
import { placeWords, type StoredWord } from "../../../languages/mainframe/cobol/words.ts";
import type { Member } from "../../../languages/mainframe/member.ts";
import type { Corpus, FileLinks } from "../../link-contract.ts";
import type { GraphNode } from "../../model.ts";
import { nodesOf } from "../nodes.ts";
import type { Analysis } from "./analysis.ts";
import { linkCall } from "./calls.ts";
import { declareResources, linkCommand, screenId } from "./cics.ts";
import type { Context } from "./context.ts";
import { Datasets } from "./datasets.ts";
import { cursorsOf, linkSql } from "./db2.ts";
import { Estate } from "./estate.ts";
import { linkFile } from "./files.ts";
import { linkJcl } from "./jobs.ts";
import { Library } from "./library.ts";
import { linkQueueCall } from "./mq.ts";
import { Output } from "./output.ts";
import { declareProgram, linkParagraphs } from "./paragraphs.ts";

export class MainframeLinker {
  private readonly estate: Estate;
  private readonly datasets: Datasets;

  constructor(corpus: Corpus) {
    this.estate = new Estate(new Library(corpus));
    this.datasets = new Datasets(this.estate);
  }

  link(path: string, facts: FileFacts): FileLinks {
    const { estate, datasets } = this;
    const links: FileLinks = {
      nodes: nodesOf(path, facts),
      edges: [],
      overrides: [],
      unresolved: [],
      dependencies: [],
    };
    links.dependencies = estate.library.memo.track(() => {
      if (facts.member)
        linkMember({ path, estate, datasets, programs: estate.programs(path), out: new Output(links) }, facts.member);
    });
    return links;
  }
}

/** The nodes that a member's own text defines. Undefined for a copybook, whose nodes are those of its users. */
export function memberNodes(path: string, facts: FileFacts): GraphNode[] | undefined {
  if (facts.member?.kind === "copybook") return undefined;
  const alone: Corpus = {
    paths: () => [path],
    has: (other) => other === path,
    facts: (other) => (other === path ? facts : undefined),
    providers: () => [],
    text: () => undefined,
  };
  return new MainframeLinker(alone).link(path, facts).nodes.filter(({ file }) => file === path);
}

function linkMember(context: Context, member: Member): void {
  const { path, programs, out } = context;
  if ("words" in member) linkCopies(context, member.words);
  if ("statements" in member) linkJcl(context, member.statements);
  for (const { name, line, endLine } of "maps" in member ? member.maps : []) {
    out.node({ id: screenId(path, name), kind: "screen", name, parent: path, file: path, line, endLine });
  }
  for (const analysis of programs) linkProgram(context, analysis);
  declareResources(context);
}

function linkCopies({ path, estate, programs, out }: Context, words: StoredWord[]): void {
  for (const { name, at } of copiesIn(placeWords(words, path))) {
    // The copybook of a mapset is generated, and often left out of the repository.
    const found = estate.copybook(name, path) ?? estate.library.find(["mapset"], name, path);
    const program = programs.findLast((it) => it.program.at.line <= at.line);
    out.edge("import", { from: program?.idOf() ?? path, ...at }, found ?? out.external(name), "copy");
  }
}

function linkProgram(member: Context, analysis: Analysis): void {
  declareProgram(analysis, member.out);
  linkParagraphs(analysis, member.out);
  const cursors = cursorsOf(analysis);
  for (const step of analysis.steps) {
    const { action } = step;
    if (!action) continue;
    const context = { ...member, analysis, step };
    if (action.kind === "read" || action.kind === "write") linkFile(context, action.kind, action.name, action.at);
    else if (action.kind === "cics") linkCommand(context, action);
    else if (action.kind === "sql") linkSql(context, action.statement, action.source, cursors);
    else if (action.kind === "address") linkCall(context, action.target, "set-entry", true);
    else if (action.kind === "call") {
      linkCall(context, action.target, "call");
      linkQueueCall(context, action.target, action.args);
    }
  }
}
