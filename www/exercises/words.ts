import { challenges } from "../challenges/en";
import { algorithmName, lookUp, withWords } from "../i18n";
import type { Posed } from "../wasm/dandori";
import { exercises } from "./en";
import { titles } from "./titles.en";

export const t = withWords({ ...challenges, ...exercises, ...titles });

export const topicTitle = (name: string) => lookUp(`exercise.${name}.title`) ?? t("exercises.own");

/** A problem on the teacher's own instance goes by its method. */
export const problemTitle = ({ name, model, algorithms: [method = ""] }: Posed) =>
  lookUp(`exercise.${name}.title`) ?? algorithmName(model, method);
