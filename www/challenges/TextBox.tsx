import { useId } from "preact/hooks";

interface Props {
  label: string;
  value: string;
  onInput: (value: string) => void;
  /** The most characters. */
  most?: number;
  required?: boolean;
  /** Makes it a box of several lines. */
  rows?: number;
}

export function TextBox({ label, value, onInput, most, required, rows }: Props) {
  const id = useId();
  const common = {
    id,
    value,
    required,
    maxLength: most,
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {rows ? <textarea {...common} rows={rows} wrap="off" /> : <input {...common} />}
    </div>
  );
}
