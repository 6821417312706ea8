/** A link, with every way to hand it over: the clipboard, a QR code, a file, an iframe. */
import { useMemo, useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import { t } from "../i18n";
import { download } from "../ui/download";
import { Fold } from "../ui/layout";
import { copy } from "./clipboard";
import { PARTS } from "./modes";
import "./room.css";

/** What chat programs let through, and about what a phone can still scan from a projector. */
export const LONGEST_LINK = 2000;

type Part = (typeof PARTS)[number];

/** A link to a workspace `canHide` parts of it. */
export function LinkCard({ link: whole, canHide }: { link: string; canHide?: boolean }) {
  const [hidden, setHidden] = useState<Part[]>([]);
  const withFlags = (...more: string[]) => {
    const flags = [...more, ...(hidden.length > 0 ? [`hide=${hidden.join()}`] : [])];
    return flags.length > 0 ? whole.replace("#", `?${flags.join("&")}#`) : whole;
  };
  const link = withFlags();
  const [large, setLarge] = useState(false);
  const tooLong = link.length > LONGEST_LINK;
  const box = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<boolean>();
  const press = async () => {
    if (await copy(link)) return setCopied(true);
    // The old way needs no permission, and works on plain http. If it fails too, the link is left selected.
    box.current?.focus();
    box.current?.setSelectionRange(0, link.length);
    setCopied(document.execCommand("copy"));
  };
  const frame = `<iframe src="${withFlags("embed")}" title="Dandori" width="100%" height="700" allow="clipboard-write"></iframe>`;
  return (
    <div class="link-card stack">
      <div class="row">
        <input
          ref={box}
          readOnly
          aria-label={t("link.link")}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <button type="button" onClick={press}>
          {t("link.copy")}
        </button>
        <button
          type="button"
          class={tooLong ? "primary" : undefined}
          onClick={() => download("dandori-link.txt", `${link}\n`)}
        >
          {t("link.save")}
        </button>
      </div>
      {canHide && (
        <Hiding
          hidden={hidden}
          onChange={(parts) => {
            setHidden(parts);
            setCopied(undefined);
          }}
        />
      )}
      <p class={copied === false ? "outcome warning" : "outcome"} aria-live="polite">
        {copied !== undefined && t(copied ? "link.onClipboard" : "link.selectIt")}
      </p>
      {link.startsWith("file:") && <p class="about">{`${t("link.local")} ${t("link.local.phones")}`}</p>}
      {tooLong ? (
        <p>{t("link.tooLong", { length: link.length, most: LONGEST_LINK })}</p>
      ) : (
        <button
          type="button"
          class={large ? "qr large" : "qr"}
          title={t(large ? "link.smaller" : "link.larger")}
          onClick={() => setLarge(!large)}
        >
          <QrCode text={link} />
          {!large && t("link.larger")}
        </button>
      )}
      <Fold title={t("link.embed")}>
        {() => (
          <input
            readOnly
            aria-label={t("link.embed")}
            value={frame}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </Fold>
    </div>
  );
}

function Hiding({ hidden, onChange }: { hidden: Part[]; onChange: (hidden: Part[]) => void }) {
  const toggle = (part: Part) =>
    onChange(PARTS.filter((other) => hidden.includes(other) !== (other === part)));
  return (
    <fieldset class="link-hiding row">
      <legend>{t("link.hide")}</legend>
      {PARTS.map((part) => (
        <label key={part}>
          <input type="checkbox" checked={hidden.includes(part)} onChange={() => toggle(part)} />{" "}
          {t(`link.hide.${part}`)}
        </label>
      ))}
    </fieldset>
  );
}

function QrCode({ text }: { text: string }) {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { ecc: "L", border: 4 });
    return {
      size,
      path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [text]);
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label={t("link.qr")} shape-rendering="crispEdges">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
