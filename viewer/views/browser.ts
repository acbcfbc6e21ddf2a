// A long list beside the view of one of its entries. The list keeps its filter and its place while the view changes.
import { groupBy } from "../../core/support/collections.ts";
import { type Child, html, setChildren } from "../dom.ts";
import { type Row, remark, rows, section } from "../parts.ts";

const FIRST_ROWS = 150;
const FEWEST_TO_FILTER = 12;

export interface Choice extends Row {
  group: string;
}

export type Browser = (current: string | undefined, ...content: Child[]) => HTMLElement;

export function browser(label: string, choices: Choice[]): Browser {
  const list = html("div.choices");
  const detail = html("div.detail-pane");
  const filter = html("input", { type: "search", placeholder: "Filter", "aria-label": `Filter ${label}` });
  const fill = (): void => {
    const wanted = filter instanceof HTMLInputElement ? filter.value.trim().toLowerCase() : "";
    const matching = choices.filter(({ name, title = name }) => title.toLowerCase().includes(wanted));
    const groups = [...groupBy(matching, ({ group }) => group)];
    const sections = groups.map(([group, own]) =>
      section(
        group,
        own.length,
        rows(own, (choice) => choice, FIRST_ROWS),
      ),
    );
    setChildren(list, sections.length > 0 ? sections : remark("Nothing matches."));
  };
  filter.addEventListener("input", fill);
  fill();
  const side = html("nav.side", { "aria-label": label }, choices.length >= FEWEST_TO_FILTER && filter, list);
  const whole = html("div.browser", detail, side);
  return (current, ...content) => {
    for (const link of list.querySelectorAll("a")) {
      link.ariaCurrent = link.getAttribute("href") === current ? "page" : null;
    }
    setChildren(detail, content);
    requestAnimationFrame(() => reveal(list));
    return whole;
  };
}

/** Scrolls the list alone; `scrollIntoView` would move the page too. */
function reveal(list: HTMLElement): void {
  const link = list.querySelector("[aria-current]")?.getBoundingClientRect();
  const { top, bottom } = list.getBoundingClientRect();
  if (link && (link.top < top || link.bottom > bottom)) list.scrollTop += link.top - (top + bottom) / 2;
}
