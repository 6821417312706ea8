/** The Japanese that every screen may need. Like all the page's Japanese, it is model-written. */
export const files = import.meta.glob<object>(
  ["../*/{ja,*.ja}.ts", "!../{exercises,experiments,lessons}/*"],
  { eager: true },
);
