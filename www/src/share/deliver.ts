// Handing things to the user, in places where downloads and the clipboard may be blocked.

/** What to tell the user, and the thing itself where it may not have arrived. */
export interface Receipt {
  title: string;
  note: string;
  text?: string;
  image?: string;
}

/** Shows the receipt once it is `made`, or else `failure` with the cause. */
export type Deliver = (made: Promise<Receipt | undefined>, failure: string) => void;

/** Longer text takes too long to decode, and nobody pastes it anywhere. */
export const MAX_PASTED_BYTES = 10_000_000;
const ADDRESS_LIFE_MS = 600_000;

export const isFramed = (): boolean => window.parent !== window;

/** A sandbox blocks downloads without a word, so in a frame the content is shown as well. */
export async function download(name: string, type: string, ...parts: BlobPart[]): Promise<Receipt> {
  const blob = new Blob(parts, { type });
  const address = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), ADDRESS_LIFE_MS);
  if (!isFramed()) return { title: name, note: `Saved as ${name}.` };
  if (type === "image/png") {
    return { title: name, note: "If no download started, copy or save this picture.", image: address };
  }
  if (blob.size > MAX_PASTED_BYTES) {
    return { title: name, note: "If no download started, open the calculator in a tab of its own." };
  }
  const note = `If no download started, copy this text into a file named ${name}.`;
  return { title: name, note, text: await blob.text() };
}

export async function copy(title: string, text: string): Promise<Receipt> {
  try {
    await navigator.clipboard.writeText(text);
    return { title, note: `${title} copied.`, text };
  } catch {
    return { title, note: "This page may not use the clipboard. Select the text and copy it.", text };
  }
}
