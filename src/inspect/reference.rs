//! The API reference, written from the registry.

use std::collections::BTreeMap;

use crate::script::{Entry, Standing};

const PREFACE: &str = "# API reference

Every name that Frisket gives scripts. This page is the output of `frisket api`. Calling any other
name is an error, and `frisket check` finds such calls before they run.

- **Exact** functions do what the game does, as far as [that is known](porting.md#assumptions).
- **Approximate** ones are stand-ins. Each says how it differs.
- **Inert** ones are accepted and have nothing to do outside the game: sound, physics, the network.

`expect`, `stub`, `done`, `fail`, `Frame` and most of `frisket` exist only in [tests](testing.md).
";

const WIDTH: usize = 110;

pub fn reference(registry: &[Entry]) -> String {
    let mut sections: BTreeMap<(u8, String, &str), Vec<&Entry>> = BTreeMap::new();
    for entry in registry {
        let (rank, title) = match (entry.name.split_once(':'), entry.name.rsplit_once('.')) {
            (Some((class, _)), _) => (2, class),
            (_, Some((library, _))) => (1, library),
            _ if entry.standing == Standing::Value => (3, "Constants and tables"),
            _ => (0, "Global functions"),
        };
        sections.entry((rank, title.to_lowercase(), title)).or_default().push(entry);
    }

    let mut page = PREFACE.to_owned();
    for ((rank, _, title), entries) in sections {
        page += &format!("\n## {title}{}\n", if rank == 2 { " methods" } else { "" });
        let with =
            |standing| entries.iter().copied().filter(move |entry| entry.standing == standing);
        for (label, standing) in
            [("Exact", Standing::Exact), ("Inert", Standing::Inert), ("Values", Standing::Value)]
        {
            if with(standing).next().is_some() {
                page += &format!("\n{}\n", wrapped(&format!("**{label}:**"), with(standing)));
            }
        }
        let mut by_note: BTreeMap<_, Vec<_>> = BTreeMap::new();
        with(Standing::Approximate).for_each(|entry| {
            by_note.entry(entry.note.as_deref()).or_default().push(format!("`{}`", entry.name))
        });
        let mut rows: Vec<_> = by_note
            .into_iter()
            .map(|(note, names)| {
                format!("| {} | {} |\n", names.join(", "), note.unwrap_or_default())
            })
            .collect();
        rows.sort();
        if !rows.is_empty() {
            page += &format!("\n| Approximate | How it differs |\n|---|---|\n{}", rows.concat());
        }
    }
    page
}

fn wrapped<'a>(label: &str, entries: impl Iterator<Item = &'a Entry>) -> String {
    let mut lines = vec![label.to_owned()];
    for name in entries.map(|entry| format!("`{}`", entry.name)) {
        match lines.last_mut() {
            Some(line) if line.len() + name.len() < WIDTH => *line += &format!(" {name}"),
            _ => lines.push(name),
        }
    }
    lines.join("\n")
}
