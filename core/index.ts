// What the Pi extension uses, as `#core`. Not a public API.
export { operationsOn } from "./operations/table.ts";
