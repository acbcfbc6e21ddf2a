import fc from "fast-check";
import { expect, test } from "vitest";
import { hrefOf, routeOf } from "../../viewer/route.ts";

test("any name survives the address bar", () => {
  const subjects = fc.string({ unit: fc.constantFrom(..."a/:#?%2F é<&=", "😀", "\n"), minLength: 1 });
  fc.assert(
    fc.property(subjects, fc.option(fc.integer({ min: 1 }), { nil: undefined }), (subject, citation) => {
      const route = { view: "reports", subject, citation };
      expect(routeOf(new URL(hrefOf(route), "file:///atlas.html").hash)).toEqual(route);
    }),
    { seed: 1 },
  );
});

test("an address that names no view opens the overview", () => {
  expect(["", "#top", "#/nothing"].map((hash) => routeOf(hash).view)).toEqual(["overview", "overview", "overview"]);
});

test("a name that is not well-formed text still has an address", () => {
  expect(hrefOf({ view: "flows", subject: "GET /\uD800" })).toBe("#/flows/GET%20/%EF%BF%BD");
});
