//! Runs frames, and keeps what their traces show.

use std::collections::BTreeSet;

use crate::host::Host;
use crate::inspect::lints::Linter;
use crate::report::{Error, Site};
use crate::stream::Event;

#[derive(Default)]
pub struct Observer {
    linter: Linter,
    /// The lines that got the player while loading.
    pub early_players: BTreeSet<Site>,
    /// The lines that called one of the server's functions on the client.
    pub lent_calls: BTreeSet<Site>,
}

impl Observer {
    pub fn run_frame(&mut self, host: &mut Host, time: f64) -> Result<(), Error> {
        // A frame begins a new trace, so what came since the last one is read first.
        self.note_sites(host);
        host.step(time)?;
        self.lint(host);
        Ok(())
    }

    /// Reads what was last recorded, unless a limit cut it short.
    pub fn lint(&mut self, host: &Host) {
        if !host.script.is_halted() {
            let services = &mut *host.script.services();
            for finding in self.linter.read(&services.engine.recorder.stream) {
                services.diagnostics.report(finding);
            }
        }
    }

    pub fn note_sites(&mut self, host: &Host) {
        let engine = host.script.engine();
        for (_, origin, event) in
            engine.recorder.stream.trace.iter().flat_map(|trace| &trace.events)
        {
            match event {
                Event::EarlyPlayer => self.early_players.extend(origin.site.clone()),
                Event::LentCall => self.lent_calls.extend(origin.site.clone()),
                _ => {}
            }
        }
    }
}
