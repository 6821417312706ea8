//! What calamine takes on trust: how large the files are, how many strings they claim to hold, and
//! that a cell's address is on a sheet.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use crate::marks::tags;
use crate::read::{Room, unreadable};
use crate::{MAX_UNPACKED_BYTES, Refusal};

/// Unpacks every file, since the sizes that an archive states may be false. It gives the XML files by their paths in
/// lower case, without any sheet that calamine must not see.
pub(crate) fn vet(bytes: &[u8]) -> Result<BTreeMap<String, String>, Refusal> {
    let (mut files, mut paths) = (BTreeMap::new(), BTreeSet::new());
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut room = Room(MAX_UNPACKED_BYTES);
    for index in 0..archive.len() {
        let mut unpacked = Vec::new();
        let file = archive.by_index(index).map_err(unreadable)?;
        let path = String::from_utf8_lossy(file.name_raw()).to_lowercase().replace('\\', "/");
        // With two files of one name, calamine might read the other.
        if !paths.insert(path.clone()) {
            return Err(Refusal::Unreadable);
        }
        file.take(room.0 as u64 + 1).read_to_end(&mut unpacked).map_err(unreadable)?;
        room.spend(unpacked.len())?;
        // Anything else is a picture or the like.
        if unpacked.iter().take(8).any(|byte| *byte == b'<') {
            let xml = String::from_utf8_lossy(&unpacked).into_owned();
            match vet_xml(&xml, &mut room) {
                Err(Refusal::Unreadable) if path.starts_with("xl/worksheets/") => {}
                vetted => _ = files.insert(path, vetted.map(|()| xml)?),
            }
        }
    }
    Ok(files)
}

fn vet_xml(xml: &str, room: &mut Room) -> Result<(), Refusal> {
    for tag in tags(xml, &["c", "row", "f", "dimension", "sst"]) {
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(unreadable)?;
            match attribute.key.as_ref() {
                "uniqueCount" => room.spend(attribute.value.parse().map_err(unreadable)?)?,
                "r" | "ref" if !is_range(&attribute.value) => return Err(Refusal::Unreadable),
                key if !key.chars().all(|c| c.is_ascii_alphanumeric() || ":_-.".contains(c)) => {
                    return Err(Refusal::Unreadable);
                }
                _ => {}
            }
        }
    }
    Ok(())
}

/// Whether it is like `7`, `B7` or `B7:C9`, and does not run backwards.
fn is_range(text: &str) -> bool {
    let corner = |address: &str| {
        let (letters, digits) = address.split_at(address.find(|c: char| !c.is_ascii_alphabetic())?);
        let row = digits.parse::<u32>().ok().filter(|row| *row < 10_000_000 && letters.len() <= 3)?;
        Some((row, (letters.len(), letters.to_ascii_uppercase())))
    };
    let (from, to) = text.split_once(':').unwrap_or((text, text));
    corner(from).zip(corner(to)).is_some_and(|(from, to)| from.0 <= to.0 && from.1 <= to.1)
}
