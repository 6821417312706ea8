/**
 * Gives whether the text reached the clipboard, which is missing on plain http and may be refused anywhere.
 * WebKit allows it only during a press, so this must be called at once, and the text may follow.
 */
export async function copy(text: string | Promise<string>): Promise<boolean> {
  try {
    if (typeof text === "string" || !window.ClipboardItem) await navigator.clipboard.writeText(await text);
    else {
      const blob = text.then((text) => new Blob([text], { type: "text/plain" }));
      // The caller hears of a failure, even if the clipboard never waits for the text.
      blob.catch(() => {});
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    }
    return true;
  } catch {
    return false;
  }
}
