// The managers that a relation puts on both of its models: `post.tags`, and `tag.post_set`.
import { groupBy } from "../../support/collections.ts";
import type { Call, Code, Declaration, Repository } from "../framework.ts";
import { joinTable, tableBehind, tableOf, targetTable } from "./django-tables.ts";

export const MANY_TO_MANY = "django.db.models.ManyToManyField";
export const RELATION_NAMES = ["ForeignKey", "ManyToManyField"];

/** The table whose rows a manager yields, and for many-to-many the table between the two models. */
export interface Related {
  rows: string | undefined;
  between?: string;
  isMany: boolean;
}

interface Relation {
  model: Declaration;
  name: string;
  field: Call;
}

export function forward(manager: Code | undefined, repo: Repository): Related | undefined {
  const [field] = manager?.origins ?? [];
  const owner = manager?.holder?.type;
  if (!field || !owner || !manager.name) return undefined;
  return { rows: targetTable(owner, field, repo), between: joinTable(owner, manager.name, field, repo), isMany: true };
}

function relationsIn(model: Declaration): Relation[] {
  return model.fields.flatMap(({ name, value: { call: field } }) =>
    field?.is(`django.db.models.{${RELATION_NAMES}}`) ? { model, name, field } : [],
  );
}

function relationsByAccessor(repo: Repository): Map<string, Relation[]> | undefined {
  return repo.remember("django:relations", () => {
    const files = new Set(RELATION_NAMES.flatMap((name) => repo.calls(name)).map(({ file }) => file));
    const relations = [...files].flatMap((file) => repo.classes(file)).flatMap(relationsIn);
    return groupBy(
      relations,
      ({ model, field }) => field.option("related_name")?.text ?? `${model.name.toLowerCase()}_set`,
    );
  });
}

export function reverse(manager: Code | undefined, repo: Repository): Related | undefined {
  const own = tableBehind(manager?.holder, repo);
  const candidates = (own && relationsByAccessor(repo)?.get(manager?.name ?? "")) || [];
  const found = candidates.find(
    ({ model, field }) => targetTable(model, field, repo)?.toLowerCase() === own?.toLowerCase(),
  );
  if (!found) return undefined;
  const { model, name, field } = found;
  const isMany = field.is(MANY_TO_MANY);
  return { rows: tableOf(model, repo), between: isMany ? joinTable(model, name, field, repo) : undefined, isMany };
}
