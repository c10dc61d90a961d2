//! Gives each thread of Mesa's software rasteriser a core of its own.
//!
//! On a small and busy machine, such as a CI runner, Linux hardly looks for an idle core when a thread
//! wakes. It then runs the rasteriser's threads one after the other, in about half of all short frames.

use std::fs;

use rustix::thread::{CpuSet, Pid, sched_getaffinity, sched_setaffinity};

/// The gain was measured on two cores. Larger machines are left to the scheduler.
const MOST_CORES: usize = 4;

pub fn spread_rasteriser() {
    spread("llvmpipe-");
}

/// A pool's threads are named by its prefix and their number. Whatever fails is left as it was.
fn spread(pool: &str) {
    let (cores, threads) = (allowed_cores(), Vec::from_iter(threads_of(pool)));
    // With fewer threads than cores, every process would crowd onto the first ones.
    let count = threads.iter().map(|&(_, number)| number + 1).max();
    if cores.len() > MOST_CORES || count != Some(cores.len()) {
        return;
    }
    for (thread, number) in threads {
        let mut own = CpuSet::new();
        own.set(cores[number]);
        _ = sched_setaffinity(Some(thread), &own);
    }
}

/// Those that the calling thread may run on.
fn allowed_cores() -> Vec<usize> {
    let allowed = sched_getaffinity(None).unwrap_or_default();
    (0..CpuSet::MAX_CPU).filter(|&core| allowed.is_set(core)).collect()
}

fn threads_of(pool: &str) -> impl Iterator<Item = (Pid, usize)> {
    fs::read_dir("/proc/self/task").into_iter().flatten().flatten().filter_map(move |task| {
        let name = fs::read_to_string(task.path().join("comm")).ok()?;
        let number = name.trim_end().strip_prefix(pool)?.parse().ok()?;
        Some((Pid::from_raw(task.file_name().to_str()?.parse().ok()?)?, number))
    })
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::thread;

    use super::*;

    /// Where each thread of a new pool may run, once it has been spread.
    fn cores_after_spreading(pool: &str, count: usize) -> Vec<Vec<usize>> {
        let barrier = Barrier::new(count + 1);
        let work = || {
            barrier.wait();
            barrier.wait();
            allowed_cores()
        };
        thread::scope(|scope| {
            let spawn = |number| {
                let builder = thread::Builder::new().name(format!("{pool}{number}"));
                builder.spawn_scoped(scope, work).unwrap()
            };
            let threads = Vec::from_iter((0..count).map(spawn));
            barrier.wait();
            spread(pool);
            barrier.wait();
            threads.into_iter().map(|thread| thread.join().unwrap()).collect()
        })
    }

    #[test]
    fn only_a_pool_with_one_thread_for_each_core_is_spread() {
        let cores = Vec::from_iter(allowed_cores().into_iter().take(MOST_CORES));
        let mut few = CpuSet::new();
        cores.iter().for_each(|&core| few.set(core));
        sched_setaffinity(None, &few).unwrap();

        let count = cores.len();
        assert_eq!(cores_after_spreading("matching-", count), Vec::from_iter(cores.chunks(1)));
        for (pool, count) in [("smaller-", count - 1), ("larger-", count + 1)] {
            assert_eq!(cores_after_spreading(pool, count), vec![cores.clone(); count]);
        }
        assert_eq!(allowed_cores(), cores);
    }
}
