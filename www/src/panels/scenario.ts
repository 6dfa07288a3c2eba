import { html, nothing } from "lit";
import type { Sweep } from "../../wasm/engine.js";
import type { Content } from "../element/fields.js";
import type { Control } from "../element/options.js";
import type { Session } from "../element/session.js";
import { cellsPanel } from "./cells.js";
import { desiredPanel } from "./desired.js";
import { interferersPanel } from "./interferers.js";
import { axesRows, noisePanel, protectionPanel, referenceRow } from "./settings.js";

/** The content, if the page's author gave the reader this control. */
export function ifOffered(
  session: Session,
  control: Control,
  content: (session: Session) => Content,
): Content {
  return session.offers(control) ? content(session) : nothing;
}

/** The panels that every view with a scenario has. */
export function scenarioPanels(session: Session, fixedSweep?: Sweep): Content {
  const axes = [
    ifOffered(session, "reference", referenceRow),
    ifOffered(session, "axes", () => axesRows(session, fixedSweep)),
  ];
  return [
    ifOffered(session, "q", protectionPanel),
    ifOffered(session, "m0", desiredPanel),
    ifOffered(session, "interferers", interferersPanel),
    ifOffered(session, "cells", cellsPanel),
    axes.some((rows) => rows !== nothing)
      ? html`<section>
          <h2>Axes</h2>
          ${axes}
        </section>`
      : nothing,
    ifOffered(session, "noise", noisePanel),
  ];
}
