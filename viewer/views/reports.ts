// The phased analysis: its progress and cost, and each report with its citations.
import type { Markup, PhaseReport, Spent } from "../../core/maps/atlas/data.ts";
import { groupBy } from "../../core/support/collections.ts";
import { plural } from "../../core/support/text.ts";
import { type Child, html } from "../dom.ts";
import { once, reports } from "../model.ts";
import { heading, notFound, remark, rows, section } from "../parts.ts";
import { hrefOf, type Route } from "../route.ts";
import { browser } from "./browser.ts";
import { citationLink, statusTag } from "./citation.ts";

const STATES = { pending: "not started", "in-progress": "under way", partial: "not accepted", complete: "complete" };

const beside = once(() => {
  const phases = reports().phases.map((phase) => ({
    name: phase.id,
    href: hrefOfPhase(phase),
    detail: stateOf(phase),
    group: "Phases",
  }));
  return browser("phases", phases);
});

export function reportsView({ subject }: Route): HTMLElement {
  const { pipeline, problem, phases } = reports();
  if (problem) return html("div", heading("Reports"), remark(`The analysis could not be read: ${problem}`));
  if (!pipeline) {
    const advice = [
      "No analysis has been started. ",
      html("code", "codecarto run"),
      " has a model write reports, which then appear here.",
    ];
    return html("div", heading("Reports"), remark(advice));
  }
  if (subject === undefined) return progress();
  const phase = phases.find(({ id }) => id === subject);
  return beside()(phase && hrefOfPhase(phase), phase ? report(phase) : notFound(subject));
}

function hrefOfPhase({ id }: PhaseReport): string {
  return hrefOf({ view: "reports", subject: id });
}

function stateOf({ status, verdict, changed }: PhaseReport): string {
  return [STATES[status], verdict?.toLowerCase(), changed && "edited since"].filter(Boolean).join(" · ");
}

function spentFacts(spent: Spent | undefined): string[] {
  return spent ? [spent.cost, `${spent.tokens} tokens`, spent.time] : [];
}

function tally({ citations }: PhaseReport): Child {
  return [...groupBy(citations, ({ status }) => status).values()].map(
    ([first, ...rest]) => first && statusTag(first, `${rest.length + 1} ${first.status}`),
  );
}

function progress(): HTMLElement {
  const { pipeline, phases, spent, questions, limitOfProof } = reports();
  const done = phases.filter(({ status }) => status === "complete").length;
  const titles = ["Phase", "State", "Citations", ...(spent ? ["Tokens", "Time", "Cost"] : [])];
  const lines = phases.map((phase) =>
    html(
      "tr",
      html("td", html("a", { href: hrefOfPhase(phase) }, phase.id), html("div.muted", phase.purpose)),
      html("td", stateOf(phase)),
      html("td", html("div.tally", tally(phase))),
      spent && [phase.spent?.tokens, phase.spent?.time, phase.spent?.cost].map((amount) => html("td", amount ?? "–")),
    ),
  );
  const question = ({ id, phase, description }: (typeof questions)[number]): HTMLElement =>
    html("li.question", html("span.muted", `${id} · ${phase}`), html("span", description));
  return html(
    "div",
    heading("Reports", pipeline, `${done} of ${plural(phases.length, "phase")} complete`, ...spentFacts(spent)),
    html(
      "div.progress",
      { "aria-hidden": "true" },
      phases.map(({ status }) => html(`span.${status}`)),
    ),
    html(
      "div.scroller",
      html(
        "table.phases",
        html(
          "tr",
          titles.map((title) => html("th", title)),
        ),
        lines,
      ),
    ),
    remark(limitOfProof, !spent && " No cost is shown, since only model calls that Pi makes are logged."),
    questions.length > 0 && section("Open questions", questions.length, rows(questions, question)),
  );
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
    phase.citations.length > 0 &&
      html("div.verdicts", html("div.tally", tally(phase)), html("span.muted", reports().limitOfProof)),
    phase.body ? html("article.prose", phase.body.map(draw)) : remark(phase.purpose, " There is no report yet."),
  ];
}
