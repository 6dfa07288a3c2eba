// The page's end of one worker.

import source from "../../wasm/worker.js";
import { runningModule } from "../api/call.js";
import { ChunkedChannel } from "./chunked-channel.js";
import type { FromWorker, ToWorker } from "./protocol.js";
import type { Command, Report } from "./run.js";
import type { Request } from "./work.js";

let address: string | undefined;

/** A worker made from a Blob starts from `file://` and in a sandboxed frame too. */
export class BackgroundWorker {
  /** Resolves when it is free: to true, or to false if it has been ended or the host forbids it. */
  free: Promise<boolean>;
  readonly #worker: Worker;
  readonly #channel = new ChunkedChannel<Request, Report>((packet) => this.#post(packet));
  #settle: (usable: boolean) => void = () => undefined;
  #report: ((report: Report) => void) | undefined;

  /** Some policies make this throw; others fail it with an event. */
  constructor() {
    address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.#worker = new Worker(address);
    this.free = this.#whenFree();
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.end();
    };
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data === "idle") this.#settle(true);
      else if (data === "broken") this.end();
      else {
        const report = this.#channel.receive(data);
        if (report) this.#report?.(report);
      }
    };
    this.#post(runningModule() ?? "stop");
  }

  /** Needs it to be free. Resolves once the request has been handed over, or is no longer wanted. */
  async begin(request: Request, report: (report: Report) => void, isWanted: () => boolean): Promise<void> {
    this.free = this.#whenFree();
    this.#report = report;
    // A worker that has broken off takes no more parts.
    if (!(await Promise.race([this.#channel.send(request, isWanted), this.free]))) this.#settle(true);
  }

  command(command: Command): void {
    this.#post(command);
  }

  end(): void {
    this.#worker.terminate();
    this.#settle(false);
    this.free = Promise.resolve(false);
  }

  #whenFree(): Promise<boolean> {
    return new Promise((resolve) => (this.#settle = resolve));
  }

  #post(message: ToWorker): void {
    this.#worker.postMessage(message);
  }
}
