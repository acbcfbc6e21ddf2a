import { expect, test } from "vitest";
import { retryWhileBusy } from "../../core/support/write.ts";

/** An action that fails with each of these codes in turn, as a rename does on Windows while a scanner holds the file. */
const failingWith =
  (...codes) =>
  async () => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
    return "renamed";
  };

test("a busy file is tried again, and other faults are not", async () => {
  expect(await retryWhileBusy(failingWith("EPERM", "EBUSY"))).toBe("renamed");
  await expect(retryWhileBusy(failingWith("ENOSPC"))).rejects.toThrow("ENOSPC");
});
