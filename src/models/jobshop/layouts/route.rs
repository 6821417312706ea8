//! A route in one cell, such as `Mill[4] -> Drill[3]`, and machines and times in lists of their own.

use crate::input::grid::Cell;

const ARROWS: [&str; 11] = ["-->", "->", "=>", "–>", "—>", "－＞", "→", "⇒", "➡", "＞", ">"];
const SPACES: [char; 3] = [' ', '\u{a0}', '\u{3000}'];

/// The entries between arrows or semicolons. Commas divide only where there are none, since they
/// may be decimal ones.
fn entries(cell: &Cell) -> Vec<Cell> {
    let text = ARROWS.iter().fold(cell.text.clone(), |text, arrow| text.replace(arrow, ";"));
    // A list from a program: `[(0, 3), (1, 2)]`.
    let listed = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let cell = cell.part(listed.filter(|rest| rest.starts_with(['(', '['])).unwrap_or(&text));
    match cell.split(&[';', '|', '\n']) {
        several if several.len() > 1 => several,
        _ => cell.split(&[',', '、']),
    }
}

/// Whether it is machines with their times and arrows between them, which no other list has.
pub(super) fn is_plainly_one(cell: &Cell) -> bool {
    ARROWS.iter().any(|arrow| cell.text.contains(arrow))
        && cell.text.contains(['[', '(', '［', '（'])
        && steps(cell).is_ok_and(|steps| steps.iter().all(|(_, time)| time.is_figure()))
}

/// Each step's machine and time, or the entry that is not one.
pub(super) fn steps(cell: &Cell) -> Result<Vec<(Cell, Cell)>, Cell> {
    let pieces = entries(cell).into_iter().flat_map(|entry| unspaced(&entry));
    pieces.map(|piece| step(&piece).ok_or(piece)).collect()
}

/// Divides steps that have only a space or a dash between them: `A[4] B[3]`, `A:4 B:3` or `A 4 B 3`.
fn unspaced(entry: &Cell) -> Vec<Cell> {
    let mut pieces: Vec<String> = Vec::new();
    let mut is_whole = true;
    for piece in entry.text.split_inclusive([')', ']', '）', '］']) {
        // In `Press (10 t)[4]`, the first brackets are part of the name.
        let only_time =
            entry.part(piece).bracketed().is_some_and(|(name, _)| name.is_blank()) && !piece.contains(',');
        match pieces.last_mut() {
            Some(last) if !is_whole || only_time || entry.part(piece).key().parse::<u32>().is_ok() => {
                last.push_str(piece)
            }
            _ => pieces.push(piece.trim_start_matches([' ', '-', '–']).to_owned()),
        }
        is_whole = piece.contains(char::is_numeric);
    }
    let words = entry.split(&SPACES);
    let is_pair = |pair: &[Cell]| pair.len() == 2 && pair[1].is_figure();
    if pieces.len() > 1 {
        pieces.iter().map(|piece| entry.part(piece)).collect()
    } else if words.iter().all(|word| word.split(&[':', '=']).len() == 2) {
        words
    } else if words.len() > 2 && words.chunks(2).all(is_pair) {
        words.chunks(2).map(|pair| entry.part(&format!("{} {}", pair[0].text, pair[1].text))).collect()
    } else {
        vec![entry.clone()]
    }
}

/// `Mill[4]`, `Mill (4)`, `(Mill, 4)`, `Mill: 4`, `Mill 4` or `Mill 4 min`.
fn step(piece: &Cell) -> Option<(Cell, Cell)> {
    let pair = |parts: Vec<Cell>| <[Cell; 2]>::try_from(parts).ok().map(<(Cell, Cell)>::from);
    let spaced = || {
        let (at, _) = piece
            .text
            .rmatch_indices(SPACES)
            .find(|(at, space)| piece.text[at + space.len()..].starts_with(char::is_numeric))?;
        Some((piece.part(&piece.text[..at]), piece.part(&piece.text[at..])))
    };
    match piece.bracketed() {
        Some((name, inside)) if name.is_blank() => pair(inside.split(&[',', ';'])),
        Some(found) => Some(found),
        None => pair(piece.split(&[':', '='])).or_else(spaced),
    }
}

/// A list of times.
pub(super) fn times(cell: &Cell) -> Vec<Cell> {
    let divide = |entry: Cell| {
        let words = entry.split(&[' ', '\u{a0}', '\u{3000}', '-', '–']);
        // `4 min` is one time, and `-4` is one to complain of.
        if entry.is_figure() && words.iter().all(Cell::is_figure) { words } else { vec![entry] }
    };
    entries(cell).into_iter().flat_map(divide).collect()
}

/// A list of machines. Spaces or dashes divide it if that makes it `count` long.
pub(super) fn machines(cell: &Cell, count: usize) -> Vec<Cell> {
    let entries = entries(cell);
    let divided =
        |separators: &[char]| entries.iter().flat_map(|entry| entry.split(separators)).collect::<Vec<_>>();
    [&[][..], &['-', '–'], &SPACES]
        .into_iter()
        .map(divided)
        .find(|found| found.len() == count)
        .unwrap_or(entries)
}
