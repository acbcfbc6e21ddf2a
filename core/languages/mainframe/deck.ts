// Text put together from lines or words of several members, which remembers where each piece stood.
import { countWhile } from "../../support/collections.ts";

export interface Place {
  file: string;
  line: number;
}

export interface Card extends Place {
  text: string;
}

export interface Deck {
  text: string;
  placeAt(offset: number): Place;
}

export function deckOf<Piece extends Card>(pieces: Piece[], gapBefore = (_piece: Piece): string => "\n"): Deck {
  const starts: number[] = [];
  let text = "";
  for (const piece of pieces) {
    starts.push(text.length);
    text += gapBefore(piece) + piece.text;
  }
  return {
    text,
    placeAt: (offset) => placeOf(pieces[countWhile(starts, (start) => start <= offset) - 1] ?? { file: "", line: 1 }),
  };
}

export const placeOf = ({ file, line }: Place): Place => ({ file, line });

/** Without the sequence number that an editor keeps in columns 73 to 80. */
export function withoutSequenceNumber(line: string): string {
  return (/^.{72}[\w ]{3}\d{5}\s*$/.test(line) ? line.slice(0, 72) : line).trimEnd();
}

/** The name that a file has in its library. */
export function memberName(path: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1).toUpperCase();
  return /\(([^()]+)\)/.exec(name)?.[1] ?? name.split(".")[0] ?? name;
}

export const cardsOf = (lines: string[], file: string, first = 1): Card[] =>
  lines.map((text, at) => ({ text, file, line: first + at }));
