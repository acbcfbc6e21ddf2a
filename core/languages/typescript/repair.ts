// Valid TypeScript that the grammar cannot read.

/** A generic call signature at the start of a line, which the grammar takes for arguments of the type above it. */
const GENERIC_SIGNATURE = /[ \t](?=<\s*(?:const\s)?[A-Z]\w*\s*(?:extends\b|[=,]|>\())(?<=\n[ \t]+)/g;
const CONTINUES = /(?:[=(,;:?|&]|=>)\s*$/;
/** A bare `&` in the text of an element. */
const IN_JSX_TEXT = /(?<!=)>[\w\s,.'-]*$/;
const LOOK_BACK = 200;

const blank = (text: string): string => text.replace(/\S/g, " ");

export function repair(text: string): string {
  return text
    .replace(GENERIC_SIGNATURE, (space, at: number) =>
      CONTINUES.test(text.slice(Math.max(0, at - LOOK_BACK), at)) ? space : ";",
    )
    .replace(/(?<=[a-zA-Z] )&(?= [A-Za-z])/g, (sign, at: number) =>
      IN_JSX_TEXT.test(text.slice(Math.max(0, at - LOOK_BACK), at)) ? "+" : sign,
    )
    .replace(/\busing(?=\s*[:,.)])/g, "_sing")
    .replace(/(?<=\w)<[\w\s|.,:;?{}[\]]{1,400}>(?=`)/g, blank)
    .replace(/(?<=\bexport )type(?= \*)/g, blank)
    .replace(/(?<=(?:[<,]\s{0,8}|^[ \t]{1,8}))(?:in out|in|out)(?= [A-Z]\w*\s*(?:extends\b|[=,>]))/gm, blank);
}
