/** An instance's document, which may have faults, and so may hold anything anywhere. */
import { isRecord } from "../state/found";
import type { Shape } from "../wasm/dandori";

export type Document = Record<string, unknown>;
export type Path = (string | number)[];

export const entriesOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** A user's name may be `constructor`, so only own keys count. */
const child = (value: unknown, step: string | number): unknown =>
  typeof value === "object" && value !== null && Object.hasOwn(value, step)
    ? (value as Document)[step]
    : undefined;

export const valueAt = (value: unknown, path: Path): unknown => path.reduce(child, value);

/** A copy of `holder` with `value` at `path`. What is missing on the way is made, and gaps in a list are blank. */
export function withValue(holder: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(child(holder, step), rest, value);
  if (typeof step === "string") return { ...(isRecord(holder) ? holder : {}), [step]: inner };
  const entries = entriesOf(holder);
  const gap = rest.length > 0 ? [] : "";
  return Array.from({ length: Math.max(entries.length, step + 1) }, (_, at) =>
    at === step ? (inner ?? "") : (entries[at] ?? gap),
  );
}

/** Without the keys and entries that hold nothing. Undefined if nothing is left. A blank beside a value keeps its place. */
export function tidied(value: unknown): unknown {
  if (Array.isArray(value)) {
    const entries = value.flatMap((entry) => (typeof entry === "object" ? [tidied(entry)] : [entry]));
    return entries.some((entry) => (entry ?? "") !== "")
      ? entries.filter((entry) => entry !== undefined)
      : undefined;
  }
  if (!isRecord(value)) return value === "" ? undefined : value;
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, tidied(inner)])
    .filter(([, inner]) => inner !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export const alternatives = (shape: Shape): Shape[] => (shape.kind === "either" ? shape.shapes : [shape]);

/** The shape, or the first of those that it may be, if it is of this kind. */
export const asKind = <Kind extends Shape["kind"]>(shape: Shape, kind: Kind) =>
  alternatives(shape).find((one): one is Extract<Shape, { kind: Kind }> => one.kind === kind);

export const keysOf = (shape: Shape) => asKind(shape, "record")?.keys ?? [];
