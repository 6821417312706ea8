/** A valid job shop as its JSON gives it: the keys that the views read. A name may be a number. */
export interface ShopDocument {
  machines: (string | number)[];
  jobs: { route: [string | number, number][]; due?: number; release?: number }[];
  workers?: { name: string | number; class?: string; skill: number[] }[];
  period?: number;
  min_team_level?: number;
}

export const shopOf = (reading: { document: unknown }) => reading.document as ShopDocument;

export const DEFAULT_PERIOD = 480;
