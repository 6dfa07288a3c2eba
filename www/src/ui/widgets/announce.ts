import { noChange } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

const PAUSE_MS = 500;

class Settled extends AsyncDirective {
  #timer: number | undefined;
  #text: string | undefined;

  render(text: string): unknown {
    const previous = this.#text;
    this.#text = text;
    if (previous === undefined) return text;
    if (previous !== text) {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => {
        this.setValue(text);
      }, PAUSE_MS);
    }
    return noChange;
  }

  protected override disconnected(): void {
    clearTimeout(this.#timer);
    this.#text = undefined;
  }
}

/** Shows a text only once it stops changing, so that a drag does not flood a screen reader. */
export const settled = directive(Settled);
