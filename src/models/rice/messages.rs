//! Everything that the rice line says.

messages! { "rice":
    // Reading.
    no_start(start) = "No start time is given, so the line starts at {start}.", "Set it with the page's “Line starts at”, with --start, or with the key “start”.";
    bad_clock(key, found) = "“{key}” needs a clock time, and “{found}” is not one.", "Write it as \"05:30\", or as \"25:30\" for the next day.";
    late_start() = "The line must start before 24:00.", "Write the time of day, such as \"01:00\".";
    next_day(due, start) = "{due} is before the start at {start}, so it is taken as the next day, like any other such time.";
    not_a_span() = "A receiver's hours are two clock times.", "Write them as [\"06:00\", \"07:30\"].";
    backward_span(from, to) = "The span from {from} to {to} does not end after it starts.", "Put the earlier time first. A long span may end at a time such as \"33:00\".";
    no_flush(order, kind) = "Nothing says how many pots of water follow order {order}.", "Give a “flush” to the order, or to its kind “{kind}”.";
    own_base(kind) = "“{kind}” cannot be its own base.", "Name the kind that it is made from, or leave out “base”.";
    fine_sizes(most) = "These pot sizes and orders give more than the limit of {most} weights to compare.", "Round the pot sizes to 0.1 kg.";
    too_many_pots(most) = "These orders take more than the limit of {most} pots.", "Check that the weights are in kg, or split the day.";
    too_many_for_exact(orders, most) = "The exact method takes up to {most} orders, and there are {orders}.", "Use auto.";

    // The checker.
    unknown_order(order) = "The instance has no order {order}.";
    unknown_step(order, step) = "Order {order} has no step “{step}”.", "The steps are cook and flush.";
    cooked_twice(order) = "Order {order} is cooked twice.", "Each order is one unbroken run of pots.";
    flushed_twice(order) = "Order {order} has two flushes.";
    not_cooked(order) = "Order {order} is not cooked.";
    wrong_length(order, pots, seconds, found) = "Order {order} takes {pots} pots, which is {seconds} s, but is given {found} s.";
    overlap(order, other, time) = "Orders {order} and {other} are both on the line at {time}.";
    missing_flush(order, next) = "Orders {order} and {next} are different kinds of rice, so the line must be flushed between them.";
    last_flush(order) = "Order {order} is the last, so no flush follows it.";
    misplaced_flush(order, next) = "The flush after order {order} must lie between its end and the start of order {next}.";
    unknown_mode(order) = "The flush after order {order} needs a mode: standard, base or direct.";
    not_base(order, next) = "The short flush is not allowed from order {order} to order {next}.";
    no_receiver(order, from, to) = "The direct flush after order {order} needs a receiver all the way from {from} to {to}.";
    short_flush(order, pots, seconds, found) = "The flush after order {order} takes {pots} pots, which is {seconds} s, but is given {found} s.";
    partial_pot(order, seconds) = "The flush after order {order} is not a whole number of pots of {seconds} s.";
    beyond_counting() = "This schedule is so late that its measures cannot be counted exactly.";

    // The answer.
    all_done(end, water) = "All the rice is ready at {end}. Pots of water: {water}.";
    none_late(end) = "No order is late, and the last is ready at {end}.";
    one_late(orders, minutes, seconds, end) = "1 of {orders} orders is late, by {minutes} min {seconds} s. The last is ready at {end}.";
    one_late_minutes(orders, minutes, end) = "1 of {orders} orders is late, by {minutes} min. The last is ready at {end}.";
    some_late_minutes(late, orders, minutes, end) = "{late} of {orders} orders are late, by {minutes} min in all. The last is ready at {end}.";
    some_late(late, orders, minutes, seconds, end) = "{late} of {orders} orders are late, by {minutes} min {seconds} s in all. The last is ready at {end}.";
    understood(orders, kinds) = "A rice line: {orders} order(s), {kinds} kind(s) of rice";
}
