// The one place where JSON Schemas are checked and their errors put into words.
import { Ajv, type ErrorObject } from "ajv";
import { chooseFrom, closest } from "./text.ts";

export interface Schema {
  type?: string | string[];
  description?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  enum?: readonly (string | number)[];
  default?: unknown;
  /** Ours: what a valid value is, in words, where the validator's own message would be cryptic. */
  expected?: string;
  /** Ours: unknown keys pass, here and below, unless one is a slip of the finger for a known key. */
  spellchecked?: boolean;
  [keyword: string]: unknown;
}

export interface SchemaFault {
  /** Keys from the root to the value at fault. */
  path: string[];
  message: string;
}

// Coercion lets a CLI flag be a number, and a project named 2048 be a string.
const ajv = new Ajv({
  coerceTypes: "array",
  useDefaults: true,
  allowUnionTypes: true,
  verbose: true,
  validateSchema: false,
  keywords: ["expected", "spellchecked"],
});

/** Fills in defaults and coerces types in `value`, and returns its first fault, if it has one. */
export function findSchemaFault(schema: Schema, value: unknown): SchemaFault | undefined {
  const [slip] = schema.spellchecked ? misspeltKeys(schema, value, []) : [];
  if (slip) return slip;
  const validate = ajv.compile(schema);
  const error = validate(value) ? undefined : validate.errors?.[0];
  return error && explain(error);
}

function* misspeltKeys({ properties = {}, items }: Schema, value: unknown, path: string[]): Generator<SchemaFault> {
  if (typeof value !== "object" || value === null) return;
  const absent = Object.keys(properties).filter((key) => !(key in value));
  for (const [key, inner] of Object.entries(value)) {
    const known = Array.isArray(value) ? items : properties[key];
    const meant = known ? undefined : closest(key, absent, 2);
    if (meant) yield { path: [...path, key], message: `"${key}" is not known. Did you mean "${meant}"?` };
    if (known) yield* misspeltKeys(known, inner, [...path, key]);
  }
}

function explain(error: ErrorObject): SchemaFault {
  const path = error.instancePath.split("/").slice(1);
  const subject = path.length > 0 ? `"${path.join(".")}"` : "the top level";
  const known = Object.keys(error.parentSchema?.properties ?? {});
  switch (error.keyword) {
    case "additionalProperties": {
      const key = String(error.params.additionalProperty);
      return { path: [...path, key], message: `"${[...path, key].join(".")}" is not known. ${chooseFrom(key, known)}` };
    }
    case "required":
      return { path, message: `"${[...path, error.params.missingProperty].join(".")}" is required.` };
    case "enum": {
      const choices = (error.params.allowedValues as unknown[]).map(String);
      return { path, message: `${subject} cannot be "${error.data}". ${chooseFrom(String(error.data), choices)}` };
    }
    default: {
      const expected = error.parentSchema?.expected;
      return { path, message: `${subject} ${expected ? `must be ${expected}` : error.message}.` };
    }
  }
}
