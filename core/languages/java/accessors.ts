// Members that exist without being written: a record's accessors, and what Lombok's annotations stand for.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** An accessor that is not written out. It is a node at the field's name. A method of the same arity replaces it. */
export function declareAccessor(
  name: string,
  field: Syntax,
  shape: { returns?: Ref; takes?: Ref },
  out: Lowering,
): void {
  const arity = shape.takes === undefined ? 0 : 1;
  const isWritten = out
    .scopeAt(out.home)
    .bindings.some(
      (it) =>
        it.name === name &&
        it.role === "function" &&
        (out.definitionAt(it.value ?? UNKNOWN)?.parameters?.length ?? 0) === arity,
    );
  if (isWritten) return;
  const { definition, ref } = out.define("method", field, { name, overload: arity ? "(value)" : "()" });
  definition.visibility = "public";
  definition.returns = shape.returns;
  if (shape.takes !== undefined) definition.parameters = [{ name: "value", type: shape.takes }];
  out.bind(out.home, { name, role: "function", value: ref });
}

export function declareLombokMembers(type: Syntax, body: Syntax, out: Lowering): void {
  if (!type.source.text.includes("import lombok.")) return;
  const onClass = type.child("modifiers")?.text ?? "";
  if (/@Slf4j\b/.test(onClass)) out.bind(out.home, { name: "log", type: out.libraryType("org.slf4j.Logger") });
  for (const field of body.childrenOf("field_declaration")) {
    const onField = field.child("modifiers")?.text ?? "";
    const marks = /\bstatic\b/.test(onField) ? onField : `${onClass} ${onField}`;
    for (const at of field.childrenOf("variable_declarator").flatMap(({ children }) => children.slice(0, 1))) {
      const declared = out.declaration(out.home, at.text)?.type ?? UNKNOWN;
      const isFlag = field.field("type")?.text === "boolean";
      const stem = capitalised(isFlag ? at.text.replace(/^is(?=[A-Z])/, "") : at.text);
      if (/@(?:Getter|Data|Value)\b(?!\(")/.test(marks))
        declareAccessor((isFlag ? "is" : "get") + stem, at, { returns: declared }, out);
      if (/@(?:Setter|Data)\b/.test(marks) && !/\bfinal\b/.test(onField))
        declareAccessor(`set${stem}`, at, { takes: declared }, out);
    }
  }
}
