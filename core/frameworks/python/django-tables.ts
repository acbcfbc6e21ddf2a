// The names that Django gives to the tables of models and of their many-to-many fields.
import { ancestorsOf, folderOf, inFolder } from "../../languages/folders.ts";
import type { Call, Code, Declaration, Repository } from "../framework.ts";
import { argument, ownField } from "./names.ts";

export const MODEL = "django.db.models.Model";
/** What `get_user_model()` returns. */
export const ACTIVE_USER = "django.contrib.auth.UserModel";
export const BUILT_IN_TABLES = new Map([
  ["django.contrib.auth.models.User", "auth_user"],
  ["django.contrib.auth.models.Group", "auth_group"],
  ["django.contrib.auth.models.Permission", "auth_permission"],
  ["django.contrib.contenttypes.models.ContentType", "django_content_type"],
  ["django.contrib.sessions.models.Session", "django_session"],
  ["django.contrib.sites.models.Site", "django_site"],
]);
const APP_FILES = ["apps.py", "models.py", "models/__init__.py"];

const metaOf = (model: Declaration): Declaration | undefined => model.instance.get("Meta")?.declarations[0];

/** `abstract` and `proxy` count only in the class's own `Meta`. */
function isMarked(model: Declaration, option: string): boolean {
  const meta = metaOf(model);
  return ownField(meta, option)?.text === "True" && !model.ancestors.some((it) => metaOf(it)?.key === meta?.key);
}

export const hasOwnTable = (model: Declaration): boolean => !isMarked(model, "abstract") && !isMarked(model, "proxy");

function appFolder(file: string, repo: Repository): string {
  const isApp = (folder: string): boolean => APP_FILES.some((name) => repo.has(inFolder(folder, name)));
  return ancestorsOf(file).find((folder) => !/(?:^|\/)models$/.test(folder) && isApp(folder)) ?? folderOf(file);
}

function appLabel(file: string, repo: Repository): string {
  const folder = appFolder(file, repo);
  const configured = /^[ \t]+label\s*=\s*["'](\w+)/m.exec(repo.text(inFolder(folder, "apps.py")) ?? "")?.[1];
  return configured ?? folder.slice(folder.lastIndexOf("/") + 1);
}

const builtInTable = (model: Code): string | undefined => [...BUILT_IN_TABLES].find(([name]) => model.is(name))?.[1];

export function tableOf(model: Declaration, repo: Repository): string | undefined {
  if (isMarked(model, "abstract") || !model.instance.is(MODEL)) return undefined;
  const concrete = [model, ...model.ancestors].find((it) => it.instance.is(MODEL) && hasOwnTable(it));
  if (!concrete) return builtInTable(model.instance);
  // Only an abstract model hands its `Meta` down.
  const isParents = concrete.ancestors.some((it) => hasOwnTable(it) && metaOf(it)?.key === metaOf(concrete)?.key);
  const meta = isParents ? undefined : metaOf(concrete);
  const label = meta?.instance.get("app_label")?.text ?? appLabel(concrete.file, repo);
  return ownField(meta, "db_table")?.text?.replaceAll('"', "") ?? `${label}_${concrete.name}`;
}

/** The table of `"shop.Order"`, or of `"Order"` in the app of the file `from`. */
function tableOfLabel(label: string, from: string, repo: Repository): string | undefined {
  const [name = "", app] = label.split(".").reverse();
  const files = app
    ? repo.named("models.py").filter((file) => appLabel(file, repo) === app)
    : [from, ...APP_FILES.slice(1).map((it) => inFolder(appFolder(from, repo), it))];
  const [model] = files.flatMap((file) => repo.module(file).get(name)?.declarations ?? []);
  return model ? tableOf(model, repo) : `${app ?? appLabel(from, repo)}_${name}`;
}

function userTable(repo: Repository): string | undefined {
  return repo.remember("django:user", () => {
    const inPackage = ["base.py", "common.py"].flatMap(repo.named).filter((file) => /(?:^|\/)settings\//.test(file));
    const files = [...repo.named("settings.py"), ...inPackage];
    const label = files.map((file) => repo.module(file).get("AUTH_USER_MODEL")?.text).find(Boolean);
    return label ? tableOfLabel(label, "", repo) : files.length ? "auth_user" : undefined;
  });
}

/** The table of a model, or of an instance, a manager or a queryset of one. */
export function tableBehind(code: Code | undefined, repo: Repository): string | undefined {
  const [row] = code?.typeArguments("typing.Iterable") ?? [];
  const subject = row ?? code;
  const model = subject?.type ?? subject?.declarations.find(({ isClass }) => isClass);
  if (model) return tableOf(model, repo);
  return subject?.is(ACTIVE_USER) ? userTable(repo) : subject && builtInTable(subject);
}

/** A relation names a model by its class, by its label, or as the setting that holds the user's. */
function relatedTable(model: Code | undefined, from: string, repo: Repository): string | undefined {
  if (model?.name === "AUTH_USER_MODEL") return userTable(repo);
  return model?.text ? tableOfLabel(model.text, from, repo) : tableBehind(model, repo);
}

export function joinTable(owner: Declaration, name: string, field: Call, repo: Repository): string | undefined {
  const through = field.option("through");
  if (through) return relatedTable(through, field.file, repo);
  // The field of a concrete parent stays with that parent.
  const holder = owner.ancestors.find((it) => ownField(it, name) && hasOwnTable(it)) ?? owner;
  const table = tableOf(holder, repo);
  return field.option("db_table")?.text ?? (table && `${table}_${name}`);
}

export function targetTable(owner: Declaration, field: Call, repo: Repository): string | undefined {
  const target = argument(field, 0, "to");
  return target?.text === "self" ? tableOf(owner, repo) : relatedTable(target, field.file, repo);
}
