// Measures everything, and rewrites the tables in docs/performance.md and docs/accuracy.md.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { init } from "../../dist/index.js";
import { measureAccuracy, measureAverages } from "./accuracy.js";
import { measureAntennas } from "./antennas.js";
import { measureBrowser } from "./browser.js";
import { measureNetworks } from "./networks.js";
import { compareWithPeers } from "./peers.js";
import { measurePython } from "./python.js";
import { measureQuantities } from "./quantities.js";
import { publish, table } from "./report.js";
import { measureScale } from "./scale.js";
import { measureShadowing } from "./shadowing.js";

const DOC = "docs/performance.md";

await init();
publish("docs/accuracy.md", "references", measureAccuracy());
publish("docs/accuracy.md", "averages", measureAverages());

const peers = compareWithPeers();
publish(DOC, "points", peers.points);
publish(DOC, "curve", peers.curve);
const python = measurePython();
publish(DOC, "python point", python.points);
publish(DOC, "python curve", python.curve);
publish(DOC, "python lists", python.lists);
const shadowing = measureShadowing();
publish(DOC, "shadowed curve", shadowing.curve);
publish(DOC, "shadowed growth", shadowing.growth);
const antennas = measureAntennas();
publish(DOC, "antennas", antennas.curves);
publish(DOC, "quantities", measureQuantities());
const networks = measureNetworks();
publish(DOC, "networks", networks.curves);
publish(DOC, "network densities", networks.densities);
const scale = measureScale();
publish(DOC, "limits", scale.limits);
publish(DOC, "rows", scale.growth);
const browser = await measureBrowser();
publish(DOC, "holds", browser.holds);

const sizes = ["embed.js", "calculator.html"].map((name) => [
  `\`${name}\`, gzipped`,
  `${(gzipSync(readFileSync(`dist/${name}`)).length / 1000).toFixed(0)} KB`,
]);
publish(DOC, "page", table(["work", "measured"], [...sizes, ...browser.rows]));

const r = execFileSync(process.env.RSCRIPT, ["-e", 'cat("mgcv", format(packageVersion("mgcv")))'], {
  encoding: "utf8",
});
const software = [`Node ${process.versions.node}`, browser.version, peers.version, r];
publish(
  DOC,
  "machine",
  `Measured on ${cpus().length} cores of an ${cpus()[0].model.trim()}, with ${software.join(", ")}.`,
);
