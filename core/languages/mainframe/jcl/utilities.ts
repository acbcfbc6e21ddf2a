// What the system's own programs do in a step, as their DD names and control cards tell.
import { type TableUse, tablesIn } from "../../sql/tables.ts";
import { type Resource, readResources } from "../csd.ts";
import { type Card, type Deck, deckOf, type Place } from "../deck.ts";
import type { JobStep } from "./expand.ts";
import { datasetName } from "./operands.ts";

interface Launch {
  program: string;
  at: Place;
  how: "exec" | "tso" | "ims";
}

export interface StoreUse {
  kind: "dataset" | "table";
  name: string;
  access: TableUse["access"];
  at: Place;
  /** For a path, its alternate index; for an alternate index, its cluster. */
  over?: string;
}

/** The DDs that utilities take their commands from. */
export const CONTROL_DDS = ["SYSIN", "SYSTSIN", "TOOLIN"];

const TSO = /^IKJEFT(01|1A|1B)$/;
const TSO_RUN = /\bRUN\s[^()]{0,200}?\bPROG(?:RAM)?\s*\(\s*([^\s()]+)|^\s*CALL\s+'?[^\s()']*\(([^\s()]+)/gim;

/** The step's program, and those that it runs in turn. */
export function launchesOf(step: JobStep): Launch[] {
  const { program, parm, at } = step;
  const launches: Launch[] = [{ program, at, how: "exec" }];
  const [region = "", application] = parm.toUpperCase().replace(/[()']/g, "").split(",");
  if (program === "DFSRRC00" && application && /^(BMP|DLI|DBB|IFP|ULU)$/.test(region)) {
    launches.push({ program: application, at, how: "ims" });
  }
  if (!TSO.test(program)) return launches;
  const deck = controlDeck([{ ...at, text: parm }, ...cardsIn(step, "SYSTSIN")]);
  for (const { 0: text, 1: run, 2: called, index } of deck.text.matchAll(TSO_RUN)) {
    launches.push({ program: run ?? called ?? "", at: deck.placeAt(index + text.length - 1), how: "tso" });
  }
  return launches;
}

const UTILITIES: [programs: RegExp, uses: (step: JobStep) => StoreUse[]][] = [
  [/^IDCAMS$/, accessMethodServices],
  [/^(SORT|DFSORT|ICEMAN|SYNCSORT|IERRCO00|IGHRCO00)$/, sort],
  [/^(ICETOOL|SYNCTOOL)$/, (step) => namedDds(step, "TOOLIN", /\b(FROM|F[12])\b/, /\b(TO|DISCARD|LIST)\b/)],
  [
    /^(IEBGENER|ICEGENER|SYNCGENR|IEBCOPY)$/,
    (step) => [...dds(step, /^SYSUT1$/, "read"), ...dds(step, /^SYSUT2$/, "write")],
  ],
  [/^(DSNTIAD|DSNTEP[24]|DSNTIAUL)$/, (step) => [...statements(step), ...dds(step, /^SYSREC\d\d$/, "write")]],
  [/^DSNUTILB$/, loadOrUnload],
];

export function storesUsedBy(program: string, step: JobStep): StoreUse[] {
  return UTILITIES.find(([programs]) => programs.test(program))?.[1](step) ?? [];
}

/** What DFHCSDUP defines, and the files that a CICS region's own step allocates. */
export function resourcesDefinedBy(step: JobStep): Resource[] {
  if (step.program === "DFHCSDUP") return readResources(cardsIn(step, "SYSIN"));
  if (step.program !== "DFHSIP") return [];
  return [...step.dds].flatMap(([name, [first]]) =>
    first?.dataset ? [{ type: "FILE", name, at: first.at, endLine: first.at.line, dataset: first.dataset }] : [],
  );
}

const cardsIn = (step: JobStep, dd: string): Card[] => (step.dds.get(dd) ?? []).flatMap(({ cards }) => cards ?? []);

/** In upper case, with comments and continuation marks blanked. */
function controlDeck(cards: Card[]): Deck {
  const clean = (text: string): string =>
    text
      .replace(/^\*.*|\/\*.*?(\*\/|$)/g, " ")
      .trimEnd()
      .replace(/[-+]$/, "");
  return deckOf(cards.map((card) => ({ ...card, text: clean(card.text).toUpperCase() })));
}

function dds(step: JobStep, names: RegExp | string, access: StoreUse["access"]): StoreUse[] {
  return [...step.dds]
    .filter(([name]) => (typeof names === "string" ? names === name : names.test(name)))
    .flatMap(([, allocations]) => allocations)
    .flatMap(({ dataset, at }) => (dataset ? [{ kind: "dataset", name: dataset, access, at }] : []));
}

/** The DDs that control cards name, as in `FROM(IN)` and `FNAMES=(A,B)`. */
function namedDds(step: JobStep, control: string, reads: RegExp, writes: RegExp): StoreUse[] {
  const { text } = controlDeck(cardsIn(step, control));
  return [...text.matchAll(/\b(\w+)(?:=?\s?\(([\w@#$,\s]+)\)|=([\w@#$]+))/g)].flatMap(([, keyword = "", list, one]) => {
    const access = reads.test(keyword) ? "read" : writes.test(keyword) && "write";
    return access ? (list ?? one ?? "").split(/[\s,]+/).flatMap((name) => dds(step, name, access)) : [];
  });
}

function sort(step: JobStep): StoreUse[] {
  return [
    ...dds(step, /^SORT(IN\d*|JNF[12])$/, "read"),
    ...dds(step, /^SORT(OUT|OF\w+|XSUM)$/, "write"),
    ...namedDds(step, "SYSIN", /^F[12]$/, /^FNAMES$/),
  ];
}

function accessMethodServices(step: JobStep): StoreUse[] {
  const deck = controlDeck(cardsIn(step, "SYSIN"));
  const uses = namedDds(step, "SYSIN", /^(INFILE|IFILE)$/, /^(OUTFILE|OFILE)$/);
  const use = (name: string, access: StoreUse["access"], offset: number, over?: string): void => {
    uses.push({ kind: "dataset", name: datasetName(name), access, at: deck.placeAt(offset), over });
  };
  for (const { 1: keyword = "", 2: name = "", index } of deck.text.matchAll(
    /\b(INDATASET|IDS|OUTDATASET|ODS)\s*\(\s*([^\s()]+(?:\([^\s()]+\))?)/g,
  )) {
    use(name, keyword.startsWith("I") ? "read" : "write", index);
  }
  for (const { 0: command, index } of deck.text.matchAll(/\bDEF(?:INE)?\s(?:(?!\bDEF(?:INE)?\s).)*/gs)) {
    const named = /\bNAME\s*\(\s*([^\s()]+)/.exec(command);
    const over = /\b(?:PATHENTRY|PENT|RELATE|REL)\s*\(\s*([^\s()]+)/.exec(command)?.[1];
    if (named?.[1]) use(named[1], "create", index + named.index, over && datasetName(over));
  }
  return uses;
}

function statements(step: JobStep): StoreUse[] {
  const deck = deckOf(cardsIn(step, "SYSIN"));
  return tablesIn(deck.text).map(({ name, access, offset }) => ({
    kind: "table",
    name,
    access,
    at: deck.placeAt(offset),
  }));
}

function loadOrUnload(step: JobStep): StoreUse[] {
  const deck = controlDeck(cardsIn(step, "SYSIN"));
  return [...deck.text.matchAll(/\b(INTO|FROM)\s+TABLE\s+(?:(?:&\w+\.|[^\s&.]+)\.)?"?([\w@#$]+)(?![\w@#$.])/g)].flatMap(
    ({ 1: way, 2: name = "", index }) => [
      { kind: "table", name: name.toLowerCase(), access: way === "INTO" ? "write" : "read", at: deck.placeAt(index) },
      ...dds(step, /^SYSREC\d*$/, way === "INTO" ? "read" : "write"),
    ],
  );
}
