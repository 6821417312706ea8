//! The words of the rules' steps: lines of pseudocode, headings and reasons.

messages! { "rice":
    line_loop() = "While an order is left:";
    line_list() = "Find for each order left its due time, and the flush that it would need first.";
    line_edd() = "Take the one due first. A tie goes to the order listed first.";
    line_group() = "Take the one with the shortest flush. A tie goes to the one due first, then listed first.";
    line_cook() = "Flush the line in the quickest way if the rice changes, and cook it.";
    heading_due() = "Due";
    heading_flush() = "Pots of water";
    opening(orders, start) = "The line is clean at {start}, and there are {orders} orders to cook.";
    left(count) = "{count} orders are left. Which goes next?";
    last(order) = "{order} goes next, because it is the only order left.";
    by_due(order, due) = "{order} goes next, because it is due first, at {due}.";
    by_flush(order, pots) = "{order} goes next, because it needs the fewest pots of water, {pots}.";
    by_flush_and_due(order, pots, due) = "{order} goes next, because it ties for the fewest pots of water, {pots}, and is due first, at {due}.";
    tie(order, other) = "{order} goes next, because it ties with {other} and is listed first.";
    cooks(order, start, end) = "{order} needs no flush, and cooks from {start} to {end}.";
    cooks_after_flush(order, pots, start, end) = "The rice changes, so after {pots} pots of water {order} cooks from {start} to {end}.";
    cooks_after_direct(order, pots, start, end) = "A receiver allows a direct flush of only {pots} pots, and then {order} cooks from {start} to {end}.";
}
