/** Guards for what is found in storage, a link or a text with faults, which may be anything. */

export const isRecord = (found: unknown): found is Record<string, unknown> =>
  typeof found === "object" && found !== null && !Array.isArray(found);

export const isCount = (found: unknown): found is number => Number.isSafeInteger(found) && Number(found) >= 0;

export const countOrNull = (found: unknown) => (isCount(found) ? found : null);

export const textOrNull = (found: unknown) => (typeof found === "string" ? found : null);
