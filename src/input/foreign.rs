//! Formats that courses use and we do not read. Each is named, so that it is not blamed for being bad TOML or a bad table.

use super::messages;
use crate::Message;

/// A format shows itself by then.
const MOST_LINES: usize = 60;

pub(super) fn name(text: &str) -> Option<Message> {
    let is_remark = |line: &str| line.is_empty() || line.starts_with(['%', '#']);
    let top: Vec<&str> =
        text.lines().map(str::trim).filter(|line| !is_remark(line)).take(MOST_LINES).collect();
    let first = *top.first()?;
    let has = |start: &str| top.iter().any(|line| line.starts_with(start));
    let is_ours = has("model") || text.contains("\"model\"");
    let is_count = |word: &str| word.parse::<u32>().is_ok();
    let is_lag = |word: &str| {
        word.strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
            .is_some_and(|lag| lag.parse::<i32>().is_ok())
    };
    let is_assignment = |line: &str| {
        line.split_once('=')
            .is_some_and(|(name, _)| name.trim().chars().all(|c| c.is_alphanumeric() || c == '_'))
    };
    let ends_statement =
        |line: &&str| line.split('%').next().is_some_and(|code| code.trim_end().ends_with(';'));
    let name = if is_ours {
        return None;
    } else if first.starts_with('{') && text.contains("\"duration_matrix\"") {
        "job_shop_lib (JSON)"
    } else if is_assignment(first)
        && (top.iter().filter(|line| is_assignment(line)).any(ends_statement) || text.contains("[|"))
    {
        "MiniZinc (.dzn)"
    } else if (has("Job:") && has("Oper:")) || (has("Workcenter:") && has("Machine:")) {
        "LEKIN (.job, .mch, .seq)"
    } else if first.split_whitespace().all(is_count)
        && top
            .iter()
            .any(|line| line.split_whitespace().take(3).all(is_count) && line.split_whitespace().any(is_lag))
    {
        "RCPSP/max (.sch)"
    } else if first.starts_with('<') && text.contains("schemas.microsoft.com/project") {
        "Microsoft Project (XML)"
    } else if first.starts_with('<') && text.contains("<taskproperties") {
        "GanttProject (.gan)"
    } else {
        return None;
    };
    Some(messages::foreign(name))
}
