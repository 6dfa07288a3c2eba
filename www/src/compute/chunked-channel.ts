// Messages between the page and a worker. Copying a long table in one piece would hold the page, so
// it travels ahead in parts, and is not sent again while the messages keep naming it.

import { nextTask } from "./next-task.js";

/** About 3 ms of copying. */
const ITEMS_A_PART = 2000;
/** Tables are at most this deep, as in `inputs[0].pins[0].setup.interferers` of a request. */
const MAX_DEPTH = 7;

/** Parts that may be on their way. More would queue up in front of the other side's own tasks. */
const MOST_UNANSWERED = 3;

export type Packet = { list: number; items: unknown[] } | { body: unknown; lists: number[] } | { took: true };

/** `value` with each part that `replace` has a substitute for replaced. */
function substituted(value: unknown, replace: (part: object) => unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return value;
  const substitute = replace(value);
  if (substitute !== undefined) return substitute;
  const inner = (item: unknown): unknown => substituted(item, replace, depth + 1);
  if (Array.isArray(value)) return typeof value[0] === "object" ? value.map(inner) : value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
}

export class ChunkedChannel<Out, In> {
  #sent = new Map<unknown[], number>();
  #received = new Map<number, unknown[]>();
  #nextList = 0;
  #unanswered = 0;
  #onAnswer: (() => void) | undefined;

  constructor(private readonly post: (packet: Packet) => void) {}

  /** One at a time. Says whether it was sent, which it is not if `isWanted` turns false on the way. */
  async send(message: Out, isWanted = (): boolean => true): Promise<boolean> {
    const lists = new Map<unknown[], number>();
    const body = substituted(message, (part) => {
      if (!Array.isArray(part) || part.length <= ITEMS_A_PART) return undefined;
      lists.set(part, lists.get(part) ?? this.#sent.get(part) ?? this.#nextList++);
      return { sentAhead: lists.get(part) };
    });
    for (const [items, list] of lists) {
      for (let at = 0; at < items.length && !this.#sent.has(items); at += ITEMS_A_PART) {
        await nextTask();
        if (this.#unanswered >= MOST_UNANSWERED)
          await new Promise<void>((resolve) => (this.#onAnswer = resolve));
        if (!isWanted()) return false;
        this.#unanswered++;
        this.post({ list, items: items.slice(at, at + ITEMS_A_PART) });
      }
      this.#sent.set(items, list);
    }
    this.#sent = lists;
    this.post({ body, lists: [...lists.values()] });
    return true;
  }

  /** The message, once its last packet has come. */
  receive(packet: Packet): In | undefined {
    if ("took" in packet) {
      this.#unanswered--;
      this.#onAnswer?.();
      return undefined;
    }
    if ("list" in packet) {
      this.post({ took: true });
      const items = this.#received.get(packet.list) ?? [];
      items.push(...packet.items);
      this.#received.set(packet.list, items);
      return undefined;
    }
    for (const list of this.#received.keys()) if (!packet.lists.includes(list)) this.#received.delete(list);
    if (packet.lists.length === 0) return packet.body as In;
    return substituted(packet.body, (part) =>
      "sentAhead" in part ? this.#received.get(part.sentAhead as number) : undefined,
    ) as In;
  }
}
