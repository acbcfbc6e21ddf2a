// The search field and its list of results, worked by keyboard or pointer.
import { grouped } from "../core/support/text.ts";
import { html, setChildren } from "./dom.ts";
import { row } from "./parts.ts";
import { search } from "./search.ts";

const MOST_RESULTS = 30;

export function searchBox(): HTMLElement {
  const input = document.createElement("input");
  const list = html("ul.rows", { id: "results", role: "listbox", "aria-label": "Results" });
  const count = html("p.remark", { role: "status" });
  const popup = html("div.results", { tabindex: -1 }, list, count);
  let chosen = 0;

  const setOpen = (open: boolean): void => {
    popup.hidden = !open;
    input.ariaExpanded = String(open);
  };
  const choose = (at: number): void => {
    chosen = (at + list.children.length) % Math.max(1, list.children.length);
    for (const [index, option] of [...list.children].entries()) option.ariaSelected = String(index === chosen);
    input.setAttribute("aria-activedescendant", `result-${chosen}`);
    list.children[chosen]?.scrollIntoView({ block: "nearest" });
  };
  const update = (): void => {
    setOpen(input.value.trim() !== "");
    if (popup.hidden) return;
    const { total, best } = search(input.value, MOST_RESULTS);
    setChildren(list, best.map(row).map(asOption));
    count.textContent = total === 0 ? "Nothing matches." : `${best.length} of ${grouped(total)}`;
    choose(0);
  };
  const keys: Record<string, () => void> = {
    ArrowDown: () => choose(chosen + 1),
    ArrowUp: () => choose(chosen - 1),
    Enter: () => !popup.hidden && list.children[chosen]?.querySelector("a")?.click(),
    Escape: () => setOpen(false),
  };

  Object.assign(input, {
    type: "text",
    placeholder: "Search",
    role: "combobox",
    ariaLabel: "Search",
    spellcheck: false,
  });
  input.setAttribute("aria-controls", "results");
  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", (event) => {
    if (keys[event.key]) event.preventDefault();
    keys[event.key]?.();
  });
  // The field keeps the focus, or the list would close before a click in it lands.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => input.blur());
  focusOnSlash(input);
  setOpen(false);
  return html("div.search", { role: "search" }, input, html("kbd", { "aria-hidden": "true" }, "/"), popup);
}

function asOption(option: HTMLElement, at: number): HTMLElement {
  option.querySelector("a")?.setAttribute("tabindex", "-1");
  return Object.assign(option, { id: `result-${at}`, role: "option" });
}

function focusOnSlash(input: HTMLInputElement): void {
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}
