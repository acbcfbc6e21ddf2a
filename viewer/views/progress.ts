// Where the phased analysis stands, what it has cost, and what it left open.
import type { PhaseReport, Spent } from "../../core/maps/atlas/data.ts";
import { plural } from "../../core/support/text.ts";
import { html } from "../dom.ts";
import { reports } from "../model.ts";
import { heading, remark, section } from "../parts.ts";
import { hrefOf } from "../route.ts";
import { tally } from "./citation.ts";

const STATES = { pending: "not started", "in-progress": "under way", partial: "not accepted", complete: "complete" };

export function progressView(): HTMLElement {
  const { pipeline, problem, phases, spent, questions, limitOfProof } = reports();
  if (problem) return html("div", heading("Reports"), remark(`The analysis could not be read: ${problem}`));
  if (!pipeline) {
    const advice = [html("code", "codecarto run"), " has a model write reports, which then appear here."];
    return html("div", heading("Reports"), remark("No analysis has been started. ", advice));
  }
  const done = phases.filter(({ status }) => status === "complete").length;
  const segments = phases.map(({ status }) => html(`span.${status}`));
  const open = questions.map(({ id, phase, description }) =>
    html("li.question", html("span.muted", `${id} · ${phase}`), html("span", description)),
  );
  return html(
    "div",
    heading("Reports", pipeline, `${done} of ${plural(phases.length, "phase")} complete`, ...spentFacts(spent)),
    html("div.progress", { "aria-hidden": "true" }, segments),
    html("div.scroller", phaseTable(phases, spent !== undefined)),
    remark(limitOfProof, !spent && " No cost is shown, since only model calls that Pi makes are logged."),
    open.length > 0 && section("Open questions", open.length, html("ul.rows", open)),
  );
}

export function stateOf({ status, verdict, changed }: PhaseReport): string {
  return [STATES[status], verdict?.toLowerCase(), changed && "edited since"].filter(Boolean).join(" · ");
}

export function spentFacts(spent: Spent | undefined): string[] {
  return spent ? [spent.cost, `${spent.tokens} tokens`, spent.time] : [];
}

function phaseTable(phases: PhaseReport[], hasCost: boolean): HTMLElement {
  const titles = ["Phase", "State", "Citations", ...(hasCost ? ["Tokens", "Time", "Cost"] : [])];
  const head = titles.map((title) => html("th", title));
  const lines = phases.map((phase) => {
    const { id, purpose, spent } = phase;
    const name = [html("a", { href: hrefOf({ view: "reports", subject: id }) }, id), html("div.muted", purpose)];
    const amounts = hasCost ? [spent?.tokens, spent?.time, spent?.cost] : [];
    const cells = [name, stateOf(phase), tally(phase), ...amounts].map((cell) => html("td", cell));
    return html("tr", cells);
  });
  return html("table.phases", html("tr", head), lines);
}
