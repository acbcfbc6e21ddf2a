// One phase's report with its citations, beside the list of phases.
import type { Markup, PhaseReport } from "../../core/maps/atlas/data.ts";
import { type Child, html } from "../dom.ts";
import { once, reports } from "../model.ts";
import { heading, notFound, remark } from "../parts.ts";
import { hrefOf, type Route } from "../route.ts";
import { browser, type Choice } from "./browser.ts";
import { citationLink, tally } from "./citation.ts";
import { progressView, spentFacts, stateOf } from "./progress.ts";

/** In the order in which the search numbers them. */
const PASSAGES = ".prose > :not(ul, ol, .scroller), .prose > :is(ul, ol) > li, .prose > .scroller tr";

const beside = once(() => browser("phases", reports().phases.map(choiceOf)));

export function reportsView({ subject }: Route): HTMLElement {
  const phase = reports().phases.find(({ id }) => id === subject);
  if (subject === undefined) return progressView();
  return phase ? beside()(choiceOf(phase).href, report(phase)) : notFound(subject);
}

/** Brings the citation or passage that the address names into view, and gives it the focus. */
export function revealInReport(route: Route): void {
  const passages = [...document.querySelectorAll<HTMLElement>(PASSAGES)];
  const citations = [...document.querySelectorAll<HTMLAnchorElement>("a.citation")];
  const passage = passages[(route.passage ?? 0) - 1];
  passage?.setAttribute("tabindex", "-1");
  const target = passage ?? citations.find(({ hash }) => hash === hrefOf(route));
  target?.focus();
}

function choiceOf(phase: PhaseReport): Choice {
  const href = hrefOf({ view: "reports", subject: phase.id });
  return { name: phase.id, href, detail: stateOf(phase), group: "Phases" };
}

function report(phase: PhaseReport): Child {
  const draw = (markup: Markup): Child => {
    if (typeof markup === "string") return markup;
    if (!Array.isArray(markup)) return citationLink(phase, markup.citation, markup.label);
    const [tag, ...children] = markup;
    const element = html(tag, children.map(draw));
    return tag === "table" ? html("div.scroller", element) : element;
  };
  return [
    heading(phase.id, stateOf(phase), ...spentFacts(phase.spent)),
    phase.citations.length > 0 && html("div.verdicts", tally(phase), html("span.muted", reports().limitOfProof)),
    phase.body ? html("article.prose", phase.body.map(draw)) : remark(phase.purpose, " There is no report yet."),
  ];
}
