import { about, term } from "../i18n";
import { Choice, NumberBox } from "../ui/controls";
import type { Parameter } from "../wasm/dandori";

export type Values = Record<string, number | string>;

/** What the numbers of a declared range are divided by, to give the values that the user sees. */
export const scaleOf = ({ kind }: Parameter["range"]) => (kind === "hundredths" ? 100 : 1);

interface Props {
  model: string;
  declared: Parameter[];
  /** What is left out has its default. */
  values: Values;
  onChange: (values: Values) => void;
}

/** A control for each parameter that an algorithm or a generator declares. */
export function Parameters({ model, declared, values, onChange }: Props) {
  const control = ({ name, range }: Parameter) => {
    const { [name]: value, ...others } = values;
    const set = (next?: number | string) =>
      onChange(next === undefined ? others : { ...others, [name]: next });
    const words = { label: term(model, "parameter", name), about: about(model, "parameter", name) };
    if (range.kind === "choice") {
      const options = range.options.map((value) => ({ value, label: term(model, "option", value) }));
      return (
        <Choice
          key={name}
          {...words}
          options={options}
          value={String(value ?? range.options[0])}
          onChange={set}
        />
      );
    }
    const scale = scaleOf(range);
    const limits = { min: range.least / scale, max: range.most / scale, step: 1 / scale };
    return (
      <NumberBox
        key={name}
        {...words}
        {...limits}
        value={Number(value ?? range.default / scale)}
        onChange={set}
      />
    );
  };
  return <>{declared.map(control)}</>;
}
