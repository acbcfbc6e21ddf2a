// Dagre spends width freely to keep arrows straight. This takes it back, and keeps the order within each layer.
import { sumOf } from "../../core/support/collections.ts";

/** A box, or with no width the lane of an arrow. `x` is its centre. */
interface Slot {
  x: number;
  width: number;
}

const GAP = 10;

/** Fits the layers into `room`, or into the least width that the fullest of them needs. */
export function squeeze(layers: Slot[][], room: number): void {
  const slots = layers.flat();
  const left = Math.min(...slots.map(({ x, width }) => x - width / 2));
  const taken = Math.max(...slots.map(({ x, width }) => x + width / 2)) - left;
  const span = Math.max(room, ...layers.map((layer) => sumOf(layer, ({ width }) => width + GAP) - GAP));
  if (taken <= span) return;
  for (const layer of layers.map((own) => own.toSorted((a, b) => a.x - b.x))) {
    let edge = 0;
    for (const slot of layer) {
      slot.x = Math.max(((slot.x - left) * span) / taken, edge + slot.width / 2);
      edge = slot.x + slot.width / 2 + GAP;
    }
    edge = span;
    for (const slot of layer.toReversed()) {
      slot.x = Math.min(slot.x, edge - slot.width / 2);
      edge = slot.x - slot.width / 2 - GAP;
    }
  }
}
