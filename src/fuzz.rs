//! Seeded mutation of sound files, for the parsers' tests. `FRISKET_ROUNDS` makes a run longer.

/// Values at which counts, offsets and floats go wrong.
const EDGES: [u32; 9] =
    [0, 1, 255, 0xFFFF, 0x7FFF_FFFF, 0x8000_0000, u32::MAX, 0x7F80_0000, 0x7FC0_0000];

/// Gives `parse` `rounds` damaged copies of each seed. It must not panic, and says whether it took the input.
pub fn fuzz(seeds: &[impl AsRef<[u8]>], rounds: u64, mut parse: impl FnMut(&[u8]) -> bool) {
    let factor = std::env::var("FRISKET_ROUNDS").map_or(1, |factor| factor.parse().unwrap());
    let mut refused = 0;
    for seed in seeds.iter().map(AsRef::as_ref) {
        assert!(parse(seed), "a seed is not sound");
        for round in 0..rounds * factor {
            let input = mutate(seed, &mut fastrand::Rng::with_seed(round));
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| parse(&input)));
            refused += u64::from(!outcome.unwrap_or_else(|_| panic!("in round {round}")));
        }
    }
    assert!(refused > 0, "no damage was ever noticed");
}

fn mutate(seed: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let mut bytes = seed.to_vec();
    for _ in 0..random.usize(1..5 + seed.len() / 2000) {
        // Headers lie at the start, and hold most of what can go wrong.
        let reach = if random.bool() { bytes.len().min(400) } else { bytes.len() };
        let at = random.usize(..=reach);
        let from = random.usize(..seed.len());
        let (removed, added) = match random.u8(..40) {
            0 => (usize::MAX, Vec::new()),
            1..4 => {
                (random.usize(..8), seed[from..].iter().take(random.usize(..16)).copied().collect())
            }
            4..16 => (4, EDGES[random.usize(..EDGES.len())].to_le_bytes().to_vec()),
            16..28 => (1, vec![seed[from]]),
            _ => (1, vec![random.u8(..)]),
        };
        bytes.splice(at..at.saturating_add(removed).min(bytes.len()), added);
    }
    bytes
}
