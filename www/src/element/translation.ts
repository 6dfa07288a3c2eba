// A page translator swaps text nodes for nodes of its own. Lit would then write new numbers to nodes that are
// no longer on show, and the old ones would stand. So our own nodes are put back for each render, and stay
// wherever it changed something.

import type { ReactiveController, ReactiveElement } from "lit";

/** Two small letters in a row, which no number, symbol or unit has but this one. */
const hasWords = (text: string): boolean => /\p{Ll}{2}/u.test(text.replace("bit/s/Hz", ""));

/** Asks translators to leave alone each element in or around `node` that holds only numbers and symbols. */
function markSymbols(node: Node): void {
  if (!(node instanceof Text)) {
    for (let child = node.firstChild; child; child = child.nextSibling) markSymbols(child);
    return;
  }
  const parent = node.parentElement;
  if (!parent || node.data.trim() === "") return;
  if (hasWords(node.data) || hasWords(parent.textContent)) parent.removeAttribute("translate");
  else if (!parent.hasAttribute("translate")) parent.setAttribute("translate", "no");
}

/** The children that `parent` had before `records`. */
function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  const children: Node[] = [...parent.childNodes];
  for (const { previousSibling, addedNodes, removedNodes } of [...records].reverse()) {
    const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
    children.splice(at, addedNodes.length, ...removedNodes);
  }
  return children;
}

/** Whether the translator has left every child but the texts where it was. */
function hasOnlyTextsSwapped(parent: Node, originals: Node[]): boolean {
  const kept = originals.filter((node) => !(node instanceof Text));
  const now = [...parent.childNodes].filter((node) => kept.includes(node));
  return kept.every((node, i) => node === now[i]);
}

/** Puts each text after its old neighbour. The translator's nodes stay, since one may be in the middle of a click. */
function putTextsBack(parent: Node, originals: Node[]): void {
  originals.forEach((node, i) => {
    const next = i === 0 ? parent.firstChild : (originals[i - 1]?.nextSibling ?? null);
    if (node instanceof Text && node !== next) parent.insertBefore(node, next);
  });
}

function removeThoseNotIn(nodes: Node[], others: Node[]): void {
  for (const node of nodes) if (!others.includes(node)) node.parentNode?.removeChild(node);
}

export class Translation implements ReactiveController {
  readonly #observer = new MutationObserver((records) => this.#noteSwaps(records));
  /** Our own children of each node that a translator has changed. */
  readonly #originals = new Map<Node, Node[]>();
  /** During a render, what the translator had put there. */
  readonly #translated = new Map<Node, Node[]>();

  constructor(private readonly host: ReactiveElement) {}

  hostConnected(): void {
    this.#observer.observe(this.host.renderRoot, { subtree: true, childList: true, characterData: true });
  }

  hostUpdate(): void {
    this.#noteSwaps(this.#observer.takeRecords());
    for (const [parent, originals] of this.#originals) {
      if (parent.isConnected && hasOnlyTextsSwapped(parent, originals)) {
        this.#translated.set(parent, [...parent.childNodes]);
        putTextsBack(parent, originals);
      } else {
        (parent as ParentNode).replaceChildren(...originals);
        this.#originals.delete(parent);
      }
    }
    this.#observer.takeRecords();
  }

  hostUpdated(): void {
    const changed = new Set<Node | null>();
    for (const { type, target, addedNodes } of this.#observer.takeRecords()) {
      changed.add(type === "childList" ? target : target.parentNode);
      for (const node of type === "childList" ? addedNodes : [target]) markSymbols(node);
    }
    for (const [parent, originals] of this.#originals) {
      const translated = this.#translated.get(parent) ?? [];
      if (changed.has(parent)) {
        // The translator will see the new text.
        removeThoseNotIn(translated, originals);
        this.#originals.delete(parent);
      } else removeThoseNotIn(originals, translated);
    }
    this.#translated.clear();
    this.#observer.takeRecords();
  }

  #noteSwaps(records: MutationRecord[]): void {
    const byParent = new Map<Node, MutationRecord[]>();
    for (const record of records) {
      if (record.type === "childList" && !this.#originals.has(record.target))
        byParent.set(record.target, [...(byParent.get(record.target) ?? []), record]);
    }
    for (const [parent, changes] of byParent) {
      const originals = childrenBefore(parent, changes);
      // Lit marks with a comment each place that it may write to.
      if (originals.some((node) => node instanceof Comment)) this.#originals.set(parent, originals);
    }
  }
}
