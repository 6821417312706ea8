//! What is said about an experiment that cannot be run.

messages! { "experiment":
    one_subject() = "This experiment needs either an instance, or a generator with its options.", "Give one of the two.";
    taken(name) = "This experiment sets “{name}” itself.", "Leave it out.";
    no_values() = "A sweep needs a setting and its values.", "Name the setting, and give values with commas between them, such as 10, 50, 100.";
    too_many_values(count, most) = "There are {count} values, over the limit of {most}.", "Split the sweep into smaller ones.";
    most_runs(most) = "An experiment has a limit of {most} runs.";
    repeated_value(value) = "The value {value} is given twice.", "Keep one of them.";
    no_place(key, part) = "The instance has no place for “{key}”: “{part}” leads nowhere.", "Join keys with dots, and give an entry of a list by its name or its number from 1, as in appliances.2.count.";
    failed_at(levels, seed) = "The run with {levels} and seed {seed} failed.";
    rejected(fault) = "The checker rejected a schedule, so the experiment was stopped: {fault}", "This is a fault in Dandori. Please report it with the experiment's settings.";
}
