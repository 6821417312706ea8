//! Clock times, as seconds after midnight. Hours from 24 on are the following days'.

use crate::input::words::narrow;

pub(crate) const DAY: i64 = 24 * 3600;

/// Reads `5:20`, `05:20:00`, `0520`, `5h20`, `5:20 pm`, `午後5時20分`, `5時半`, `25:30` and `翌1:30`.
/// `5.20` is refused, since it may be a number of hours.
pub(crate) fn parse_clock(text: &str) -> Option<i64> {
    let text: String = text.chars().map(narrow).filter(|c| !c.is_whitespace()).collect();
    let mut text = text.to_lowercase().replace(".m.", "m").replace("時半", "時30");
    let mut take = |words: &[&str]| {
        let rest = words.iter().find_map(|word| text.strip_prefix(word).or(text.strip_suffix(word)));
        rest.map(str::to_owned).map(|rest| text = rest).is_some()
    };
    let next_day = take(&["翌日", "翌"]);
    let (morning, afternoon) = (take(&["am", "午前"]), take(&["pm", "午後"]));
    let has_unit = text.ends_with(['h', '時']);
    let parts: Vec<&str> = match text.strip_suffix(['h', '時', '分', '秒']).unwrap_or(&text) {
        digits if digits.len() == 4 && digits.bytes().all(|byte| byte.is_ascii_digit()) => {
            vec![&digits[..2], &digits[2..]]
        }
        rest => rest.split([':', 'h', '時', '分']).collect(),
    };
    let number = |part: &&str| {
        (part.len() <= 3 && part.bytes().all(|byte| byte.is_ascii_digit())).then(|| part.parse().ok())?
    };
    let (hours, minutes, seconds) = match parts.iter().map(number).collect::<Option<Vec<i64>>>()?[..] {
        [hours] if has_unit || morning || afternoon => (hours, 0, 0),
        [hours, minutes] => (hours, minutes, 0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let hours = match (morning, afternoon) {
        (false, false) => hours,
        _ if hours > 12 || morning == afternoon => return None,
        _ => hours % 12 + 12 * i64::from(afternoon),
    };
    (minutes < 60 && seconds < 60)
        .then_some(i64::from(next_day) * DAY + hours * 3600 + minutes * 60 + seconds)
}

/// `05:20`, or `05:20:40` where there are seconds.
pub(crate) fn show_clock(at: i64) -> String {
    let shown = format!("{:02}:{:02}", at / 3600, at / 60 % 60);
    if at % 60 == 0 { shown } else { format!("{shown}:{:02}", at % 60) }
}

#[cfg(test)]
mod tests {
    use super::{parse_clock, show_clock};

    #[test]
    fn reads_the_usual_spellings_and_nothing_unclear() {
        let read = |text| parse_clock(text).map(show_clock);
        for text in [
            "17:30",
            "17:30:00",
            "1730",
            "17h30",
            "5:30 PM",
            "5:30 p.m.",
            "午後5時半",
            "１７：３０",
            "17時30分",
        ] {
            assert_eq!(read(text).as_deref(), Some("17:30"), "{text}");
        }
        assert_eq!(read("12:05 am").as_deref(), Some("00:05"));
        assert_eq!(read("12 pm").as_deref(), Some("12:00"));
        assert_eq!(read("翌1:30:20").as_deref(), Some("25:30:20"));
        for text in [
            "",
            "5",
            "5.30",
            "5:60",
            "13:00 pm",
            "-5:00",
            "5::",
            "1:2:3:4",
            "30分",
            "99999999999999999999:00",
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
