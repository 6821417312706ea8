//! Everything that marking says.

messages! { "marking":
    too_many(count, most) = "There are {count} links, over the limit of {most}.", "Mark them in smaller lots.";
    no_attempt() = "This link holds no attempt at this challenge.", "Ask for the link that “Hand in” makes.";
    changed() = "The instance in this link is not the challenge's.", "Its schedule was checked against the challenge's own.";
    several_links(count) = "There are {count} links here, and only one can be what you set.", "Keep the link that you gave the class, and put the others with the students' links.";
    untouched() = "This is the starting schedule: nothing was changed.";
    nothing_set() = "This assignment has no exercise.", "Choose a topic, or an instance and a method.";
    other_assignment() = "This link is not of this assignment, so it was not marked.", "Mark it with the link that the student was given.";
    no_answers() = "This link holds no name or no answers.", "Ask for the link that “Hand in” makes.";
    missing() = "Nothing was handed in.";
    same_name() = "An earlier link has the same name.";
    more_faults(count) = "There are {count} faults in all.";
}
