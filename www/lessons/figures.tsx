/** The plain figures of the steps: what is given, and results side by side. */
import { Gantt } from "../charts/gantt/Gantt";
import { number, t } from "../i18n";
import { Figure, Table } from "../ui/layout";
import type { Run } from "./running";

export function Schedule({ run }: { run: Run }) {
  const { outcome, frame } = run.answer;
  // A model's own words may promise what only its workspace does.
  const words = { marked: "", about: t("gantt.about") };
  return frame && <Gantt model={outcome.model} rows={outcome.schedule} {...{ frame, words }} />;
}

interface FactsProps {
  title: string;
  about?: string;
  headings: string[];
  rows: (string | number)[][];
}

export function Facts({ title, about, headings, rows }: FactsProps) {
  const columns = headings.map((heading, at) => ({
    title: heading,
    numeric: typeof rows[0]?.[at] === "number",
    cell: (row: (string | number)[]) => row[at],
  }));
  return (
    <Figure title={title} about={about}>
      <Table label={title} rows={rows} columns={columns} />
    </Figure>
  );
}

interface BarsProps {
  title: string;
  about?: string;
  bars: { label: string; value: number; note?: string; marked?: boolean }[];
}

/** Values side by side. The least is marked, unless the bars say which are. */
export function Bars({ title, about, bars }: BarsProps) {
  const values = bars.map(({ value }) => value);
  const [smallest, largest] = [Math.min(...values), Math.max(1e-9, ...values)];
  return (
    <Figure title={title} about={about}>
      <dl class="lesson-bars">
        {bars.map(({ label, value, note, marked = value === smallest }) => (
          <div key={label} class={marked ? "marked" : undefined}>
            <dt>{label}</dt>
            <dd>
              <i style={{ width: `${(60 * value) / largest}%` }} />
              {number(value)} {note && <small>{note}</small>}
            </dd>
          </div>
        ))}
      </dl>
    </Figure>
  );
}
