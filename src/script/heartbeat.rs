//! The time limit. It counts processor time, so that a busy machine cannot set it off.

use std::num::NonZero;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use cpu_time::{ProcessTime, ThreadTime};

use crate::report::{Diagnostic, Limit, Limits, Site};

/// How far past its limit a script has to notice it, before it counts as stuck.
const GRACE: Duration = Duration::from_millis(1500);
/// The processor's clocks take a system call to read, so the hook reads them only this often.
const READING_INTERVAL: Duration = Duration::from_millis(20);
/// Waiting takes no processor time, so a hang is stopped after this many times the limit on the wall clock.
const BACKSTOP: u32 = 10;
const SHORTEST_BACKSTOP: Duration = Duration::from_secs(60);
/// A longer gap between two looks by the watcher means that the whole process was suspended.
const LONGEST_GAP: Duration = Duration::from_secs(1);

static CORES: LazyLock<u32> =
    LazyLock::new(|| std::thread::available_parallelism().map_or(1, NonZero::get) as u32);

/// A script's allowance of time, shared with whichever thread watches over it.
///
/// The hook stops Lua code that has used it up. It cannot stop a long pattern match, a finaliser or
/// the GPU, and for those another thread asks [`Heartbeat::stall`]. All else is for the script's thread.
#[derive(Clone, Debug, Default)]
pub struct Heartbeat(Arc<Mutex<Pulse>>);

#[derive(Debug, Default)]
struct Pulse {
    account: Option<Account>,
    site: Option<Site>,
}

#[derive(Debug)]
struct Account {
    allowed: Duration,
    /// What [`Heartbeat::extend`] cannot go beyond.
    most_allowed: Duration,
    /// What had been spent at `settled`.
    spent: Duration,
    settled: Reading,
    is_drawing: bool,
    /// The wall-clock time that the watcher has seen pass, and when it last looked.
    watched: (Duration, Instant),
}

#[derive(Clone, Copy, Debug)]
struct Reading {
    wall: Instant,
    /// The processor time of the thread that took the reading.
    thread: Duration,
    process: Duration,
}

impl Reading {
    fn now() -> Self {
        Self {
            wall: Instant::now(),
            thread: ThreadTime::try_now().map_or(Duration::ZERO, |time| time.as_duration()),
            process: ProcessTime::try_now().map_or(Duration::ZERO, |time| time.as_duration()),
        }
    }
}

impl Account {
    fn new(limit: Duration, now: Reading) -> Self {
        Self {
            allowed: limit,
            most_allowed: limit * Heartbeat::EXTENSIONS,
            spent: Duration::ZERO,
            settled: now,
            is_drawing: false,
            watched: (Duration::ZERO, now.wall),
        }
    }

    /// This script's part of the process's time since `settled`. A software rasteriser works on
    /// all cores, so drawing costs what it would take on them if they had nothing else to do.
    fn share(&self, now: Reading, scripts: u32, cores: u32) -> Duration {
        let sharers = scripts.max(if self.is_drawing { cores } else { 1 });
        (now.process.saturating_sub(self.settled.process) / sharers)
            .min(now.wall - self.settled.wall)
    }

    fn settle(&mut self, now: Reading, scripts: u32, cores: u32) {
        let own = now.thread.saturating_sub(self.settled.thread);
        self.spent += if self.is_drawing { own.max(self.share(now, scripts, cores)) } else { own };
        self.settled = now;
    }

    fn settle_now(&mut self) {
        self.settle(Reading::now(), ScriptThread::count(), *CORES);
    }

    /// For the watcher, which cannot read the clock of the script's thread, and goes by its share.
    fn is_stuck(&mut self, now: Reading, limit: Duration, scripts: u32, cores: u32) -> bool {
        let (waited, last_look) = self.watched;
        self.watched = (waited + (now.wall - last_look).min(LONGEST_GAP), now.wall);
        self.spent + self.share(now, scripts, cores) > self.allowed + GRACE
            || self.watched.0 > (limit * BACKSTOP).max(SHORTEST_BACKSTOP)
    }
}

/// Counts a thread among those that run scripts, until it ends.
struct ScriptThread;

static SCRIPT_THREADS: AtomicU32 = AtomicU32::new(0);

impl ScriptThread {
    fn enrol() {
        thread_local! {
            static THIS: ScriptThread = {
                SCRIPT_THREADS.fetch_add(1, Ordering::Relaxed);
                ScriptThread
            };
        }
        _ = THIS.try_with(|_| ());
    }

    fn count() -> u32 {
        SCRIPT_THREADS.load(Ordering::Relaxed)
    }
}

impl Drop for ScriptThread {
    fn drop(&mut self) {
        SCRIPT_THREADS.fetch_sub(1, Ordering::Relaxed);
    }
}

impl Heartbeat {
    /// A test case may draw many frames, and gets this many times the limit for all of them.
    const EXTENSIONS: u32 = 4;

    fn pulse(&self) -> MutexGuard<'_, Pulse> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `work` against a limit.
    pub fn timed<R>(&self, limit: Duration, work: impl FnOnce() -> R) -> R {
        self.start(limit);
        let result = work();
        self.stop();
        result
    }

    pub fn start(&self, limit: Duration) {
        ScriptThread::enrol();
        self.pulse().account = Some(Account::new(limit, Reading::now()));
    }

    pub fn stop(&self) {
        self.pulse().account = None;
    }

    /// Gives a new frame its own time.
    pub fn extend(&self, limit: Duration) {
        if let Some(account) = &mut self.pulse().account {
            account.settle_now();
            account.allowed = (account.spent + limit).min(account.most_allowed);
            account.watched.0 = Duration::ZERO;
        }
    }

    /// Runs `work`, which waits for the GPU, and charges the script for the driver's threads too.
    pub fn drawing<R>(&self, work: impl FnOnce() -> R) -> R {
        let set_drawing = |is_drawing| {
            if let Some(account) = &mut self.pulse().account {
                account.settle_now();
                account.is_drawing = is_drawing;
            }
        };
        set_drawing(true);
        let result = work();
        set_drawing(false);
        result
    }

    /// For any thread. No script is charged more than the time that has passed on the wall clock.
    pub fn may_be_overdue(&self) -> bool {
        let pulse = self.pulse();
        pulse.account.as_ref().is_some_and(|it| it.spent + it.settled.wall.elapsed() > it.allowed)
    }

    pub fn is_overdue(&self) -> bool {
        self.pulse().account.as_mut().is_some_and(|account| {
            if account.settled.wall.elapsed() > READING_INTERVAL {
                account.settle_now();
            }
            account.spent > account.allowed
        })
    }

    /// Notes where the script is, for reports that have no call stack to go by.
    pub fn visit(&self, site: Site) {
        self.pulse().site = Some(site);
    }

    /// The last place that the script was seen.
    pub fn last_site(&self) -> Option<Site> {
        self.pulse().site.clone()
    }

    /// The report for a script that is stuck where it cannot be stopped. Ask several times a second.
    pub fn stall(&self, limits: &Limits) -> Option<Diagnostic> {
        let mut pulse = self.pulse();
        let account = pulse.account.as_mut()?;
        if !account.is_stuck(Reading::now(), limits.time(), ScriptThread::count(), *CORES) {
            return None;
        }
        let place = pulse.site.as_ref().map_or("the script", |site| &site.file);
        let diagnostic =
            Diagnostic::error("limit", format!("{place} {}", limits.exceeded(Limit::Time)));
        Some(diagnostic.with_help("it was stuck in one call, such as a pattern match, or it gave the GPU too much to draw"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIMIT: Duration = Duration::from_secs(8);

    /// A new account, and a way to make readings from seconds since then.
    fn open() -> (Account, impl Fn(u64, u64, u64) -> Reading) {
        let start = Instant::now();
        let reading = move |wall, thread, process| Reading {
            wall: start + Duration::from_secs(wall),
            thread: Duration::from_secs(thread),
            process: Duration::from_secs(process),
        };
        (Account::new(LIMIT, reading(0, 0, 0)), reading)
    }

    #[test]
    fn a_script_pays_for_its_own_thread_and_for_its_drawing_on_idle_cores() {
        let (mut account, reading) = open();
        account.settle(reading(30, 2, 20), 1, 4);
        assert_eq!(account.spent.as_secs(), 2);
        account.is_drawing = true;
        account.settle(reading(60, 3, 32), 1, 4);
        assert_eq!(account.spent.as_secs(), 2 + 12 / 4);
    }

    #[test]
    fn the_watcher_does_not_blame_a_script_for_other_jobs() {
        let (mut account, reading) = open();
        assert!(!account.is_stuck(reading(20, 0, 40), LIMIT, 8, 2));
        assert!(account.is_stuck(reading(40, 0, 80), LIMIT, 8, 2));
    }

    #[test]
    fn a_hang_meets_the_backstop_and_a_suspension_does_not() {
        let (mut account, reading) = open();
        let stopped = (1..).find(|&wall| account.is_stuck(reading(wall, 0, 0), LIMIT, 1, 2));
        assert_eq!(stopped, Some(81));

        let (mut account, reading) = open();
        assert!(!account.is_stuck(reading(3600, 0, 0), LIMIT, 1, 2));
    }
}
