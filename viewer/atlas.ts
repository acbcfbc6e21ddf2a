// atlas.html: the bar at the top, and the view that the address asks for.
import { html, setChildren } from "./dom.ts";
import { summary } from "./model.ts";
import { hrefOf, type Route, routeOf, type View } from "./route.ts";
import { searchBox } from "./search-box.ts";
import { showCitation } from "./views/citation.ts";
import { codeView } from "./views/code.ts";
import { dataView } from "./views/data.ts";
import { flowsView } from "./views/flows.ts";
import { overview } from "./views/overview.ts";
import { reportsView, revealInReport } from "./views/reports.ts";

const VIEWS: { view: View; title: string; draw: (route: Route) => HTMLElement }[] = [
  { view: "overview", title: "Overview", draw: overview },
  { view: "code", title: "Dependencies", draw: codeView },
  { view: "data", title: "Data", draw: dataView },
  { view: "flows", title: "Flows", draw: flowsView },
  { view: "reports", title: "Reports", draw: reportsView },
];

const main = html("main");
const tabs = VIEWS.map(({ view, title }) => html("a", { href: hrefOf({ view }) }, title));
let shown: string | undefined;

function followAddress(): void {
  const route = routeOf(location.hash);
  const address = hrefOf({ view: route.view, subject: route.subject });
  // An open dialog would keep the focus from the new view.
  showCitation({ view: route.view });
  if (address !== shown) showView(route);
  revealInReport(route);
  showCitation(route);
  shown = address;
  // An entry of the history that carries a state has been here before, and the browser restores its place.
  history.replaceState(true, "");
}

function showView(route: Route): void {
  const at = VIEWS.findIndex(({ view }) => view === route.view);
  const content = VIEWS[at]?.draw(route);
  if (content !== main.firstChild) setChildren(main, content);
  for (const [index, tab] of tabs.entries()) tab.ariaCurrent = index === at ? "page" : null;
  const title = main.querySelector("h1");
  document.title = [...new Set([title?.textContent, summary().name, "atlas"])].join(" · ");
  if (shown === undefined) return;
  if (history.state === null) scrollTo(0, 0);
  // Someone who walks down a list by keyboard keeps their place in it.
  if (!main.contains(document.activeElement)) title?.focus({ preventScroll: true });
}

function themeButton(): HTMLElement {
  const button = html("button.theme", {
    type: "button",
    "aria-label": "Switch between light and dark",
    title: "Light or dark",
  });
  button.addEventListener("click", () => {
    const { style } = document.documentElement;
    const isDark = style.colorScheme
      ? style.colorScheme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
  });
  return button;
}

const brand = html("a.brand", { href: hrefOf({ view: "overview" }) }, summary().name, html("span.muted", " atlas"));
document.body.append(
  html("header.bar", html("div", brand, html("nav.tabs", { "aria-label": "Views" }, tabs), searchBox(), themeButton())),
  main,
  html("footer.colophon", "Made by codecarto. The maps come from a parser; only the reports come from a model."),
);
addEventListener("hashchange", followAddress);
followAddress();
