export const words = {
  "machines.list.setups": "Setups",
  "machines.add.setups": "Add setups",
  "machines.field.family": "Family",
  "machines.field.family.about": "Jobs of one family share a row and a column of the setups.",
  "machines.field.shop": "Kind of shop",
  "machines.field.preempt": "Jobs may be interrupted",
};
