import { useState } from "preact/hooks";
import { t } from "../i18n";
import { useLoaded } from "../ui/hooks";

const load = () => import("./Setting");

/** Its button in the run bar. */
export function ChallengeButtons() {
  const [open, setOpen] = useState(false);
  const Setting = useLoaded(open ? load : undefined)?.Setting;
  return (
    <>
      <button type="button" title={t("challenge.button.about")} onClick={() => setOpen(true)}>
        {t("challenge.button")}
      </button>
      {Setting && <Setting onClose={() => setOpen(false)} />}
    </>
  );
}
