// Handing things to the user, in places where downloads and the clipboard may be blocked.

import type { Session } from "../element/session.js";
import { isFramed } from "./page.js";

export interface Handout {
  title: string;
  note: string;
  text?: string;
  image?: string;
}

function clickDownload(name: string, address: string): void {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
}

/** A sandbox blocks downloads without a word, so in a frame the content is shown as well. */
export function download(session: Session, name: string, type: string, text: string): void {
  const address = URL.createObjectURL(new Blob([text], { type }));
  clickDownload(name, address);
  setTimeout(() => {
    URL.revokeObjectURL(address);
  }, 60_000);
  const fallback = {
    title: name,
    note: `If no download started, copy this text into a file named ${name}.`,
    text,
  };
  session.show({ handout: isFramed() ? fallback : { title: name, note: `Saved as ${name}.` } });
}

export function downloadImage(session: Session, name: string, image: string): void {
  clickDownload(name, image);
  const fallback = { title: name, note: "If no download started, copy or save this picture.", image };
  session.show({ handout: isFramed() ? fallback : { title: name, note: `Saved as ${name}.` } });
}

export async function copy(session: Session, title: string, text: string): Promise<void> {
  let note = `${title} copied.`;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    note = "This page may not use the clipboard. Select the text and copy it.";
  }
  session.show({ handout: { title, note, text } });
}
