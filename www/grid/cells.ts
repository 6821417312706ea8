/** A cell's text and its value. Text that is no value of its shape is kept as text, so that the reader reports it. */
import { isRecord } from "../state/found";
import type { Shape } from "../wasm/dandori";
import { namesIn, poolOf } from "./names";
import { alternatives, asKind, type Document, keysOf } from "./values";

const SEPARATORS = ",;、，；";
const NEEDS_QUOTES = new RegExp(`[${SEPARATORS}"]|^\\s|\\s$`);
const ENTRY = new RegExp(`(?:"(?:[^"]|"")*"|[^${SEPARATORS}])+`, "g");

const quoted = (name: string) => (NEEDS_QUOTES.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
const unquoted = (text: string) => /^"(.*)"$/s.exec(text)?.[1]?.replaceAll('""', '"') ?? text;
const plainText = (value: unknown) =>
  typeof value === "object" ? JSON.stringify(value) : String(value ?? "");

/** A record in a list is a name with a type and an offset, as planning tools write it: `A SS+2`. */
function entryText(entry: unknown, shape: Shape): string {
  if (!isRecord(entry)) return quoted(plainText(entry));
  const [name, type = "", offset] = keysOf(shape).map((key) => entry[key.name]);
  const signed = offset === undefined ? "" : `${Number(offset) < 0 ? "" : "+"}${plainText(offset)}`;
  return `${quoted(plainText(name))} ${plainText(type)}${signed}`.trim();
}

export function textOf(value: unknown, shape: Shape): string {
  const list = asKind(shape, "list");
  if (!list || value === undefined) return plainText(value);
  return [value]
    .flat()
    .map((entry) => entryText(entry, list.entry))
    .join(", ");
}

function numberOf(text: string): number | string {
  // A phone's pad may have a comma for its point. In 1,500 it could be either, so that is left as a fault.
  const plain = text
    .normalize("NFKC")
    .replace("−", "-")
    .replace(/^(-?\d+),(\d{1,2})$/, "$1.$2");
  return /^[-+]?(\d{1,15}\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : text;
}

function entryOf(text: string, shape: Shape, known: Set<string>): unknown {
  const [name, type, offset] = keysOf(shape);
  if (!name || !type || !offset) return asKind(shape, "number") ? numberOf(text) : unquoted(text);
  const types = asKind(type.shape, "choice")?.options.join("|");
  const found = new RegExp(`^(.+?)\\s+(?=\\S)(${types})?\\s*([-+]\\s*[\\d.]+)?$`, "is").exec(text);
  if (!found?.[1] || known.has(unquoted(text))) return unquoted(text);
  return {
    [name.name]: unquoted(found[1]),
    ...(found[2] && { [type.name]: found[2].toUpperCase() }),
    ...(found[3] && { [offset.name]: numberOf(found[3].replace(/\s/g, "")) }),
  };
}

/** Undefined for a blank. */
export function valueOfText(typed: string, shape: Shape, document: Document): unknown {
  const text = typed.trim();
  if (text === "") return undefined;
  const list = asKind(shape, "list");
  if (list) {
    const pool = alternatives(list.entry).map(poolOf).find(Boolean);
    const known = new Set(pool ? namesIn(document, pool) : []);
    if (known.has(text)) return [text];
    // Books put a dash for "none".
    if (/^[-–—]$/.test(text)) return undefined;
    const entries = (text.match(ENTRY) ?? []).map((entry) => entry.trim()).filter(Boolean);
    return entries.map((entry) => entryOf(entry, list.entry, known));
  }
  if (shape.kind === "time" || shape.kind === "number") return numberOf(text);
  if (shape.kind === "flag") return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text;
  // A number pad has no colon.
  return shape.kind === "clock" ? text.normalize("NFKC").replace(/^(\d{1,2})[.,]?(\d\d)$/, "$1:$2") : text;
}
