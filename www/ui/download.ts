/** Hands the user a file. `name` is ours, never text from an instance. */
export function download(name: string, content: string | Blob): void {
  // Without a byte-order mark, Excel reads a CSV in the local code page.
  const parts = name.endsWith(".csv") ? ["\ufeff", content] : [content];
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob(parts));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}
