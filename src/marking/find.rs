//! Finds links in whatever was pasted: a list, a chat or a mail.

fn is_code(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '-' || c == '_'
}

/// The code that `text` starts with, and what follows it.
fn split_code(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c| !is_code(c)).unwrap_or(text.len()))
}

/// Each link's line, from 1, and a fragment that decodes as the link does.
pub(super) fn links(text: &str) -> Vec<(usize, String)> {
    // A mail filter wraps a link in an address of its own.
    let text = text.replace("%23", "#");
    let lines: Vec<&str> = text.lines().collect();
    let mut found = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        for (at, _) in line.match_indices('#') {
            let after = &line[at + 1..];
            let (version, rest) = after.split_at(after.bytes().take_while(u8::is_ascii_digit).count());
            let Some((code, mut rest)) = rest.strip_prefix('.').map(split_code) else { continue };
            // Zlib data begins with an “e”, which tells a link from “see #1.5”.
            let is_link = line[..at].ends_with('/') || (code.starts_with('e') && code.len() > 8);
            if version.is_empty() || !is_link {
                continue;
            }
            // Mail folds long lines and quotes them. Zlib data knows its own end, so it does no
            // harm to take in too much, or to pad it to whole groups of base64.
            let mut code = code.to_owned();
            for next in &lines[index + 1..] {
                let (more, after) = split_code(next.trim_start_matches(['>', ' ', '\t']));
                if !matches!(rest.trim_end(), "" | "=") || more.is_empty() {
                    break;
                }
                code.push_str(more);
                rest = after;
            }
            code.push_str(&"AAA"[..code.len().wrapping_neg() % 4]);
            found.push((index + 1, format!("#{version}.{code}")));
        }
    }
    found
}
