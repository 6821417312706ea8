import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Tab {
  name: string;
  title: ComponentChildren;
}

interface Props<Each> {
  label: string;
  tabs: Each[];
  /** The first is shown if it names none of them. */
  chosen: unknown;
  onChoose: (name: string | undefined) => void;
}

const placeOf = ({ tabs, chosen }: Props<Tab>) =>
  Math.max(
    0,
    tabs.findIndex(({ name }) => name === chosen),
  );

/** The tabs alone. Each one's id is `id` and its name. */
export function TabList({ id = "", ...props }: Props<Tab> & { id?: string }) {
  const { label, tabs, onChoose } = props;
  const at = placeOf(props);
  const press = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const place = (to + tabs.length) % tabs.length;
    onChoose(tabs[place]?.name);
    event.currentTarget.querySelectorAll("button")[place]?.focus();
  };
  return (
    <div role="tablist" aria-label={label} onKeyDown={press}>
      {tabs.map(({ name, title }, place) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={id + name}
          aria-selected={place === at}
          tabIndex={place === at ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** Only the chosen one's content is built. */
export function Tabs(props: Props<Tab & { content: () => ComponentChildren }>) {
  const id = useId();
  const tab = props.tabs[placeOf(props)];
  return (
    <div class="tabs">
      <TabList {...props} id={id} />
      <div role="tabpanel" class="stack" aria-labelledby={id + tab?.name}>
        {tab?.content()}
      </div>
    </div>
  );
}
