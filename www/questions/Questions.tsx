import { type Question, question } from "../state/questions";
import { Dialog } from "../ui/layout";
import { Columns } from "./Columns";
import { Layouts } from "./Layouts";
import { Parts } from "./Parts";
import { Templates } from "./Templates";
import { t } from "./words";
import "./questions.css";

export function Questions({ asked }: { asked: Question }) {
  const close = () => {
    if (question.peek() === asked) question.value = null;
  };
  return (
    <Dialog key={asked} title={t(`question.${asked.about}`)} onClose={close}>
      {asked.about === "parts" && <Parts parts={asked.parts} isWorkbook={asked.isWorkbook} close={close} />}
      {asked.about === "columns" && <Columns text={asked.text} close={close} />}
      {asked.about === "layout" && <Layouts text={asked.text} close={close} />}
      {asked.about === "templates" && <Templates close={close} />}
    </Dialog>
  );
}
