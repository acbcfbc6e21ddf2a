// Django's models, and the managers, querysets, forms and generic views that read and write them.
import type { Call, Declaration, Framework, Report } from "../framework.ts";
import { forward, MANY_TO_MANY, RELATION_NAMES, type Related, reverse } from "./django-relations.ts";
import { ACTIVE_USER, BUILT_IN_TABLES, hasOwnTable, joinTable, MODEL, tableBehind, tableOf } from "./django-tables.ts";
import { ACTIONS, generic } from "./django-views.ts";
import { argument, spelled } from "./names.ts";

const QUERYSET = "django.db.models.QuerySet";
const MANAGER = "django.db.models.Manager";
const WITH_PERMISSIONS = "django.contrib.auth.models.{AbstractUser,PermissionsMixin}";
const OTHER_MODELS = `django.contrib.auth.{models,base_user}.AbstractBaseUser ${WITH_PERMISSIONS}
  django.contrib.gis.db.models.Model mptt.models.MPTTModel {model_utils,django_extensions.db}.models.TimeStampedModel`;
const SUBMODELS = [spelled(OTHER_MODELS), ...BUILT_IN_TABLES.keys(), ACTIVE_USER].join(" ");
const OTHER_MANAGERS = `django.db.models.manager.Manager django.db.models.query.QuerySet
  django.contrib.auth.{models,base_user}.BaseUserManager django.contrib.auth.models.UserManager`;
const MODEL_FORMS = "django.forms.{,models.}ModelForm rest_framework.serializers.{,Hyperlinked}ModelSerializer";
const WRITING_VIEWS = [
  generic("CreateView,UpdateView,DeleteView"),
  ...ACTIONS.flatMap((it) => (it.verb === "get" ? [] : it.from)),
].join(" ");

/** With `a` before it, a method's name is that of its asynchronous twin. */
const WRITES = /^a?(?:create|update|delete|bulk_|get_or_create|(?:add|remove|set|clear)$)/;
const LINKS = /^a?(?:add|remove|set|clear)$/;
const NO_QUERY =
  /^(?:as_manager|from_queryset|model|none|using|db_manager|normalize_email|make_random_password|__\w+)$/;

function define(model: Declaration, out: Report): void {
  const table = hasOwnTable(model) ? tableOf(model, out.repo) : undefined;
  if (!table) return;
  out.table(table);
  const hasPermissions = model.instance.is(WITH_PERMISSIONS) && !model.ancestors.some(hasOwnTable);
  for (const name of hasPermissions ? ["groups", "user_permissions"] : []) out.table(`${table}_${name}`);
  for (const { name, value } of [model, ...model.ancestors.filter((it) => !hasOwnTable(it))].flatMap(
    (it) => it.fields,
  )) {
    const field = value.call;
    const joined = field?.is(MANY_TO_MANY) && !field.option("through") && joinTable(model, name, field, out.repo);
    if (joined) out.table(joined);
  }
}

function query({ name, receiver }: Call, out: Report): void {
  if (NO_QUERY.test(name)) return;
  const table = tableBehind(receiver, out.repo);
  if (!WRITES.test(name) || name.endsWith("_or_create")) out.store("table", table, "read");
  if (WRITES.test(name)) out.store("table", table, "write");
}

function useInstance({ name, receiver }: Call, out: Report): void {
  const access = /^a?(?:save|delete)$/.test(name) ? "write" : /^a?refresh_from_db$/.test(name) ? "read" : undefined;
  if (access) out.store("table", tableBehind(receiver, out.repo), access);
}

/** `post.tags.add(tag)` writes only the table between the two, and a query reads through it. */
function useRelation({ name, next }: Call, related: Related | undefined, out: Report): void {
  if (!related) return;
  const access = WRITES.test(name) ? "write" : "read";
  const onlyLinks = related.isMany && LINKS.test(name);
  if (!onlyLinks) out.store("table", related.rows, access);
  if (onlyLinks || access === "read" || name.includes("create")) out.store("table", related.between, access);
  // The linker knows nothing of what such a manager yields, so the chain is followed as it is written.
  let last = next;
  while (last?.next) last = last.next;
  if (last && /^a?(?:update|delete)$/.test(last.name)) out.store("table", related.rows, "write");
}

/** A generic view does its work in the library, on the model that the class names. */
function useInView({ instance }: Declaration, out: Report): void {
  const form = instance.get("form_class") ?? instance.get("serializer_class");
  const model = instance.get("model") ?? instance.get("queryset") ?? form?.get("Meta")?.get("model");
  const access = instance.is(WRITING_VIEWS) ? "write" : "read";
  out.store("table", tableBehind(model, out.repo), access);
}

export const djangoOrm: Framework = {
  name: "django-orm",
  family: "python",
  shares: RELATION_NAMES,
  library: `
${MODEL}
  objects _default_manager _base_manager: ${MANAGER}<this>
${SUBMODELS} : ${MODEL}
${QUERYSET}<T> : typing.Iterable<T>
  @owner @index: T
  all filter exclude order_by reverse distinct annotate alias select_related prefetch_related select_for_update(): this
  only defer using db_manager none union extra get_queryset as_manager(): this
  get aget first afirst last alast latest earliest create acreate(): T
  get_or_create aget_or_create update_or_create aupdate_or_create(): [T, bool]
  iterator aiterator(): Iterator<T>
${MANAGER} ${spelled(OTHER_MANAGERS)}<T> : ${QUERYSET}<T>
${MANY_TO_MANY}
django.db.models.ForeignKey django.db.models.OneToOneField<T>(to: typeof T): T
django.shortcuts.get_object_or_404<T>(typeof T | ${QUERYSET}<T>): T
django.contrib.auth.get_user_model(): typeof ${ACTIVE_USER}`,
  subclasses: {
    [MODEL]: define,
    [`${WRITING_VIEWS} ${generic("ListView,DetailView")}`]: useInView,
  },
  methodsOf: {
    [QUERYSET]: query,
    [MODEL]: useInstance,
    [MANY_TO_MANY]: (call, out) => useRelation(call, forward(call.receiver, out.repo), out),
    // No class declares the other side of a relation, so the linker takes it for a member of the library's base.
    [`${MODEL} ${SUBMODELS}`.replace(/\S+/g, "$&.*")]: (call, out) =>
      useRelation(call, reverse(call.receiver, out.repo), out),
    [MODEL_FORMS]: (call, out) => {
      if (call.name === "save" && argument(call, 0, "commit")?.text !== "False")
        out.store("table", tableBehind(call.receiver?.get("Meta")?.get("model"), out.repo), "write");
    },
  },
  calls: {
    "django.shortcuts.{,a}get_{object,list}_or_404": ({ args }, out) =>
      out.store("table", tableBehind(args[0], out.repo), "read"),
  },
};
