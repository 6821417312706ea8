import { effect, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { isPreviewing } from "../state/preview";
import { modelName } from "../state/workspace";
import { useLoaded } from "../ui/hooks";

/**
 * A part of a model's views that its first example does not show. It is fetched once that has been solved,
 * or as other work opens, so that it is at hand before it is asked for.
 */
export function later<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  const fetched = signal<ComponentType<Props> | undefined>(undefined);
  effect(() => {
    // A failure is reported if the part is shown.
    if (modelName.value && !isPreviewing.value && !fetched.peek())
      load().then(
        (Part) => (fetched.value = Part),
        () => {},
      );
  });
  return (props: Props) => {
    const Part = useLoaded(fetched.value ? undefined : load) ?? fetched.value;
    return Part ? <Part {...props} /> : null;
  };
}
