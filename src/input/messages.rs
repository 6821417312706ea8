//! What the input layer says about faults that any model's file can have.

messages! { "input":
    empty() = "There is no instance here yet.", "Paste one, open a file, or pick an example.";
    too_long(megabytes) = "This is over the limit of {megabytes} MB for an instance.", "Check that it is the right file.";
    too_many_words(most) = "This is over the limit of {most} words, numbers and lines for a table or a benchmark file.", "Split it, or remove its empty rows.";
    large_file(megabytes) = "This is over the limit of {megabytes} MB for a file.", "Check that it is the right file.";
    not_text() = "This is not a text file.", "Save it as plain text, then open that.";
    workbook() = "Of workbooks and archives only .xlsx is read, and only without a password.", "Save the sheet as .xlsx or CSV, or copy its cells and paste them.";
    large_workbook(megabytes) = "This workbook unpacks to more than the limit of {megabytes} MB.", "Copy the sheet that you need into a new one.";
    sheets_left_out(sheets) = "These sheets hold no table, and are not used: {sheets}.";
    several(count, names) = "This file holds {count} instances or sheets: {names}.", "Choose one, which on the command line is --instance NAME.";
    newer_layout(name) = "The layout “{name}” is from a newer Dandori.", "Open it in the latest version.";
    broken_encoding(encoding) = "The file says that it is {encoding}, but part of it is not.", "Save it again as UTF-8.";
    guessed_encoding(encoding) = "The file is not UTF-8, so it was read as {encoding}.", "If names look wrong, save it as UTF-8.";
    unknown_layout(layouts) = "This is not in a layout that Dandori reads.", "It reads: {layouts}. An example shows what TOML looks like.";
    syntax(layout, detail) = "This is not valid {layout}: {detail}.", "Look for a missing quote, comma or bracket here or just before.";
    lookalike(found) = "The character {found} does not pair with the quote at the other end of this name.", "Type a plain \" at both ends.";
    mended(found) = "The character {found} was read as its plain form, as were any others like it outside names.";
    too_deep(most) = "This is nested deeper than the limit of {most} levels.", "Look for ones that are never closed.";
    newer_format(format) = "This is format {format}, from a newer Dandori.", "Open it in the latest version.";
    unknown_key(key, nearest, known) = "There is no key “{key}” here.", "Did you mean “{nearest}”? The keys are: {known}.";
    misspelt_key(key, nearest) = "There is no key “{key}” here.", "Did you mean “{nearest}”?";
    repeated_key(key) = "“{key}” is given twice.", "Keep one of them.";
    missing_key(key) = "“{key}” is missing here.", "Add it.";
    missing_model(example, models) = "“model” is missing.", "Add a line such as model = \"{example}\". The models are: {models}.";
    unknown_name(key, name, known) = "“{name}” is not known for “{key}”.", "Use one of: {known}.";
    misspelt_name(key, name, nearest) = "“{name}” is not known for “{key}”.", "Did you mean “{nearest}”?";
    repeated_name(name) = "The name “{name}” is used twice.", "Give each its own name.";
    blank_name(key) = "“{key}” is blank.", "Give it a name.";
    long_name(most) = "This name is over the limit of {most} characters.", "Shorten it.";
    need_table(key) = "“{key}” needs keys and values here.", "Write them as { key = value }.";
    need_list(key) = "“{key}” needs a list here.", "Write it in square brackets.";
    need_entries(key) = "“{key}” is empty.", "Give it at least one entry.";
    need_text(key) = "“{key}” needs text here.", "Write it in quotes.";
    need_flag(key) = "“{key}” needs true or false here.", "Write it without quotes.";
    need_number(key, found) = "“{key}” needs a number here, not {found}.", "Write digits, without quotes or a unit.";
    need_whole(key, found) = "“{key}” needs a whole number, not {found}.", "Round it.";
    fractional_time(found) = "Times are whole numbers, and {found} is not.", "Use a smaller unit for every time, such as minutes instead of hours.";
    too_precise(key, found, places) = "“{key}” takes at most {places} decimals, and {found} has more.", "Round it.";
    out_of_range(key, found, least, most) = "“{key}” cannot be {found}.", "Use a value from {least} to {most}.";
    too_many(key, count, most) = "There are {count} entries in “{key}”, over the limit of {most}.", "Split the instance into smaller ones.";
}
