export const words = {
  "machines.list.setups": "段取り時間",
  "machines.add.setups": "段取り時間を追加",
  "machines.field.family": "グループ",
  "machines.field.family.about": "同じグループのジョブは、段取り時間の同じ行と列を使います。",
  "machines.field.shop": "ショップの種類",
  "machines.field.preempt": "中断できる",
};
