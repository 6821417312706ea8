export const words = {
  "batch.list.shipments": "Shipments",
  "batch.add.shipments": "Add shipment",
  "batch.field.quantity": "Quantity",
  "batch.field.setup": "Setup time",
  "batch.field.unit_time": "Time per unit",
  "batch.field.max_batch": "Largest batch",
  "batch.field.idle": "The oven may wait",
};
