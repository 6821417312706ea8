import { Gantt, horizonOf } from "../charts/gantt/Gantt";
import { say, t } from "../i18n";
import { Dialog } from "../ui/layout";
import type { Answer } from "../wasm/dandori";

/** The schedules from before and after an edit, to one scale. */
export function BeforeAndAfter({
  before,
  after,
  onClose,
}: {
  before: Answer;
  after: Answer;
  onClose: () => void;
}) {
  const ends = [before, after].map(({ frame, outcome }) => (frame ? horizonOf(outcome.schedule, frame) : 0));
  const chart = ({ frame, outcome, headline }: Answer, when: string) => {
    const title = `${when}: ${say(headline)}`;
    if (!frame) return <p>{title}</p>;
    return (
      <Gantt
        model={outcome.model}
        title={title}
        rows={outcome.schedule}
        frame={frame}
        horizon={Math.max(...ends)}
      />
    );
  };
  return (
    <Dialog title={t("answer.compare")} onClose={onClose}>
      <div class="before-and-after stack">
        {chart(before, t("answer.before"))}
        {chart(after, t("answer.after"))}
      </div>
    </Dialog>
  );
}
