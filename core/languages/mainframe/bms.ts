// The maps of a BMS mapset.

export interface ScreenMap {
  name: string;
  mapset: string;
  line: number;
  endLine: number;
}

export function readMaps(lines: string[]): ScreenMap[] {
  const maps: ScreenMap[] = [];
  let [mapset, open] = ["", undefined as ScreenMap | undefined];
  for (const [index, text] of lines.entries()) {
    if (/^(\.?\*|\s*$)/.test(text)) continue;
    const [, name = "", macro] = /^(\S*)\s+(DFHMSD|DFHMDI)\b/.exec(text.toUpperCase()) ?? [];
    if (macro === "DFHMSD") [mapset, open] = [name || mapset, undefined];
    if (macro === "DFHMDI" && name) {
      open = { name, mapset, line: index + 1, endLine: index + 1 };
      maps.push(open);
    }
    if (open) open.endLine = index + 1;
  }
  return maps;
}
