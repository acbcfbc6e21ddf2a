// Flowcharts in Mermaid's notation. Names never become ids, so any name can be drawn.
import { groupBy } from "../../support/collections.ts";
import { shorten } from "../../support/text.ts";

const LONGEST_LABEL = 48;
const SHAPES = { code: '["%"]', entry: '(["%"])', store: '[("%")]', screen: '[/"%"/]', group: '[["%"]]' };
const LINES = { solid: "-->", dotted: "-.->", thick: "==>" };

export interface Box {
  id: string;
  /** Lines of text. */
  label: string[];
  shape?: keyof typeof SHAPES;
  /** The title of the frame around it. */
  cluster?: string;
}

export interface Arrow {
  from: string;
  to: string;
  /** Our own words or a number, never a name. */
  label?: string;
  line?: keyof typeof LINES;
}

/** `head` is the first line, such as `graph TD`. Arrows without a box at each end are left out. */
export function chart(head: string, boxes: Box[], arrows: Arrow[] = []): string {
  const names = new Map(boxes.map(({ id }, index) => [id, `n${index + 1}`]));
  const boxText = ({ id, label, shape = "code" }: Box): string =>
    names.get(id) + SHAPES[shape].replace("%", () => label.map(labelText).join("<br/>"));
  const framed = [...groupBy(boxes, ({ cluster }) => cluster)].flatMap(([title, members], index) =>
    title === undefined
      ? members.map(boxText)
      : [`subgraph g${index + 1}["${labelText(title)}"]`, ...members.map((box) => `  ${boxText(box)}`), "end"],
  );
  const drawn = arrows
    .filter(({ from, to }) => names.has(from) && names.has(to))
    .map(
      ({ from, to, label, line = "solid" }) =>
        `${names.get(from)} ${LINES[line]}${label ? `|${label}|` : ""} ${names.get(to)}`,
    );
  const entries = boxes.filter(({ shape }) => shape === "entry").map(({ id }) => names.get(id));
  const styles =
    entries.length > 0 ? ["classDef entry fill:#cc785c,stroke:#cc785c,color:#1e1e1e", `class ${entries} entry`] : [];
  return [head, ...framed, ...drawn, ...styles].join("\n  ");
}

/** Mermaid reads quotes, tags, Markdown and directives inside a label, so all but plain characters become entities. */
function labelText(text: string): string {
  // The end of a path or a dataset's name says the most.
  const short =
    text.length > LONGEST_LABEL && !text.includes(" ")
      ? `…${text.slice(1 - LONGEST_LABEL)}`
      : shorten(text, LONGEST_LABEL);
  const plain = short.replace(
    /[^\p{L}\p{N} ./,_-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[- ]|(?<=^\d+)\.|(?<=direction) /gu,
    (character) => `#${character.codePointAt(0)};`,
  );
  return plain || "#32;";
}
