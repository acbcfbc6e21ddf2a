import { expect, test } from "vitest";
import { feed } from "../../../core/graph/refresh/feed.ts";
import { JobRunner } from "../../../core/graph/refresh/job-runner.ts";

test("nothing is saved after a save has failed, though its work was done", async () => {
  const saved: number[] = [];
  let release = () => {};
  const allStarted = new Promise<void>((resolve) => {
    release = resolve;
  });
  const fed = feed({ workers: new JobRunner() }, [1, 2, 3], {
    verb: "Counting",
    work: (file) => (file === 3 ? Promise.resolve(release()).then(() => allStarted) : allStarted),
    save(_result, file) {
      if (file === 2) throw new Error("disk full");
      saved.push(file);
    },
  });
  await expect(fed).rejects.toThrow("disk full");
  expect(saved).toEqual([1]);
});
