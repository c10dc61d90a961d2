//! Finding the name that a slip of the hand turned into another.

use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use super::Space;

/// Two names that are one slip apart are equal once each has lost at most one letter. So a name is filed under
/// all that it can become in that way, and a search takes the same time however many names there are.
#[derive(Default)]
pub struct Dictionary<'a>(FxHashMap<u64, Vec<&'a str>>);

impl<'a> FromIterator<&'a str> for Dictionary<'a> {
    fn from_iter<I: IntoIterator<Item = &'a str>>(names: I) -> Self {
        let mut filed = Self::default();
        for name in names {
            for key in keys(name) {
                filed.0.entry(key).or_default().push(name);
            }
        }
        filed
    }
}

impl<'a> Dictionary<'a> {
    /// The closest name that differs in letter case, or by one letter added, lost, changed or swapped.
    pub fn suggest(&self, name: &str) -> Option<&'a str> {
        // Nearly every short name is one letter from another.
        if name.len() < 4 {
            return None;
        }
        let near = keys(name).filter_map(|key| self.0.get(&key)).flatten().copied();
        closest_within(1, name, near.filter(|&known| known != name))
    }
}

fn keys(name: &str) -> impl Iterator<Item = u64> + use<> {
    const LONGEST_NAME: usize = 100;
    let letters = name.to_ascii_lowercase().into_bytes();
    let count = if letters.len() > LONGEST_NAME { 0 } else { letters.len() + 1 };
    (0..count).map(move |lost| {
        let mut rest = letters.clone();
        if lost < rest.len() {
            rest.remove(lost);
        }
        let mut hasher = FxHasher::default();
        hasher.write(&rest);
        hasher.finish()
    })
}

/// The closest of a few candidates, allowing a slip for every five letters.
pub fn closest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    closest_within((leaf(name).len() / 5).clamp(1, 3), name, candidates)
}

fn closest_within<'a>(
    slips: usize,
    name: &str,
    candidates: impl Iterator<Item = &'a str>,
) -> Option<&'a str> {
    let distances = candidates
        .filter(|known| known.len().abs_diff(name.len()) <= slips)
        .map(|known| (distance(name, known), known));
    distances.min().filter(|&(distance, _)| distance <= slips).map(|(_, known)| known)
}

/// How many letters must be added, lost, changed or swapped, whatever their case.
pub fn distance(name: &str, known: &str) -> usize {
    strsim::osa_distance(&name.to_ascii_lowercase(), &known.to_ascii_lowercase())
}

/// What follows a name's library or class.
pub fn leaf(name: &str) -> &str {
    name.rsplit(['.', ':']).next().unwrap_or(name)
}

/// Whether `name`, which is close to `known`, is far likelier a slip than another author's own word.
pub fn is_slip(space: Space, name: &str, known: &str) -> bool {
    // Short functions' names lie close together: `GetPod` is no slip for `GetPos`.
    let shortest = if space == Space::Panel { 6 } else { 7 };
    let (name, known) = (leaf(name), leaf(known));
    // `getName` is a style, and `SetName` the partner of `GetName`.
    if name.as_bytes().first() != known.as_bytes().first()
        || closest_within(1, name, [known].into_iter()).is_none()
    {
        return false;
    }
    let stem = |name: &str| {
        let letters = name.to_ascii_lowercase().replace(
            |c: char| c.is_ascii_digit() || c == '_' && known.contains(char::is_lowercase),
            "",
        );
        letters.trim_end_matches('s').to_owned()
    };
    // A capital more or less is another word, as in `WriteUInt`.
    let capitals = |name: &str| name.matches(char::is_uppercase).collect::<String>();
    let is_other_word = known.contains(char::is_lowercase) && capitals(name) != capitals(known);
    let is_variant = is_other_word || stem(name) == stem(known);
    name.eq_ignore_ascii_case(known) || (name.len().max(known.len()) >= shortest && !is_variant)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_slip_is_found_and_two_are_not() {
        let dictionary = Dictionary::from_iter(["SetColor", "GetColor", "SetModel"]);
        for slip in ["setcolor", "SetColour", "SetColr", "SetCalor", "SetCloor"] {
            assert_eq!(dictionary.suggest(slip), Some("SetColor"), "{slip}");
        }
        assert_eq!(dictionary.suggest("SetColours"), None);
        assert_eq!(dictionary.suggest("SetModel"), None);
    }

    #[test]
    fn variants_of_a_name_are_not_slips() {
        assert!(
            is_slip(Space::Method, "SetColour", "SetColor")
                && is_slip(Space::Method, "SteamId", "SteamID")
        );
        for variant in ["setColor", "GetColor", "SetColors", "SetColor2", "SetColorA"] {
            assert!(!is_slip(Space::Method, variant, "SetColor"), "{variant}");
        }
        assert!(!is_slip(Space::Method, "GetXP", "GetX"));
    }
}
