// Builds elements. A string only ever becomes a text node or an attribute's value, so no name or finding is parsed as HTML.

export type Child = Node | string | false | undefined | Child[];
type Attributes = Record<string, string | number | false | undefined>;

/** `html("p.note", "text")`: a tag with its classes, then attributes if there are any, then children. */
export function html(selector: string, ...parts: (Attributes | Child)[]): HTMLElement {
  const [tag = "div", ...classes] = selector.split(".");
  return filled(document.createElement(tag), classes, parts);
}

export function svg(selector: string, ...parts: (Attributes | Child)[]): SVGElement {
  const [tag = "g", ...classes] = selector.split(".");
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, parts);
}

export function setChildren(element: Element, ...children: Child[]): void {
  element.replaceChildren();
  append(element, children);
}

function filled<Made extends Element>(element: Made, classes: string[], parts: (Attributes | Child)[]): Made {
  element.classList.add(...classes.filter(Boolean));
  for (const part of parts) {
    if (typeof part !== "object" || part instanceof Node || Array.isArray(part)) append(element, part);
    else for (const [name, value] of Object.entries(part)) setAttribute(element, name, value);
  }
  return element;
}

function setAttribute(element: Element, name: string, value: Attributes[string]): void {
  if (value !== undefined && value !== false) element.setAttribute(name, String(value));
}

function append(element: Element, child: Child): void {
  if (Array.isArray(child)) for (const each of child) append(element, each);
  else if (child) element.append(child);
}
