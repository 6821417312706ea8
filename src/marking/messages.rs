//! Everything that marking says.

messages! { "marking":
too_many(count, most) = "There are {count} links, over the limit of {most}.", "Mark them in smaller lots.";
no_attempt() = "This link holds no attempt at this challenge.", "Ask for the link that “Hand in” makes.";
changed() = "The instance in this link is not the challenge's.", "Its schedule was checked against the challenge's own.";
same_name() = "An earlier link has the same name.";
more_faults(count) = "There are {count} faults in all.";
}
