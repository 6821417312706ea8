/** Labelled form controls. Each keeps what is being typed or dragged until its value catches up. */

import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { number } from "../i18n";
import { warn } from "../state/notices";

interface Labelled {
  label: string;
  /** A one-line explanation, shown under the control. */
  about?: string;
}

function Field({ label, about, children }: Labelled & { children: (id: string) => ComponentChildren }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
      {about && <small>{about}</small>}
    </div>
  );
}

interface ChoiceProps<Value> {
  value: Value;
  options: { value: Value; label: string }[];
  onChange: (value: Value) => void;
}

/** A choice with no label in sight, such as one among a figure's tools. */
export function Select<Value extends string | number>({
  value,
  options,
  onChange,
  ...attributes
}: ChoiceProps<Value> & { id?: string; "aria-label"?: string; title?: string }) {
  const choose = (chosen?: { value: Value }) => chosen && onChange(chosen.value);
  return (
    <select
      {...attributes}
      value={value}
      onChange={(event) => choose(options[event.currentTarget.selectedIndex])}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Choice<Value extends string>({ label, about, ...choice }: Labelled & ChoiceProps<Value>) {
  return <Field {...{ label, about }}>{(id) => <Select id={id} {...choice} />}</Field>;
}

interface FileProps {
  label: string;
  multiple?: boolean;
  onFiles: (files: [File, ...File[]]) => Promise<unknown>;
}

export function FileButton({ label, multiple, onFiles }: FileProps) {
  const chooser = useRef<HTMLInputElement>(null);
  const open = async (input: HTMLInputElement) => {
    const [first, ...others] = input.files ?? [];
    if (first) await onFiles([first, ...others]).catch(warn);
    // So that the same file can be chosen again.
    input.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => chooser.current?.click()}>
        {label}
      </button>
      <input
        ref={chooser}
        type="file"
        hidden
        multiple={multiple}
        onChange={(event) => open(event.currentTarget)}
      />
    </>
  );
}

/** A few buttons of which one is pressed. */
export function Switch<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Labelled & ChoiceProps<Value>) {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.label}
        </button>
      ))}
    </fieldset>
  );
}

interface TextProps extends Labelled {
  value: string;
  onInput: (value: string) => void;
  /** The most characters. */
  most?: number;
  required?: boolean;
  autocapitalize?: "off";
  /** Makes it a box of several lines. */
  rows?: number;
}

export function TextBox({ label, about, onInput, most, rows, ...input }: TextProps) {
  const common = {
    ...input,
    maxLength: most,
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <Field label={label} about={about}>
      {(id) =>
        rows ? <textarea id={id} {...common} rows={rows} wrap="off" /> : <input id={id} {...common} />
      }
    </Field>
  );
}

interface Range {
  min: number;
  max: number;
  step?: number | "any";
}

interface NumberProps extends Labelled, Range {
  value: number | undefined;
  placeholder?: string;
  /** Called with a valid number, or with undefined when the box is emptied. */
  onChange: (value: number | undefined) => void;
}

export function NumberBox({ label, about, value, onChange, ...input }: NumberProps) {
  const [draft, setDraft] = useState<string>();
  const commit = (box: HTMLInputElement) => {
    if (box.reportValidity()) onChange(box.value === "" ? undefined : box.valueAsNumber);
  };
  return (
    <Field label={label} about={about}>
      {(id) => (
        <input
          id={id}
          type="number"
          {...input}
          value={draft ?? value ?? ""}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => commit(event.currentTarget)}
          onBlur={(event) => event.currentTarget.checkValidity() && setDraft(undefined)}
        />
      )}
    </Field>
  );
}

interface SliderProps extends Labelled, Range {
  value: number;
  /** How the value reads, if not as a plain number. */
  show?: (value: number) => string;
  /** Called as the slider moves. While a promise that it gave is pending, only the latest move waits. */
  onChange: (value: number) => unknown;
}

/**
 * There is always a way back. The range follows its props only when something else changes the value,
 * and a value between two notches is given again at the nearer.
 */
export function Slider({ label, about, value, show = number, onChange, min, max, step = 1 }: SliderProps) {
  const [draft, setDraft] = useState<number>();
  const [moves] = useState<{ busy: boolean; next?: number }>({ busy: false });
  const held = useRef<{ first: number; min: number; max: number; sent: Set<number> }>(undefined);
  if (!held.current?.sent.has(value)) held.current = { first: value, min, max, sent: new Set() };
  const start = held.current;
  const range = { min: start.min, max: start.max, step };
  const notchOf = (at: number) => (step === "any" ? at : Math.round((at - start.min) / step));
  const move = async (notch: number) => {
    const to = notchOf(notch) === notchOf(start.first) ? start.first : notch;
    start.sent.add(value).add(to);
    setDraft(to);
    moves.next = to;
    if (moves.busy) return;
    moves.busy = true;
    while (moves.next !== undefined) {
      const next = moves.next;
      moves.next = undefined;
      await onChange(next);
    }
    moves.busy = false;
    setDraft(undefined);
  };
  return (
    <Field label={label} about={about}>
      {(id) => (
        <span class="slider">
          <input
            id={id}
            type="range"
            {...range}
            value={draft ?? value}
            aria-valuetext={show(draft ?? value)}
            onInput={(event) => move(event.currentTarget.valueAsNumber)}
          />
          <span aria-hidden="true">{show(draft ?? value)}</span>
        </span>
      )}
    </Field>
  );
}
