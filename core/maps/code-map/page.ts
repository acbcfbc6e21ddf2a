// The pages of the code map: their names, and the head that each begins with.
export const CODE_MAP = "code-map";
export const MODULE_PAGES = `${CODE_MAP}/modules`;

export const PAGES = {
  overview: "00-overview.md",
  modules: "01-module-map.md",
  dependencies: "02-dependency-map.md",
  calls: "03-call-graph.md",
  functions: "04-function-index.md",
  returns: "05-dataflow-return-map.md",
  entries: "06-entrypoints-and-routes.md",
  interfaces: "07-external-interfaces.md",
  risks: "08-hotspots-and-risks.md",
  glossary: "99-glossary-and-ids.md",
};

const BY_US = "by codecarto";

export interface Head {
  generated: string;
  /** Markdown. */
  scope: string;
  confidence: string;
}

export function pageText(title: string, { generated, scope, confidence }: Head, blocks: string[]): string {
  const head = `- Generated: ${generated} ${BY_US}\n- Scope: ${scope}\n- Confidence: ${confidence}`;
  return `${[`# ${title}`, head, ...blocks].filter(Boolean).join("\n\n")}\n`;
}

/** A copy under another name is somebody's own file. */
export function isModulePage(name: string, text: string): boolean {
  const [, id] = new RegExp(`^# (M-[a-z\\d-]+) .*\\n\\n- Generated: \\S+ ${BY_US}\\n`).exec(text) ?? [];
  return id !== undefined && name === `${id}.md`;
}

/** Where a link to an id arrives. The anchors that renderers make from headings differ among them. */
export function anchor(id: string): string {
  return `<a id="${id.toLowerCase()}"></a>`;
}
