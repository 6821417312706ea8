/** Making the link that a student sends to the teacher. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { desk } from "../engine/client";
import { LinkCard } from "../room/LinkCard";
import { addressOf } from "../room/modes";
import { warn } from "../state/notices";
import type { Valid } from "../state/workspace";
import { TextBox } from "../ui/controls";
import { useLatest } from "../ui/hooks";
import { Dialog } from "../ui/layout";
import type { CheckedPlan } from "../wasm/dandori";
import { fragmentOf, LONGEST_NAME, student, terms } from "./links";
import { t } from "./words";

interface Props {
  onClose: () => void;
}

/** `children` come before the link. */
export function HandInDialog({
  link,
  onClose,
  children,
}: Props & { link?: string; children: ComponentChildren }) {
  return (
    <Dialog title={t("challenge.handIn")} onClose={onClose}>
      <div class="stack">
        {children}
        <p aria-live="polite">{link && t("challenge.handIn.send")}</p>
        {link && <LinkCard link={link} />}
      </div>
    </Dialog>
  );
}

export function HandIn({ instance, attempt, onClose }: Props & { instance: Valid; attempt: CheckedPlan }) {
  const [link, setLink] = useState<string>();
  const { source } = instance;
  const start = useLatest(source, "", () => desk.call("attempt", source, null, {}));
  const isUntouched = start && JSON.stringify(start.solution) === JSON.stringify(attempt.solution);
  const rename = (name: string) => {
    student.value = name;
    setLink(undefined);
  };
  const make = (event: Event) => {
    event.preventDefault();
    const view = {
      challenge: { title: terms.value.title || undefined },
      student: student.value.trim(),
      [instance.reading.plan_key]: attempt.plan,
    };
    if (view.student) fragmentOf(instance, view).then((fragment) => setLink(addressOf(fragment)), warn);
    else rename("");
  };
  return (
    <HandInDialog link={link} onClose={onClose}>
      {attempt.value === null && <p class="findings errors">{t("challenge.handIn.invalid")}</p>}
      {isUntouched && <p class="findings">{t("challenge.handIn.untouched")}</p>}
      <form class="row naming" onSubmit={make}>
        <TextBox
          label={t("challenge.name")}
          value={student.value}
          most={LONGEST_NAME}
          required
          onInput={rename}
        />
        <button type="submit" class="primary">
          {t("challenge.handIn.make")}
        </button>
      </form>
    </HandInDialog>
  );
}
