//! The API reference, written from the declarations.

use std::collections::BTreeMap;

use crate::api::{self, Declaration, Kind, Realm, Standing, catalog};

const PREFACE: &str = "# API reference

What Frisket gives scripts, and how that differs from the game. This page is the output of `frisket api`.
`frisket api --json` has the same as data, and `--all` adds what the game has and Frisket lacks.

| Standing | Meaning |
|---|---|
| Exact | Does what the game does, as far as [that is known](porting.md#assumptions), and a test calls it |
| Unverified | Written to do what the game does, but no test calls it |
| Approximate | A stand-in. Its row says how it differs |
| Inert | Accepted, with nothing to do that could show in a picture: sound, precaching, undo |

A name's realm is the game's. Frisket lets the client call the server's functions that are marked *client too*, so that
`--exec` and tests can set a scene, and the server call those of the client's that are marked *server too*. The game
refuses both. `expect`, `stub`, `done`, `fail`, `Frame` and most of `frisket` exist only in
[tests](testing.md).
";

const WIDTH: usize = 120;

/// The parts of the page, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Globals,
    Libraries,
    Classes,
    Hooks,
    Controls,
    Shaders,
}

impl Part {
    fn title(self) -> &'static str {
        match self {
            Self::Globals => "Globals",
            Self::Libraries => "Libraries",
            Self::Classes => "Classes",
            Self::Hooks => "Hooks",
            Self::Controls => "Controls",
            Self::Shaders => "Shaders",
        }
    }
}

#[derive(Default)]
struct Section<'a> {
    /// A control's own declaration.
    panel: Option<&'a Declaration>,
    names: Vec<&'a Declaration>,
    missing: usize,
}

/// By the title in lower case, and the title.
type Sections<'a> = BTreeMap<(String, String), Section<'a>>;

pub fn reference(given: &[Declaration]) -> String {
    let parts = arrange(given);
    let mut page = format!("{PREFACE}\n## Contents\n\n");
    for (part, sections) in &parts {
        let titles = sections.keys().map(|(_, title)| title).filter(|title| !title.is_empty());
        let links: Vec<_> = titles.map(|title| link(&heading(*part, title), title)).collect();
        let label = format!(
            "- **{}**{}",
            link(part.title(), part.title()),
            if links.is_empty() { "" } else { ":" }
        );
        page += &format!("{}\n", wrapped(&label, links).replace('\n', "\n  "));
    }
    page += &format!("- **{}**\n", link("Constants", "Constants"));
    for (part, sections) in &parts {
        page += &format!("\n## {}\n", part.title());
        for ((_, title), section) in sections {
            if !title.is_empty() {
                page += &format!("\n### {}\n", heading(*part, title));
            }
            page += &section.written();
        }
    }
    page + &constants(given)
}

fn arrange(given: &[Declaration]) -> BTreeMap<Part, Sections<'_>> {
    let place = |name: &Declaration| {
        let is_panel =
            |class: &str| given.iter().any(|it| it.kind == Kind::Panel && it.name == class);
        let (part, title) = match (name.kind, name.name.split_once(':'), name.name.rsplit_once('.'))
        {
            (Kind::Shader, ..) => (Part::Shaders, ""),
            (Kind::Panel, ..) => (Part::Controls, &*name.name),
            (Kind::Hook, Some((owner, _)), _) => (Part::Hooks, owner),
            (_, Some((class, _)), _) if is_panel(class) => (Part::Controls, class),
            (_, Some((class, _)), _) => (Part::Classes, class),
            (_, _, Some((library, _))) => (Part::Libraries, library),
            _ => (Part::Globals, ""),
        };
        (part, (title.to_lowercase(), title.to_owned()))
    };

    let mut parts: BTreeMap<Part, Sections> = BTreeMap::new();
    // `GM` lists what `GAMEMODE` has.
    for name in
        given.iter().filter(|name| name.kind != Kind::Value && !name.name.starts_with("GAMEMODE."))
    {
        let (part, title) = place(name);
        let section = parts.entry(part).or_default().entry(title).or_default();
        if name.kind == Kind::Panel { section.panel = Some(name) } else { section.names.push(name) }
    }
    for name in api::missing_from(given).filter(|name| name.kind != Kind::Value) {
        let (part, title) = place(&name);
        if let Some(section) = parts.get_mut(&part).and_then(|sections| sections.get_mut(&title)) {
            section.missing += 1;
        }
    }
    parts
}

impl Section<'_> {
    fn written(&self) -> String {
        let mut text = String::new();
        if let Some(note) = self.panel.and_then(|panel| panel.note.as_deref()) {
            text += &format!("\n{note}\n");
        }
        let standings = [
            ("Exact", Standing::Exact),
            ("Unverified", Standing::Unverified),
            ("Inert", Standing::Inert),
        ];
        for (label, standing) in standings {
            for ((realm, _), names) in self.grouped(standing) {
                text += &format!("\n{}\n", wrapped(&format!("**{label}, {realm}:**"), names));
            }
        }
        let row = |((realm, note), names): ((&str, &str), Vec<String>)| {
            format!("| {} | {realm} | {note} |\n", names.join(", "))
        };
        let mut rows: Vec<_> = self.grouped(Standing::Approximate).into_iter().map(row).collect();
        rows.sort();
        if !rows.is_empty() {
            text += &format!(
                "\n| Approximate | Realm | How it differs |\n|---|---|---|\n{}",
                rows.concat()
            );
        }
        if self.missing > 0 {
            text += &format!("\nThe game documents {} more.\n", self.missing);
        }
        text
    }

    /// The names of one standing, by their realm and note.
    fn grouped(&self, standing: Standing) -> BTreeMap<(&str, &str), Vec<String>> {
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for name in self.names.iter().filter(|name| name.standing == standing) {
            let realm = match name.realm {
                Realm::Client if name.is_lent => "client, server too",
                Realm::Client => "client",
                Realm::Server if name.is_lent => "server, client too",
                Realm::Server => "server",
                Realm::Shared => "both realms",
            };
            let note = name.note.as_deref().unwrap_or_default();
            groups.entry((realm, note)).or_default().push(format!("`{}`", name.name));
        }
        groups
    }
}

fn constants(given: &[Declaration]) -> String {
    let is_number = |name: &&Declaration| catalog::named(&name.name).any(|it| it.value.is_some());
    let has_members = |library: &str| {
        given.iter().any(|member| member.name.rsplit_once('.').is_some_and(|(it, _)| it == library))
    };
    let values = given.iter().filter(|name| name.kind == Kind::Value);
    let (numbers, others): (Vec<_>, Vec<_>) = values.partition(is_number);
    let others = others.iter().filter(|name| name.file.is_some() || !has_members(&name.name));
    format!(
        "\n## Constants\n\nAll {} constants that the game documents exist in both realms, with its numbers.\n\n{}\n",
        numbers.len(),
        wrapped("**Other values:**", others.map(|name| format!("`{}`", name.name)))
    )
}

/// Headings must differ in more than letter case, or their links would not.
fn heading(part: Part, title: &str) -> String {
    match part {
        Part::Classes => format!("{title} methods"),
        Part::Hooks => format!("{title} hooks"),
        _ => title.to_owned(),
    }
}

fn link(heading: &str, text: &str) -> String {
    format!("[{text}](#{})", heading.to_lowercase().replace(' ', "-").replace('.', ""))
}

fn wrapped(label: &str, words: impl IntoIterator<Item = String>) -> String {
    let mut lines = vec![label.to_owned()];
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word),
        }
    }
    lines.join("\n")
}
