/** Whether the user has asked their system for less motion. */
export const isCalm = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** A small choice that the browser remembers. Where storage is blocked, it is just not remembered. */
export function preference(name: string) {
  const key = `dandori.${name}`;
  return {
    get(): string | null {
      try {
        return localStorage.getItem(key);
      } catch {
        return null;
      }
    },
    set(value: string): void {
      try {
        localStorage.setItem(key, value);
      } catch {
        // The user is told when their work cannot be saved, which matters more.
      }
    },
  };
}
