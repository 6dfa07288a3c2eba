import { AsyncDirective, directive } from "lit/async-directive.js";
import type { Content } from "./content.js";

class Ticking extends AsyncDirective {
  #listeners: Set<() => void> | undefined;
  #content: (() => Content) | undefined;
  readonly #tick = (): void => this.setValue(this.#content?.());

  render(listeners: Set<() => void>, content: () => Content): Content {
    [this.#listeners, this.#content] = [listeners, content];
    if (this.isConnected) listeners.add(this.#tick);
    return content();
  }

  protected override disconnected(): void {
    this.#listeners?.delete(this.#tick);
  }

  protected override reconnected(): void {
    this.#listeners?.add(this.#tick);
  }
}

/** Renders `content` again, and nothing round it, whenever the `listeners` are called. */
export const ticking = directive(Ticking);
