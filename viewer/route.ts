// The whole state of the page is in its address, so links can be shared and the back button works.

const VIEWS = ["overview", "code", "data", "flows", "reports"] as const;
export type View = (typeof VIEWS)[number];

export interface Route {
  view: View;
  /** What the view shows: an item's id or a phase's. */
  subject?: string;
  /** The number of the open citation. */
  citation?: number;
}

export function hrefOf({ view, subject, citation }: Route): string {
  const path = subject === undefined ? "" : `/${encodeURIComponent(subject).replace(/%2F|%3A/g, decodeURIComponent)}`;
  return `#/${view}${path}${citation === undefined ? "" : `?citation=${citation}`}`;
}

export function routeOf(hash: string): Route {
  const [, name, subject, citation] = /^#\/(\w+)(?:\/([^?]+))?(?:\?citation=(\d+))?/.exec(hash) ?? [];
  return {
    view: VIEWS.find((view) => view === name) ?? "overview",
    subject: subject && decoded(subject),
    citation: citation ? Number(citation) : undefined,
  };
}

/** An address that was cut short when it was pasted may end in half an escape. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
