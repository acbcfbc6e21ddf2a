import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { classIn, functionNamedBy, lowerArguments, nameIn } from "./arguments.ts";
import { foldName, namesOf } from "./names.ts";

const NAMES = new Set(["name", "qualified_name", "relative_name", "relative_scope"]);
/** They look like calls, and are part of the language. */
const CONSTRUCTS = new Set(["isset", "empty", "unset"]);

const positions = (position: number, names: string): [string, number][] =>
  names.split(/\s+/).map((name) => [name, position]);

/** Where the functions of PHP and WordPress take a callback. Elsewhere a string is only a string. */
const CALLBACK_AT = new Map([
  ...positions(
    0,
    `array_map call_user_func call_user_func_array forward_static_call forward_static_call_array ob_start
    register_shutdown_function register_tick_function set_error_handler set_exception_handler spl_autoload_register
    header_register_callback fromcallable`,
  ),
  ...positions(
    1,
    `array_filter array_reduce array_walk array_walk_recursive array_find array_any array_all usort uasort uksort
    iterator_apply preg_replace_callback pcntl_signal add_action add_filter add_shortcode register_activation_hook
    register_deactivation_hook`,
  ),
  ...positions(2, "array_udiff array_uintersect array_diff_ukey array_intersect_ukey"),
]);

/** What stands before `::`, or after `new` or `instanceof`. */
export function lowerClassName(node: Syntax | undefined, out: Lowering): Ref {
  return node && NAMES.has(node.kind) ? namesOf(out).class(node.text) : classIn(out.visit(node), out);
}

/** A variable that is called or instantiated still means the variable, not a function or class of its name. */
const asValue = (value: Ref, out: Lowering): Ref => value && out.add(["narrow", value, UNKNOWN]);

function call(callee: Ref, name: string, at: Syntax, list: Syntax | undefined, out: Lowering): Ref {
  if (list?.child("variadic_placeholder")) return callee && out.add(["callable", callee]);
  const { args, names } = lowerArguments(list, out);
  const key = foldName(name);
  const callback = functionNamedBy(args[CALLBACK_AT.get(key) ?? -1] ?? UNKNOWN, out);
  if (callback) out.site("callback", callback, at.line);
  const result = out.call(callee, args, { name, line: at.line, names });
  const [first = UNKNOWN, second = UNKNOWN] = args;
  if (key === "assert") out.assume(first);
  if (key === "is_a") return out.typeTest(first, out.instance(classIn(second, out)));
  if (key === "get_class" || key === "get_called_class") return out.add(["classOf", args.length ? first : out.self]);
  return key === "fromcallable" ? callback || first : result;
}

function callMethod(object: Ref, node: Syntax, out: Lowering): Ref {
  const at = node.field("name") ?? node;
  const name = at.kind === "name" ? at.text : nameIn(out.visit(at), out);
  const callee = name === undefined ? UNKNOWN : out.member(object, name);
  return call(callee, name ?? out.calleeText(at), at, node.field("arguments"), out);
}

const memberCall: Handler = (node, out) => callMethod(out.visit(node.field("object")), node, out);

/** `parent::` passes over the class's own traits, which `super` would search. */
function parentOf(out: Lowering): Ref {
  const owner = out.nearest("class");
  const parent = namesOf(out).class("parent");
  return parent && owner && !owner.definition.mixins ? out.add(["super", owner.index]) : parent;
}

export const CALLS: Handlers = {
  member_call_expression: memberCall,
  nullsafe_member_call_expression: memberCall,

  scoped_call_expression(node, out) {
    const scope = node.field("scope");
    return callMethod(scope?.text === "parent" ? parentOf(out) : lowerClassName(scope, out), node, out);
  },

  function_call_expression(node, out) {
    const [callee, list] = node.children;
    if (!callee) return UNKNOWN;
    if (!NAMES.has(callee.kind)) {
      const value = out.visit(callee);
      const isInPlace = out.definitionAt(value)?.name === "";
      if (isInPlace && callee.kind !== "variable_name") return out.result(value, lowerArguments(list, out).args);
      return call(functionNamedBy(value, out) || asValue(value, out), out.calleeText(callee), callee, list, out);
    }
    const name = callee.text.slice(callee.text.lastIndexOf("\\") + 1);
    if (CONSTRUCTS.has(foldName(name))) return out.visitChildren(list);
    const result = call(namesOf(out).function(callee.text), name, callee, list, out);
    if (name === "die") out.exit();
    return result;
  },

  object_creation_expression(node, out) {
    const [type] = node.children;
    if (!type) return UNKNOWN;
    const isAnonymous = type.kind === "anonymous_class";
    const { args, names } = lowerArguments((isAnonymous ? type : node).child("arguments"), out);
    const target = lowerClassName(type, out);
    const name = isAnonymous ? "class" : out.calleeText(type).replace(/.*\\/, "");
    const callee = NAMES.has(type.kind) ? target : asValue(target, out);
    return out.call(callee, args, { name, line: type.line, names, isNew: true });
  },

  exit_statement(node, out) {
    const args = node.children.map((status) => out.visit(status));
    out.call(namesOf(out).function("\\exit"), args, { name: "exit", line: node.line });
    out.exit();
    return UNKNOWN;
  },
};
