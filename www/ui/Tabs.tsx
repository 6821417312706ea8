import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  label: string;
  /** Only the chosen one's content is built. */
  tabs: { name: string; title: string; content: () => ComponentChildren }[];
  /** The first is shown if it names none of them. */
  chosen: { value: unknown };
}

export function Tabs({ label, tabs, chosen }: Props) {
  const id = useId();
  const at = Math.max(
    0,
    tabs.findIndex(({ name }) => name === chosen.value),
  );
  const press = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const place = (to + tabs.length) % tabs.length;
    chosen.value = tabs[place]?.name;
    event.currentTarget.querySelectorAll("button")[place]?.focus();
  };
  return (
    <div class="tabs">
      <div role="tablist" aria-label={label} onKeyDown={press}>
        {tabs.map(({ name, title }, place) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={id + name}
            aria-selected={place === at}
            tabIndex={place === at ? 0 : -1}
            onClick={() => (chosen.value = name)}
          >
            {title}
          </button>
        ))}
      </div>
      <div role="tabpanel" class="stack" aria-labelledby={id + tabs[at]?.name}>
        {tabs[at]?.content()}
      </div>
    </div>
  );
}
