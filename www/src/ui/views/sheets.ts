// Share and Embed.

import { nothing } from "lit";
import { messageOf } from "../../api/error.js";
import type { Deliver, Receipt } from "../../share/deliver.js";
import { localKey } from "../../state/locals.js";
import type { Content } from "../widgets/content.js";
import { focusAfter } from "../widgets/keys.js";
import { embedView, forgetEmbedChoices } from "./embed.js";
import { type Page, type Shown, WARNING } from "./page.js";
import { shareView } from "./share.js";

export type SheetName = "share" | "embed";

export const OPEN_SHEET = localKey<SheetName | undefined>(undefined, { lasting: true });
const RECEIPT = localKey<Receipt | undefined>(undefined, { lasting: true });

export function toggleSheet(page: Page, name: SheetName): void {
  const open = page.locals.of(OPEN_SHEET);
  open.set(open.value === name ? undefined : name);
  forgetEmbedChoices(page);
  page.locals.of(RECEIPT).set(undefined);
}

export function openSheet(page: Page, shown: Shown): Content {
  const { locals } = page;
  const [open, receipt] = [locals.of(OPEN_SHEET), locals.of(RECEIPT)];
  if (open.value === undefined) return nothing;
  const close = (event: Event): void => {
    const opener = `#open-${open.value ?? ""}`;
    page.oneOffJobs.cancel();
    open.set(undefined);
    focusAfter(event, opener);
  };
  const deliver: Deliver = (made, failure) => {
    receipt.set(undefined);
    made.then(receipt.set, (error: unknown) => locals.of(WARNING).set(`${failure}: ${messageOf(error)}.`));
  };
  const props = { receipt: receipt.value, stale: page.history.stale, close };
  return open.value === "share"
    ? shareView(page, props, deliver, shown)
    : embedView(page, props, deliver, () => receipt.set(undefined));
}
