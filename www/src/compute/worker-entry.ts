// The worker's script. The build bundles it into a string, which `worker.ts` starts from a Blob.

import { instantiate } from "../api/call.js";
import { ChunkedChannel } from "./chunked-channel.js";
import type { FromWorker, ToWorker } from "./protocol.js";
import { type Command, type Report, type Run, runHere } from "./run.js";
import type { Request } from "./work.js";

const post = (message: FromWorker): void => postMessage(message);
const channel = new ChunkedChannel<Report, Request>(post);
let run: Run | undefined;

onmessageerror = () => post("broken");
onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (typeof data === "string") run?.command(data as Command);
  else if (data instanceof WebAssembly.Module) {
    instantiate(data).then(
      () => post("idle"),
      () => post("broken"),
    );
  } else {
    const request = channel.receive(data);
    if (!request) return;
    const started = runHere(request, (report) => channel.send(report));
    run = started;
    void started.ended.then(() => post("idle"));
  }
};
