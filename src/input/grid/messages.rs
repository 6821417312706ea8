//! What is said about any kind of table.

messages! { "grid":
    no_header() = "No row of column headings was found.", "Put the columns' names in the first row.";
    other_kinds(sets) = "It could also be another kind of table, and then lacks: {sets}.";
    missing_setting(setting) = "The table does not give “{setting}”.", "Add a row above the headings, with “{setting}” in its first cell and the value in its second.";
    repeated_column(heading, other, column) = "“{other}” and “{heading}” could both be the “{column}” column.", "Rename or remove one of them.";
    ignored_column(heading) = "The column “{heading}” is not used.";
    needs_goal(heading, objective) = "“{heading}” counts only under a goal such as {objective}.", "Choose it under “Goal”, or give --objective.";
    ignored_row(text) = "The row “{text}” is not used.";
    section(text) = "“{text}” has nothing beside it: it is an unfinished row, or begins a section that is not read.", "Fill in the row, remove the section, or put # before a remark.";
    other_unit(heading, unit) = "The column “{heading}” must be in {unit}.", "Convert it, and change its heading.";
    mixed_units(unit, other) = "This time is in {unit}, but an earlier one is in {other}.", "Give every time in one unit.";
    working_time() = "The units are mixed. As in a project planner, a week is taken as 5 working days, and a day as 8 hours.";
    not_a_count(text) = "“{text}” looks like a clock time or a date, but this table counts time from 0.", "Write a whole number, such as 90 for an hour and a half in minutes.";
    stray_cell(text) = "“{text}” is under no heading.", "Give its column a heading, or put quotes around a value that holds a separator.";
    ragged(found, expected) = "Spaces divide this row into {found} cells, but the headings into {expected}.", "Write - in an empty cell, or separate the cells with commas or tabs.";
    open_quote() = "This quote is never closed.", "Close it, or remove it.";
    blank_cell(heading) = "This row has nothing under “{heading}”.", "Fill it in, or remove the row.";
    filled_down(heading) = "A row with nothing under “{heading}” is taken to go on from the row above.";
    disagrees(heading, text, other) = "“{heading}” is {text} here, but {other} on an earlier row that it must agree with.", "Give it once, or the same on each.";
    lookalike_names(name, other) = "“{name}” and “{other}” are taken as two different names.", "If they are one, spell them alike.";
    unclear_step(step) = "“{step}” cannot be put in order among this job's other steps.", "Number the steps 1, 2, 3.";
    steps_by_row() = "The steps are not numbered, so each job takes them in the order of its rows.";
    condition(title) = "“{title}” seems to set a condition, and a sentence is not read as one.", "Give it in the table as a column or a setting, such as Preempt,yes, and put # before the sentence. With the # alone, it is solved without the condition.";
    unclear_goal(title) = "“{title}” seems to state a goal, and it is not clear which.", "Add a row such as Objective,makespan, or put # before the title.";
    goal_from_title(objective) = "The goal, {objective}, is taken from this title.";
    no_rows() = "The table has headings but no rows.", "Add at least one row.";
    too_many_rows(most) = "The table is over the limit of {most} rows.", "Split it into smaller ones.";
    too_many_columns(most) = "This row is over the limit of {most} columns.", "Check that it is the right file.";
    unclear_number(text) = "“{text}” could have decimals or thousands.", "Write it with no thousands separator, and with fewer or more than three decimals.";
    unclear_table(needed) = "This looks like a table, but its headings do not say which column is which.", "Head the columns with one of these sets: {needed}. On the command line, --column HEADING=ROLE does that, where HEADING may be a column's number.";
    missing_column(column, headings) = "The table has no “{column}” column.", "Add one, headed with one of: {headings}. On the command line, if it is there under another heading, give --column \"HEADING={column}\".";
    refused(heading) = "“{heading}” would change the answer, and this model does not have it.", "To solve without it all the same, put its heading in brackets. On the command line that is --column \"{heading}=ignore\".";
    unknown_column(heading, roles) = "The column “{heading}” could change the answer, and it is not clear what it is.", "Say what it is, or put its heading in brackets to leave it out. On the command line that is --column \"{heading}=ROLE\", with ignore or one of: {roles}.";
    column_of_links(heading) = "The cells under “{heading}” name the table's own rows, so they may be links.", "Say whether they come before or after. On the command line that is --column \"{heading}=predecessors\", or successors, or ignore.";
    unusable_setting(label, value) = "The setting “{label}” is {value}, and this kind of table cannot take that.", "Correct it, or put # before it to leave it out.";
    error_cell(text, heading) = "A cell under “{heading}” holds the spreadsheet's error {text}.", "Mend its formula, and save the sheet again.";
    uncalculated(heading) = "A cell under “{heading}” holds a formula that was never calculated.", "Open the workbook in a spreadsheet program, and save it again.";
}
