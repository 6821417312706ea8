//! Everything that the bakery says.

messages! { "batch":
    // Reading, and limits.
    no_units() = "These shipments need no units.", "Give at least one of them a quantity.";
    too_many_units(units, most) = "These shipments need {units} units, over the limit of {most}: the exact method's work grows with the square of that number.", "Count in larger units, such as trays instead of loaves.";
    too_many_for_plain(units, most) = "The plain method takes up to {most} units, and there are {units}: its work grows with the cube of that number.", "Use auto, which gives the same plan.";

    // No plan.
    cannot_meet(shipment, due, needed, ready, short) = "Shipment {shipment}, due at {due}, falls short by {short}: of the {needed} units needed in all by then, at most {ready} can be ready.", "Make it later or smaller, or shorten the setup.";

    // The checker.
    unknown_step(batch, step) = "Batch {batch} has the step “{step}”.", "The only step is batch.";
    repeated_batch(batch) = "There are two batches called {batch}.";
    bad_size(batch, units) = "Batch {batch} needs a size from 1 to {units}.";
    too_large(batch, size, most) = "Batch {batch} has {size} units, but at most {most} fit.";
    wrong_length(batch, size, length, found) = "Batch {batch} takes {length} for its setup and its size of {size}, but is given {found}.";
    overlap(batch, other, time) = "Batches {other} and {batch} are both on the machine at {time}.";
    waits(batch, from, to) = "The machine waits from {from} to {to} before batch {batch}.", "Without idle = true, batches run back to back from 0.";
    wrong_total(made, units) = "The batches make {made} units, but the shipments need {units}.";
    missed(shipment, due, needed, ready, short) = "Shipment {shipment}, due at {due}, is missed by {short}: it needs {needed} units in all by then, and the plan has {ready}.";

    // The answer.
    one_batch(earliness) = "One batch meets every shipment, and its units wait {earliness} in all.";
    batches(batches, earliness) = "{batches} batches meet every shipment, and their units wait {earliness} in all.";
    one_batch_flow(flow_time) = "One batch meets every shipment, and its units' finishing times add up to {flow_time}.";
    batches_flow(batches, flow_time) = "{batches} batches meet every shipment, and their units' finishing times add up to {flow_time}.";
    understood(shipments, units) = "A bakery: {shipments} shipment(s), {units} unit(s)";
}
