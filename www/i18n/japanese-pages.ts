/** The Japanese of the pages for a class. */
export const files = import.meta.glob<object>("../**/{exercises,experiments,lessons,studies}/{ja,*.ja}.ts", {
  eager: true,
});
