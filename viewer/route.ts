// The whole state of the page is in its address, so links can be shared and the back button works.

const VIEWS = ["overview", "code", "data", "flows", "reports"] as const;
export type View = (typeof VIEWS)[number];

export interface Route {
  view: View;
  /** What the view shows: an item's id or a phase's. */
  subject?: string;
  /** The number of the open citation. */
  citation?: number;
  /** The number of the report's passage to show. */
  passage?: number;
}

export function hrefOf({ view, subject, citation, passage }: Route): string {
  const path = subject === undefined ? "" : `/${encoded(subject)}`;
  return `#/${view}${path}${citation ? `?citation=${citation}` : passage ? `?passage=${passage}` : ""}`;
}

export function routeOf(hash: string): Route {
  const [, name, subject, anchor, number] = /^#\/(\w+)(?:\/([^?]+))?(?:\?(\w+)=(\d+))?/.exec(hash) ?? [];
  return {
    view: VIEWS.find((view) => view === name) ?? "overview",
    subject: subject && decoded(subject),
    citation: anchor === "citation" ? Number(number) : undefined,
    passage: anchor === "passage" ? Number(number) : undefined,
  };
}

/** Paths stay readable. Half a surrogate pair, which a string in the source can spell, has no encoding. */
function encoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(/%2F|%3A/g, decodeURIComponent);
}

/** An address that was cut short when it was pasted may end in half an escape. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
