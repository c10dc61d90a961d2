//! A page that shows each failure and warning, with expected, actual and difference side by side.

use std::path::Path;

use super::Summary;
use crate::content::output;
use crate::report::{Error, printable};

const HEAD: &str = "<!doctype html>
<meta charset=utf-8>
<title>Frisket tests</title>
<style>
body { font: 15px system-ui, sans-serif; margin: 2em; background: #16181d; color: #dde }
h2 { font-size: 1.1em; color: #fc6; margin-top: 2em }
h2.Failed { color: #f88 }
pre { background: #0d0e11; padding: 1em; overflow: auto }
.pictures { display: flex; gap: 1em }
figure { flex: 1; margin: 0 }
img { width: 100%; image-rendering: pixelated; border: 1px solid #444 }
</style>
";

/// Writes `index.html` and copies the pictures beside it, so that the folder can be moved or uploaded.
pub fn write_page(folder: &Path, summary: &Summary) -> Result<(), Error> {
    let mut page = format!("{HEAD}<h1>{}</h1>\n", summary.tally());
    let mut copied = 0;
    for outcome in summary.outcomes.iter().filter(|outcome| !outcome.diagnostics.is_empty()) {
        let (title, file) = (escape(&outcome.title()), escape(&outcome.file));
        page += &format!("<h2 class={:?}>{title}</h2>\n<p>{file}</p>\n", outcome.status);
        let texts =
            outcome.diagnostics.iter().map(ToString::to_string).chain([outcome.output.clone()]);
        page.extend(
            texts
                .filter(|text| !text.is_empty())
                .map(|text| format!("<pre>{}</pre>\n", escape(&text))),
        );

        for mismatch in &outcome.mismatches {
            page += "<div class=pictures>\n";
            let pictures = [
                ("expected", mismatch.expected.as_ref()),
                ("actual", Some(&mismatch.actual)),
                ("difference", mismatch.difference.as_ref()),
            ];
            for (label, path) in pictures {
                // A later case may have passed with the same snapshot, and removed the leftovers.
                let Some(bytes) = path.and_then(|path| std::fs::read(path).ok()) else { continue };
                copied += 1;
                let name = format!("{copied}-{label}.png");
                output::write(&folder.join(&name), &bytes)?;
                page += &format!(
                    "<figure><figcaption>{}: {label}</figcaption><img src=\"{name}\" alt=\"{label}\"></figure>\n",
                    escape(&mismatch.name)
                );
            }
            page += "</div>\n";
        }
    }
    page += "<h3>All cases</h3>\n<ul>\n";
    page.extend(
        summary.outcomes.iter().map(|outcome| {
            format!("<li>{:?}: {}</li>\n", outcome.status, escape(&outcome.title()))
        }),
    );
    output::write(&folder.join("index.html"), (page + "</ul>\n").as_bytes())
}

fn escape(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
