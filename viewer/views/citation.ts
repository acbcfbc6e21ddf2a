// A citation in a report: its status in the text, and the cited lines in a dialog.
import type { Evidence, Excerpt, PhaseReport } from "../../core/maps/atlas/data.ts";
import { groupBy } from "../../core/support/collections.ts";
import { plural } from "../../core/support/text.ts";
import { type Child, html, setChildren } from "../dom.ts";
import { itemsById, once, reports } from "../model.ts";
import { remark } from "../parts.ts";
import { hrefOf, type Route, routeOf } from "../route.ts";

const MARKS: Record<string, string> = { verified: "✓", located: "○", ambiguous: "?" };

/** A mark tells the statuses apart as well as a colour does. */
function statusTag({ status, fails }: Evidence, text: string): HTMLElement {
  const mark = html("span", { "aria-hidden": "true" }, MARKS[status] ?? "✕");
  return html(`span.status.${fails ? "failing" : status}`, mark, text);
}

/** Each count leads to the first citation of its status. */
export function tally({ id, citations }: PhaseReport): HTMLElement {
  const tags = [...groupBy(citations, ({ status }) => status)].map(([status, [first, ...rest]]) => {
    const href = first && hrefOfCitation(id, citations.indexOf(first));
    return first && html("a", { href }, statusTag(first, `${rest.length + 1} ${status}`));
  });
  return html("div.tally", tags);
}

function hrefOfCitation(phase: string, index: number): string {
  return hrefOf({ view: "reports", subject: phase, citation: index + 1 });
}

/** Only a failure spells out its status, or a sound report would be hard to read. */
export function citationLink(phase: PhaseReport, citation: number, label: string | undefined): Child {
  const evidence = phase.citations[citation];
  if (!evidence) return label;
  const href = hrefOfCitation(phase.id, citation);
  const title = `${evidence.place}: ${evidence.status}`;
  const tag = statusTag(evidence, evidence.fails ? evidence.status : "");
  return html("a.citation", { href, title, "aria-label": title }, label && html("code", label), tag);
}

const dialog = once(() => {
  const element = document.body.appendChild(document.createElement("dialog"));
  element.setAttribute("aria-label", "Cited lines");
  element.addEventListener("click", ({ target }) => target === element && element.close());
  element.addEventListener("close", () => {
    const route = routeOf(location.hash);
    if (route.citation !== undefined && !element.open) location.hash = hrefOf({ ...route, citation: undefined });
  });
  return element;
});

/** Opens the citation that the address names, or closes the one that is open. */
export function showCitation({ view, subject, citation }: Route): void {
  const phase = view === "reports" && citation ? reports().phases.find(({ id }) => id === subject) : undefined;
  const evidence = phase?.citations[(citation ?? 0) - 1];
  if (phase && evidence) {
    setChildren(dialog(), contentOf(phase, evidence));
    if (!dialog().open) dialog().showModal();
  } else dialog().close();
}

function contentOf({ id, citations }: PhaseReport, evidence: Evidence): HTMLElement {
  const { place, file, status, message, excerpt } = evidence;
  const next = citations.findIndex((other, at) => other.status === status && at > citations.indexOf(evidence));
  const close = html("button", { type: "button" }, "Close");
  close.addEventListener("click", () => dialog().close());
  return html(
    "div",
    html("header", html("h2", html("code", place)), statusTag(evidence, status), close),
    html("p", withCode(message), excerpt?.movedTo && [" Shown here: ", html("code", excerpt.movedTo), "."]),
    excerpt && linesOf(excerpt),
    html(
      "footer",
      remark(reports().limitOfProof),
      itemsById().has(file) && html("a", { href: hrefOf({ view: "code", subject: file }) }, "Its dependencies"),
      next > 0 && html("a", { href: hrefOfCitation(id, next) }, `Next ${status}`),
    ),
  );
}

function withCode(message: string): Child {
  return message.split(/`([^`]+)`/).map((piece, at) => (at % 2 === 1 ? html("code", piece) : piece));
}

function linesOf({ firstLine, lines, start, end }: Excerpt): HTMLElement {
  const drawn = lines.map((text, at) => {
    const line = firstLine + at;
    return html(
      line >= start && line <= end ? "mark.line" : "span.line",
      html("span.number", String(line)),
      `${text}\n`,
    );
  });
  const cut = end - (firstLine + lines.length - 1);
  const rest = cut > 1 && html("span.line.muted", html("span.number"), `… ${plural(cut, "more cited line")}`);
  return html("pre.source", { tabindex: 0 }, html("code", drawn, rest));
}
