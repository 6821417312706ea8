/** What the kitchen's experiments call their factors and levels. */
import type { Naming } from "../../../experiments/naming";
import { lookUp } from "../../../i18n";
import { t } from "./words";

const isPairType = (factor: string) => /^type\d$/.test(factor);

/** Whether it is a pair type that the menu does not have. */
export const isAbsent = (factor: string, level: string) => isPairType(factor) && level === "none";

const wordsFor = (factor: string, level: string) => lookUp(`experiment.level.${factor}.${level}`);

export const naming: Naming = {
  factor: (factor) => lookUp(`experiment.factor.${factor}`) ?? factor,
  level(factor, level) {
    const [, start, restriction] = /^([abc])-(i+)$/.exec(level) ?? [];
    if (start && restriction) return t("experiment.ruleSet", { start, restriction });
    if (factor === "microwave_share") return `${Math.round(Number(level) * 100)}%`;
    return wordsFor(factor, level) ?? level.replaceAll("-", " ");
  },
  setting(factor, level) {
    if (isPairType(factor)) return isAbsent(factor, level) ? "" : t("experiment.startRule", { start: level });
    const name = naming.level(factor, level);
    const phrase = lookUp(`experiment.setting.${factor}.${level}`, `experiment.setting.${factor}`);
    return phrase?.replace("{level}", name) ?? name;
  },
};
