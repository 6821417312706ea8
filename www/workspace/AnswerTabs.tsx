import type { ComponentProps } from "preact";
import { t } from "../i18n";
import { remembered } from "../state/workspace";
import { Tabs } from "../ui/Tabs";

const tab = remembered("tab", (found) => found);

/** The one row of tabs under a workspace's main picture. The chosen one travels in links. */
export function AnswerTabs({ tabs }: Pick<ComponentProps<typeof Tabs>, "tabs">) {
  return <Tabs label={t("answer.tabs")} chosen={tab} tabs={tabs} />;
}
