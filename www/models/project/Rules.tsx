import { about, number, t, term } from "../../i18n";
import { solve } from "../../state/solving";
import { update, work } from "../../state/workspace";
import { Figure, Table, Term } from "../../ui/layout";
import type { RuleValues, Source } from "../../wasm/dandori";
import { edge } from "./edge";

const SCHEMES = ["serial", "parallel"] as const;

function run(algorithm: string, scheme: string) {
  update({ settings: { ...work.peek()?.settings, algorithm, parameters: { scheme } } });
  solve();
  scrollTo({ top: 0 });
}

/** Every priority rule under both generation schemes. */
export function Rules({ source, objective }: { source: Source; objective: string }) {
  const rules = edge.useAsk(source, "rules", {});
  const least = Math.min(
    ...(rules ?? []).flatMap((rule) => SCHEMES.map((scheme) => rule[scheme] ?? Infinity)),
  );
  const column = (scheme: (typeof SCHEMES)[number]) => ({
    title: t(`project.rules.${scheme}`),
    numeric: true,
    cell: ({ rule, [scheme]: value }: RuleValues) =>
      value === null ? (
        <Term about={t("project.rules.failed")}>–</Term>
      ) : (
        <button
          type="button"
          class="quiet"
          aria-label={t("project.rules.show", {
            value,
            rule: term("project", "algorithm", rule),
            scheme: t(`project.option.${scheme}`),
          })}
          onClick={() => run(rule, scheme)}
        >
          {value === least ? <strong>★&nbsp;{number(value)}</strong> : number(value)}
        </button>
      ),
  });
  const name = ({ rule }: RuleValues) => (
    <Term about={about("project", "algorithm", rule)}>{term("project", "algorithm", rule)}</Term>
  );
  return (
    <Figure
      title={t("project.rules")}
      about={t("project.rules.about", { objective: term("project", "metric", objective) })}
    >
      {rules?.length === 0 ? (
        <p>{t("project.rules.tooLarge")}</p>
      ) : (
        <Table
          label={t("project.rules")}
          rows={rules ?? []}
          columns={[{ title: t("project.rules.rule"), cell: name }, ...SCHEMES.map(column)]}
        />
      )}
      <p class="about">{t("project.parameter.scheme.about")}</p>
    </Figure>
  );
}
