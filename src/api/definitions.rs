//! Definitions for the Lua language server, of `frisket.*` and what tests get. They are lifted from the annotations
//! in Frisket's own Lua.

use std::collections::BTreeSet;

use super::{Declaration, Kind};

const HEAD: &str = "---@meta
-- What Frisket adds to the game's API. To renew it, delete it and run `frisket init`.

frisket = {}

---@class Frame
---@field width integer
---@field height integer
local Frame = {}
";

/// Left empty, for definitions of the game's own API to fill in.
const GAME_CLASSES: [&str; 6] = ["Angle", "Color", "Entity", "Panel", "Player", "Vector"];

/// `sources` are the texts of Frisket's Lua files.
pub fn definitions(declarations: &[Declaration], sources: &[&str]) -> String {
    let lines: Vec<_> = sources.iter().flat_map(|source| source.lines().chain([""])).collect();
    let is_ours = |it: &&Declaration| {
        it.kind == Kind::Function && (it.name.starts_with("frisket.") || it.is_for_tests())
    };
    let mut blocks: Vec<_> =
        declarations.iter().filter(is_ours).map(|it| function(&it.name, &lines)).collect();
    blocks.push(expectations(&lines));

    let mut known = BTreeSet::from_iter(
        GAME_CLASSES.into_iter().chain(["Frame", "Expectations"]).map(str::to_owned),
    );
    let mut next = 0;
    while let Some(block) = blocks.get(next) {
        let tags = block.lines().filter(|line| line.starts_with("---@"));
        let words = tags.flat_map(|tag| tag.split(|c: char| !c.is_alphanumeric()));
        let names = words.filter(|word| {
            word.starts_with(char::is_uppercase) && known.insert((*word).to_owned())
        });
        let types: Vec<_> = names.filter_map(|name| type_named(name, &lines)).collect();
        blocks.extend(types);
        next += 1;
    }
    blocks.extend(GAME_CLASSES.map(|name| format!("---@class {name}")));
    format!("{HEAD}\n{}\n", blocks.join("\n\n"))
}

/// The parameters in `function NAME(...)`, if the line defines that name.
fn parameters<'a>(line: &'a str, name: &str) -> Option<&'a str> {
    let rest = line.strip_prefix("function ")?;
    let rest = rest.strip_prefix("globals.").unwrap_or(rest).strip_prefix(name)?;
    Some(rest.strip_prefix('(')?.split_once(')')?.0)
}

/// The comments above a line, less those that only Frisket reads.
fn comments_above(lines: &[&str], at: usize) -> String {
    let count = lines[..at].iter().rev().take_while(|line| line.starts_with("---")).count();
    let comments = lines[at - count..at].iter().filter(|line| !line.starts_with("---@api"));
    comments.map(|line| format!("{line}\n")).collect()
}

fn function(name: &str, lines: &[&str]) -> String {
    let assignment = format!("{name} = ");
    let defines = |line: &str| parameters(line, name).is_some() || line.starts_with(&assignment);
    let Some(at) =
        (1..lines.len()).find(|&at| defines(lines[at]) && lines[at - 1].starts_with("---"))
    else {
        return format!("function {name}(...) end");
    };
    let comments = comments_above(lines, at);
    match parameters(lines[at], name) {
        Some(parameters) => format!("{comments}function {name}({parameters}) end"),
        None => format!("{comments}{name} = function(...) end"),
    }
}

/// A class with its fields, or an alias.
fn type_named(name: &str, lines: &[&str]) -> Option<String> {
    let declares = |line: &&str| {
        let rest = line.strip_prefix("---@class ").or(line.strip_prefix("---@alias "));
        rest.and_then(|rest| rest.split([' ', ':']).next()) == Some(name)
    };
    let at = lines.iter().position(declares)?;
    let fields = lines[at + 1..].iter().take_while(|line| line.starts_with("---@field")).count();
    Some(lines[at..=at + fields].join("\n"))
}

/// What follows `expect(value).to`. A matcher's first parameter is the subject, which the caller does not pass.
fn expectations(lines: &[&str]) -> String {
    let mut fields: Vec<(&str, String)> = Vec::new();
    for line in lines {
        if let Some((name, rest)) =
            line.strip_prefix("function byName.").and_then(|it| it.split_once("(subject"))
        {
            let parameters = rest.split(')').next().unwrap_or_default().split(", ").skip(1);
            fields.push((
                name,
                parameters.map(|it| format!("{it}?: any")).collect::<Vec<_>>().join(", "),
            ));
        } else if let Some((aliases, originals)) = line.split_once(" = ") {
            let matchers =
                |list| str::split(list, ", ").filter_map(|it| it.strip_prefix("byName."));
            for (alias, original) in matchers(aliases).zip(matchers(originals)) {
                let parameters =
                    fields.iter().find(|(name, _)| *name == original).map(|(_, it)| it.clone());
                fields.extend(parameters.map(|parameters| (alias, parameters)));
            }
        }
    }
    let fields =
        fields.iter().map(|(name, parameters)| format!("\n---@field {name} fun({parameters})"));
    format!("---@class Expectations{}", fields.collect::<String>())
}
