import { expect, test } from "@playwright/test";
import { MEMORY_CAP_MB, runWorkload, WORKLOADS } from "../support/workloads.js";

for (const name of Object.keys(WORKLOADS)) {
  test(`within ${MEMORY_CAP_MB} MB: ${name}`, () => {
    const mayRefuse = /same with|nothing fades|series/.test(name);
    expect(mayRefuse ? ["finished", "limit-exceeded"] : ["finished"]).toContain(runWorkload(name).outcome);
  });
}
