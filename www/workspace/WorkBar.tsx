/** Which work is open, and what can be done to it as a whole. */

import { computed } from "@preact/signals";
import { useState } from "preact/hooks";
import { desk } from "../engine/client";
import type { Lists } from "../grid/lists";
import { t, term } from "../i18n";
import { openBackup } from "../room/keeping";
import { redo, undo } from "../state/editing";
import { future, past } from "../state/history";
import { notify, warn } from "../state/notices";
import { open, openExample, openFile, openText } from "../state/opening";
import { question } from "../state/questions";
import { load, remove, save } from "../state/storage";
import { freshTitle, titleOf } from "../state/titles";
import { flush, update, valid, work } from "../state/workspace";
import { FileButton, TextBox } from "../ui/controls";
import { Dialog } from "../ui/layout";
import { Menu } from "../ui/Menu";
import { UndoButtons } from "../ui/UndoButtons";
import { Generator } from "./Generator";
import { Picker } from "./Picker";

const isOwnWork = computed(() => work.value?.id.startsWith("own:"));

async function openNew(model: string, lists: Lists): Promise<void> {
  const blank = lists.blank(valid.peek()?.reading.document ?? {});
  const text = await desk.call("rewriteDraft", { text: `model = "${model}"\n` }, blank);
  await openText(text ?? "", freshTitle(t("work.new", { model: term(model, "model", "name") })));
}

function deleteOpenWork(model: string): void {
  flush();
  const saved = load(work.peek()?.id ?? "");
  if (!saved) return;
  openExample(model).then(() => {
    remove(saved.id);
    const run = () => save(saved) && open(saved);
    notify({
      text: t("instance.deleted", { title: titleOf(saved) }),
      action: { label: t("instance.undo"), run },
    });
  }, warn);
}

export function WorkBar({ model, lists }: { model: string; lists: Lists | undefined }) {
  const [dialog, setDialog] = useState<"generate" | "rename">();
  const close = () => setDialog(undefined);

  const button = (label: string, run: () => void, disabled = false) => (
    <button type="button" disabled={disabled} onClick={run}>
      {label}
    </button>
  );
  return (
    <div class="work-bar row">
      <Picker />
      {button(t("work.newButton"), () => lists && openNew(model, lists).catch(warn), !lists)}
      <FileButton label={t("instance.open")} onFiles={([file]) => openFile(file)} />
      <UndoButtons
        history={{ canUndo: past.value.length > 0, canRedo: future.value.length > 0, undo, redo }}
      />
      <Menu label={t("work.more")}>
        {button(t("instance.generate"), () => setDialog("generate"))}
        {button(t("instance.template"), () => (question.value = { about: "templates" }))}
        {button(t("work.rename"), () => setDialog("rename"))}
        {button(t("backup.title"), openBackup)}
        {isOwnWork.value && button(t("instance.delete"), () => deleteOpenWork(model))}
      </Menu>

      {dialog === "generate" && <Generator onClose={close} />}
      {dialog === "rename" && <Rename onClose={close} />}
    </div>
  );
}

/** An example or a link that is given a name becomes the user's own. */
function Rename({ onClose }: { onClose: () => void }) {
  const current = work.peek();
  const [title, setTitle] = useState(current ? titleOf(current) : "");
  const rename = (event: Event) => {
    event.preventDefault();
    const wanted = title.trim();
    if (current && wanted && wanted !== current.title)
      update({ title: freshTitle(wanted), source: current.source });
    flush();
    onClose();
  };
  return (
    <Dialog title={t("work.rename")} onClose={onClose}>
      <form class="stack" onSubmit={rename}>
        <TextBox label={t("work.title")} value={title} onInput={setTitle} most={80} required />
        <div class="row">
          <button type="submit" class="primary">
            {t("work.rename")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
