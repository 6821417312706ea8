import { fill } from "../../charts/palette";
import { Bowl, Cook, Flames } from "./scene/figures";

export function KitchenPicture() {
  return (
    <>
      {[0, 1, 2].map((ticket) => (
        <g key={ticket} transform={`translate(${104 + ticket * 42} 14)`}>
          <path d="M0 0h34v42l-5.7-3-5.7 3-5.6-3-5.7 3-5.6-3L0 42z" fill="#fffdf6" stroke="#9aa1ab" />
          <rect x="0.5" width="33" height="12" fill={fill(ticket)} />
          <path d="M6 20h22M6 26h16M6 32h19" stroke="#9aa1ab" stroke-width="2" />
        </g>
      ))}
      <rect x="94" y="10" width="138" height="6" rx="3" fill="var(--edge)" />
      <g transform="translate(50 2) scale(0.92)">
        <Cook tray={52} />
        <g transform="translate(0 75)">
          <Bowl ticket={2} food="raw" />
        </g>
      </g>
      {[0, 1, 1].map((ticket, burner) => (
        <g key={burner} transform={`translate(${121 + burner * 42} 118)`}>
          <Flames />
          <rect x="-17" width="34" height="4" rx="1" fill="var(--muted)" />
          <g transform="translate(0 -21)">
            <Bowl ticket={ticket} food="cooked" />
          </g>
        </g>
      ))}
      <rect x="8" y="121" width="224" height="9" rx="3" fill="var(--edge)" />
    </>
  );
}
