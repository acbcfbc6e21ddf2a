// A picture as a figure: boxes that are ordinary links, over an SVG of arrows, with a legend and what was left out.
import { html, setChildren, svg } from "../dom.ts";
import { meter } from "../parts.ts";
import { drawArrow } from "./arrows.ts";
import { directRoute, type Layout, layOut } from "./layout.ts";
import { legend } from "./legend.ts";
import type { Arrow, Box, Picture } from "./picture.ts";

/** A diagram shrinks to fit until its text would be hard to read, and scrolls from there. */
const SMALLEST_SCALE = 0.78;
/** A scroll bar that comes or goes must not start another layout. */
const NOTICED_RESIZE = 24;

/** `describe` runs once the figure has been painted, so the text around it never waits for a layout. */
export function diagram(describe: () => Picture): HTMLElement {
  const stage = html("div.stage");
  const caption = html("figcaption");
  const title = html("p.title");
  const figure = html("figure.diagram", { "aria-busy": "true" }, title, stage, caption);
  let picture: Picture | undefined;
  let drawnFor = 0;
  const redraw = (): void => {
    if (!figure.isConnected) observer.disconnect();
    if (stage.clientWidth === 0 || Math.abs(stage.clientWidth - drawnFor) < NOTICED_RESIZE) return;
    picture ??= describe();
    drawnFor = stage.clientWidth;
    title.textContent = picture.title;
    figure.removeAttribute("aria-busy");
    setChildren(caption, legend(picture), picture.omissions.length > 0 && html("p", picture.omissions.join(" ")));
    draw(stage, picture);
  };
  const observer = new ResizeObserver(() => setTimeout(redraw));
  observer.observe(stage);
  return figure;
}

function draw(stage: HTMLElement, picture: Picture): void {
  const linked = new Set(picture.arrows.flatMap(({ from, to }) => [from, to]));
  const boxes = new Map(picture.boxes.filter(({ id }) => linked.has(id)).map((box) => [box.id, drawBox(box)]));
  const apart = picture.boxes.filter(({ id }) => !linked.has(id)).map(drawBox);
  const canvas = html("div.canvas", [...boxes.values()]);
  const sheet = html("div.sheet", canvas);
  const scroller = html("div.scroller", sheet);
  const shelf = html("div.shelf", boxes.size > 0 && html("span.muted", "With no link here:"), apart);
  setChildren(stage, boxes.size > 0 && scroller, apart.length > 0 && shelf);
  if (boxes.size === 0) return;

  const sizes = [...boxes].map(([id, box]) => [id, { width: box.offsetWidth + 1, height: box.offsetHeight }] as const);
  const layout = layOut(new Map(sizes), picture.arrows, scroller.clientWidth);
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, scroller.clientWidth / layout.width));
  Object.assign(sheet.style, pixels({ width: Math.floor(layout.width * scale), height: layout.height * scale }));
  canvas.style.transform = `scale(${scale})`;
  const strongest = Math.max(20, ...picture.arrows.map(({ count }) => count));
  const arrows = new Map(
    [...picture.arrows, ...picture.weak].map((arrow) => {
      const route = layout.routes.get(arrow) ?? directRoute(layout, arrow);
      const drawn = drawArrow(arrow, route, layout.along, Math.sqrt((arrow.count - 1) / strongest));
      drawn.classList.toggle("weak", !layout.routes.has(arrow));
      return [arrow, drawn];
    }),
  );
  const lines = svg("svg", { width: layout.width, height: layout.height, "aria-hidden": "true" }, [...arrows.values()]);
  setChildren(canvas, lines, placed(boxes, layout));
  followPointer(canvas, boxes, arrows);
}

function drawBox({ label, note, title, shape, emphasis, share, href }: Box): HTMLElement {
  return html(
    `${href ? "a" : "div"}.box.${shape}.${emphasis ?? ""}`,
    { href, title: title ?? label, tabindex: href ? undefined : 0 },
    html("span.label", label),
    html("span.note", note),
    share !== undefined && meter(share),
  );
}

/** In reading order, which is the order of the Tab key. */
function placed(boxes: Map<string, HTMLElement>, { frames, along }: Layout): (HTMLElement | undefined)[] {
  const inOrder = [...frames].sort(([, a], [, b]) => a[along] - b[along] || a.x + a.y - b.x - b.y);
  return inOrder.map(([id, { x, y, width, height }]) => {
    const box = boxes.get(id);
    if (box) Object.assign(box.style, pixels({ left: x - width / 2, top: y - height / 2, width }));
    return box;
  });
}

function followPointer(canvas: HTMLElement, boxes: Map<string, HTMLElement>, arrows: Map<Arrow, SVGElement>): void {
  const highlight = (id?: string): void => {
    const near = new Set([id]);
    for (const [{ from, to }, drawn] of arrows) {
      if (drawn.classList.toggle("near", from === id || to === id)) near.add(from).add(to);
    }
    for (const [other, box] of boxes) box.classList.toggle("near", near.has(other));
    canvas.classList.toggle("pointed", id !== undefined);
  };
  for (const [id, box] of boxes) {
    for (const event of ["pointerenter", "focus"]) box.addEventListener(event, () => highlight(id));
    for (const event of ["pointerleave", "blur"]) box.addEventListener(event, () => highlight());
  }
}

function pixels(lengths: Record<string, number>): Record<string, string> {
  return Object.fromEntries(Object.entries(lengths).map(([name, length]) => [name, `${length}px`]));
}
