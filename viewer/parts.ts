// The small pieces that every view is made of.
import { grouped } from "../core/support/text.ts";
import { type Child, html } from "./dom.ts";

const FIRST_ROWS = 8;
const FURTHER_ROWS = 200;

/** The title takes the focus when its view opens. */
export function heading(title: string, ...facts: Child[]): HTMLElement {
  const shown = facts.filter(Boolean).map((fact) => html("span", fact));
  return html("header.heading", html("h1", { tabindex: -1 }, title), html("p.facts", shown));
}

export function section(title: string, count: number | undefined, ...children: Child[]): HTMLElement {
  return html("section", html("h2", title, count !== undefined && html("span.count", grouped(count))), children);
}

export function meter(share: number): HTMLElement {
  const bar = html("span");
  bar.style.width = `${Math.max(2, 100 * share)}%`;
  return html("span.meter", { "aria-hidden": "true" }, bar);
}

export interface Row {
  name: string;
  /** The whole name, when `name` is a part of it. */
  title?: string;
  href: string;
  /** Under the name. */
  detail?: Child;
  /** Under the name too, but cut at its start when it is too long. */
  place?: string;
  /** At the end of the line. */
  figure?: Child;
}

export function row({ name, title = name, href, detail, place, figure }: Row): HTMLElement {
  const below = place
    ? html("span.detail.path", { title: place }, html("bdi", place))
    : detail && html("span.detail", detail);
  const text = html("span.text", html("span.name", { title }, name), below);
  return html("li", html("a.row", { href }, text, figure && html("span.figure", figure)));
}

/** The first few rows, and a button for more. */
export function rows<Value>(values: Value[], describe: (value: Value) => Row, first = FIRST_ROWS): HTMLElement {
  const list = html("ul.rows");
  const more = html("button.more", { type: "button" });
  const extend = (count: number): HTMLElement[] => {
    const added = values
      .slice(list.children.length, list.children.length + count)
      .map(describe)
      .map(row);
    list.append(...added);
    const left = values.length - list.children.length;
    more.textContent = left > FURTHER_ROWS ? `Show ${FURTHER_ROWS} more of ${grouped(left)}` : `Show ${left} more`;
    more.hidden = left === 0;
    return added;
  };
  extend(values.length === first + 1 ? first + 1 : first);
  more.addEventListener("click", () => extend(FURTHER_ROWS)[0]?.querySelector("a")?.focus());
  return html("div", list, more);
}

/** A section of rows, or nothing when there are none. */
export function listing<Value>(title: string, values: Value[], describe: (value: Value) => Row): Child {
  return values.length > 0 && section(title, values.length, rows(values, describe));
}

export function remark(...children: Child[]): HTMLElement {
  return html("p.remark", children);
}

export function notFound(subject: string): HTMLElement {
  const advice = "It may have been renamed or removed since the link was made. Try the search.";
  return html("div", heading("Not in this atlas"), remark(html("code", subject), " is not here. ", advice));
}
