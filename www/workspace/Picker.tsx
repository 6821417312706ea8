import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { lookUp, t } from "../i18n";
import { notify, warn } from "../state/notices";
import { open, openExample } from "../state/opening";
import { isOwn, load, remove, type Saved, save, savedWork, type Work } from "../state/storage";
import { description, flush, work } from "../state/workspace";

const currentId = computed(() => work.value?.id ?? "");
const when = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });

/** The first line that says anything. */
function title({ source }: Work): string {
  const line = source.text
    .slice(0, 2000)
    .split("\n")
    .find((line) => /[\p{L}\d]/u.test(line));
  return line?.replace(/^[#\s]+/, "").slice(0, 36) ?? t("instance.untitled");
}

function deleteOpenWork(model: string): void {
  flush();
  const saved = load(currentId.peek());
  if (!saved) return;
  openExample(model).then(() => {
    remove(saved.id);
    const run = () => save(saved) && open(saved);
    notify({
      text: t("instance.deleted", { title: title(saved) }),
      action: { label: t("instance.undo"), run },
    });
  }, warn);
}

/** The model's examples and the user's saved work. */
export function Picker({ children }: { children: ComponentChildren }) {
  const { name: model = "", examples = [] } = description.value ?? {};
  const id = currentId.value;
  const own = savedWork.value.filter((saved) => saved.model === model && isOwn(saved));
  const listed = id.startsWith("example:") || own.some((saved) => saved.id === id);
  const pick = (picked: string) => {
    flush();
    const saved = own.some((other) => other.id === picked) && load(picked);
    (saved ? open(saved) : openExample(model, picked.replace("example:", ""))).catch(warn);
  };
  const option = (saved: Saved) => (
    <option key={saved.id} value={saved.id}>
      {t("instance.saved", { title: title(saved), when: when.format(saved.savedAt) })}
    </option>
  );
  return (
    <div class="picker row">
      <select
        aria-label={t("instance.pick")}
        value={id}
        onChange={(event) => pick(event.currentTarget.value)}
      >
        {!listed && (
          <option value={id}>{t(id.startsWith("link:") ? "instance.fromLink" : "instance.untitled")}</option>
        )}
        <optgroup label={t("instance.examples")}>
          {examples.map((example) => (
            <option key={example.id} value={`example:${example.id}`}>
              {lookUp(`example.${example.id}`) ?? example.id}
            </option>
          ))}
        </optgroup>
        {own.length > 0 && <optgroup label={t("instance.yours")}>{own.map(option)}</optgroup>}
      </select>
      {children}
      {id.startsWith("own:") && (
        <button type="button" class="quiet" onClick={() => deleteOpenWork(model)}>
          {t("instance.delete")}
        </button>
      )}
    </div>
  );
}
