/** The plain figures of the steps: what is given, and results side by side. */
import { number } from "../i18n";
import type { ShopDocument } from "../models/jobshop/document";
import { Figure, Table } from "../ui/layout";
import { t } from "./words";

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

export interface Shop extends ShopDocument {
  jobs: (ShopDocument["jobs"][number] & { name: string; weight?: number })[];
}

export function Routes({ shop: { jobs } }: { shop: Shop }) {
  const dated = jobs.some(({ due }) => due !== undefined);
  const terms = [t("lessons.release"), t("jobshop.due"), t("jobshop.weight")];
  return (
    <Facts
      title={t("lessons.routes")}
      about={t("lessons.routes.about")}
      headings={[t("jobshop.job"), t("lessons.route"), ...(dated ? terms : [])]}
      rows={jobs.map(({ name, route, release = 0, due = "–", weight = 1 }) => [
        name,
        route.map((step) => step.join("\u00a0")).join(" → "),
        release,
        due,
        weight,
      ])}
    />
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
