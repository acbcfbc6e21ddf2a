// Explains the shapes and lines that one picture uses, and no others.
import { html, svg } from "../dom.ts";
import type { ArrowKind, Box, Picture } from "./picture.ts";

const SHAPES: [Box["shape"] | Box["emphasis"], string][] = [
  ["entry", "entry point"],
  ["store", "store"],
  ["screen", "screen"],
  ["outside", "elsewhere"],
];

const LINES: [ArrowKind, string][] = [
  ["uses", "uses"],
  ["possible", "may call"],
  ["read", "reads"],
  ["write", "writes"],
  ["shows", "shows"],
];

export function legend({ boxes, arrows }: Picture): HTMLElement {
  const shapes = SHAPES.filter(([look]) =>
    boxes.some(({ shape, emphasis }) => (emphasis === "outside" ? emphasis : shape) === look),
  );
  const lines = LINES.filter(([kind]) => arrows.some((arrow) => arrow.kind === kind));
  const sample = (kind: ArrowKind): SVGElement =>
    svg(`svg.arrow.${kind}`, { width: 22, height: 8 }, svg("path.line", { d: "M0,4H22", "stroke-width": 1.6 }));
  return html(
    "ul.legend",
    shapes.map(([look, name]) => html("li", html(`span.swatch.${look}`), name)),
    lines.map(([kind, name]) => html("li", sample(kind), name)),
    arrows.some(({ count }) => count > 4) && html("li", "thicker: more often"),
    boxes.some(({ share }) => share !== undefined) && html("li", html("span.swatch.size"), "size"),
  );
}
