import type { ComponentProps } from "preact";
import { t } from "../i18n";
import { remembered } from "../state/workspace";
import { Tabs } from "../ui/Tabs";

const tab = remembered("tab", (found) => found);

interface Props extends Pick<ComponentProps<typeof Tabs>, "tabs"> {
  /** The one that is open until another is chosen, if not the first. */
  usual?: string;
}

/** The one row of tabs under a workspace's main picture. The chosen one travels in links. */
export function AnswerTabs({ tabs, usual }: Props) {
  return (
    <Tabs
      label={t("answer.tabs")}
      chosen={tab.value ?? usual}
      onChoose={(name) => (tab.value = name)}
      tabs={tabs}
    />
  );
}
