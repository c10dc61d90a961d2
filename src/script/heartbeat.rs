use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::report::{Diagnostic, Limit, Limits, Site};

/// How long past its deadline a script has to notice it, before it counts as stuck.
const GRACE: Duration = Duration::from_millis(1500);

/// A script's deadline, shared with whichever thread watches over it.
///
/// The hook stops Lua code at the deadline. It cannot stop a long pattern match, a finaliser or the
/// GPU, and for those another thread asks [`Heartbeat::stall`].
#[derive(Clone, Debug, Default)]
pub struct Heartbeat(Arc<Mutex<Pulse>>);

#[derive(Debug, Default)]
struct Pulse {
    deadline: Option<Instant>,
    /// What [`Heartbeat::extend`] cannot go beyond.
    last_deadline: Option<Instant>,
    site: Option<Site>,
}

impl Heartbeat {
    /// A test case may draw many frames, and gets this many times the limit for all of them.
    const EXTENSIONS: u32 = 4;

    fn pulse(&self) -> MutexGuard<'_, Pulse> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `work` against a deadline.
    pub fn timed<R>(&self, limit: Duration, work: impl FnOnce() -> R) -> R {
        self.start(limit);
        let result = work();
        self.stop();
        result
    }

    pub fn start(&self, limit: Duration) {
        let (mut pulse, now) = (self.pulse(), Instant::now());
        (pulse.deadline, pulse.last_deadline) =
            (Some(now + limit), Some(now + limit * Self::EXTENSIONS));
    }

    pub fn stop(&self) {
        self.pulse().deadline = None;
    }

    /// Gives a new frame its own time.
    pub fn extend(&self, limit: Duration) {
        let mut pulse = self.pulse();
        pulse.deadline = pulse.deadline.map(|_| Instant::now() + limit).min(pulse.last_deadline);
    }

    pub fn is_overdue(&self) -> bool {
        self.pulse().deadline.is_some_and(|deadline| Instant::now() > deadline)
    }

    /// Notes where the script is, for reports that have no call stack to go by.
    pub fn visit(&self, site: Site) {
        self.pulse().site = Some(site);
    }

    /// The last place that the script was seen.
    pub fn last_site(&self) -> Option<Site> {
        self.pulse().site.clone()
    }

    /// The report for a script that is stuck where it cannot be stopped.
    pub fn stall(&self, limits: &Limits) -> Option<Diagnostic> {
        let pulse = self.pulse();
        pulse.deadline.filter(|deadline| Instant::now() > *deadline + GRACE)?;
        let place = pulse.site.as_ref().map_or("the script", |site| &site.file);
        let diagnostic =
            Diagnostic::error("limit", format!("{place} {}", limits.exceeded(Limit::Time)));
        Some(diagnostic.with_help("it was stuck in one call, such as a pattern match, or it gave the GPU too much to draw"))
    }
}
