export const words = {
  "challenge.step": "{item} 工程 {step}（{machine}）",
  "challenge.roster": "作業者の配置を変更する",
  "challenge.roster.about":
    "熟練度が高いほど作業は速く進みます。同じグループの人を選ぶと、この期間で2人の機械が入れ替わります。別のグループの人を選ぶと、2人のグループが入れ替わります。",
  "challenge.roster.shift": "期間",
  "challenge.roster.mate": "{name}：熟練度 {skill}",
  "challenge.roster.other": "{name}：熟練度 {skill}（グループ {team}）",
};
