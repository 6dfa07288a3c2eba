import type { Packet } from "./chunked-channel.js";
import type { Command } from "./run.js";

/** First the module. Then packets that make up a request, and commands for it. */
export type ToWorker = WebAssembly.Module | Packet | Command;

/** "idle" once it can take a request. In between, packets that make up reports. */
export type FromWorker = "idle" | "broken" | Packet;
