import { expect, test } from "vitest";
import { tailOf } from "../../viewer/naming.ts";

test.each([
  ["src/short.ts", "src/short.ts"],
  ["src/main/java/org/shop/owner/Owner.java", "…/shop/owner/Owner.java"],
  ["ManagementUtility.main_help_text", "…main_help_text"],
  ["POST /owners/{ownerId}/pets/{petId}/edit", "POST …/pets/{petId}/edit"],
  ["AVeryLongNameWithoutAnyParts.java", "AVeryLongNameWithoutAny…"],
])("%s is shortened to %s", (name, short) => {
  expect(tailOf(name, 24)).toBe(short);
});
