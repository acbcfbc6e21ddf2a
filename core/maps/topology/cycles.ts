/**
 * Tarjan's strongly connected components, each after all that it leads to.
 * It keeps its own stack, since a chain of calls can be longer than the runtime's.
 */
export function components(ids: Iterable<string>, next: (id: string) => string[]): string[][] {
  const found: string[][] = [];
  const open: string[] = [];
  /** A place in `open`, or infinity once the node is in a component. */
  const places = new Map<string, number>();
  const enter = (id: string): { place: number; lowest: number; left: string[] } => {
    const place = open.push(id) - 1;
    places.set(id, place);
    return { place, lowest: place, left: [...next(id)] };
  };
  for (const start of ids) {
    const path = places.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const target = top.left.pop();
      if (target !== undefined) {
        const place = places.get(target);
        if (place === undefined) path.push(enter(target));
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, top.lowest);
      if (top.lowest < top.place) continue;
      const members = open.splice(top.place);
      for (const id of members) places.set(id, Number.POSITIVE_INFINITY);
      found.push(members);
    }
  }
  return found;
}

/** Largest first. One member alone is a cycle when it leads to itself. */
export function cyclesAmong(ids: string[], next: (id: string) => string[]): string[][] {
  const within = new Set(ids);
  return components(ids, (id) => next(id).filter((to) => within.has(to)))
    .filter(([first = "", second]) => second !== undefined || next(first).includes(first))
    .map((members) => members.sort())
    .sort((a, b) => b.length - a.length);
}
