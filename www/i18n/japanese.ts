/** All the Japanese, in one download: every `ja.ts` and `*.ja.ts` of the page. It is model-written. */
const files = import.meta.glob<Record<string, Record<string, string>>>(["../**/ja.ts", "../**/*.ja.ts"], {
  eager: true,
});

export const japanese: Record<string, string> = Object.assign(
  {},
  ...Object.values(files).flatMap((file) => Object.values(file)),
);
