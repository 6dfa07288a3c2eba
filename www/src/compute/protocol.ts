import type { Parcel } from "./courier.js";
import type { Command } from "./run.js";

/** First the module. Then parcels that make up a request, and commands for it. */
export type ToWorker = WebAssembly.Module | Parcel | Command;

/** "idle" once it can take a request. In between, parcels that make up reports. */
export type FromWorker = "idle" | "broken" | Parcel;
