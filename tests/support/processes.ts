import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs `use` with the origin of a server that `command` starts on a port, and then ends that server. */
export async function withServer(command, options, use) {
  const port = await freePort();
  const [program, ...parameters] = command(port);
  const child = spawn(program, parameters, { stdio: "ignore", detached: true, ...options });
  const origin = `http://127.0.0.1:${port}`;
  try {
    await expect(() => fetch(origin)).toPass({ timeout: 60_000 });
    await use(origin);
  } finally {
    process.kill(-child.pid);
  }
}
