import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import "./menu.css";

interface Props {
  label: string;
  /** What its button shows, if not its label. */
  face?: ComponentChildren;
  /** `roomy` lays the items out in the open where the screen is wide enough. */
  class?: string;
  children: ComponentChildren;
}

/** A button that shows rarer controls. They are only hidden when it closes, so a dialog of theirs stays open. */
export function Menu({ label, face = "⋯", class: kind = "", children }: Props) {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (!isOpen) return;
    const close = (event: Event) => {
      if (event instanceof KeyboardEvent && event.key !== "Escape") return;
      if (event instanceof KeyboardEvent) opener.current?.focus();
      else if (opener.current?.contains(event.target as Node)) return;
      setOpen(false);
    };
    for (const type of ["click", "keydown"]) addEventListener(type, close);
    return () => {
      for (const type of ["click", "keydown"]) removeEventListener(type, close);
    };
  }, [isOpen]);
  return (
    <div class={`menu ${kind}`}>
      <button
        ref={opener}
        type="button"
        aria-label={label}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {face}
      </button>
      <div class={isOpen ? "menu-items open" : "menu-items"}>{children}</div>
    </div>
  );
}
