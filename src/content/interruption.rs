//! Holds SIGINT and SIGTERM back for the moment in which a temporary file has a name.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

/// While this is set, a signal ends the process at once.
static MAY_END: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| Arc::new(AtomicBool::new(true)));
/// The signal that has come, or 0.
static PENDING: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);
static TURN: Mutex<()> = Mutex::new(());

/// Installs the handlers. That is for the command to do: a library leaves signals to its program.
pub fn watch() {
    for signal in [SIGINT, SIGTERM] {
        // Without them, a signal ends the process as it always does.
        _ = flag::register_usize(signal, Arc::clone(&PENDING), signal as usize)
            .and_then(|_| flag::register_conditional_default(signal, Arc::clone(&MAY_END)));
    }
}

/// Runs `work` to its end, one thread at a time. A signal that comes meanwhile acts afterwards.
pub fn deferred<R>(work: impl FnOnce() -> R) -> R {
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    set_may_end(false);
    let result = work();
    set_may_end(true);
    result
}

/// A handler sets `PENDING` and then reads `MAY_END`, so one of the two sides sees the other.
fn set_may_end(may_end: bool) {
    MAY_END.store(may_end, Ordering::SeqCst);
    if let signal @ 1.. = PENDING.load(Ordering::SeqCst) {
        _ = low_level::emulate_default_handler(signal as i32);
    }
}
