/// The simulated time of the current frame.
#[derive(Clone, Copy, Debug)]
pub struct Clock {
    pub time: f64,
    pub frame_time: f64,
    pub frame_number: u32,
}

impl Clock {
    pub const RATE: f64 = 60.0;

    /// Moves on to the next frame, which is at `time`.
    pub fn advance(&mut self, time: f64) {
        if time > self.time {
            self.frame_time = time - self.time;
        }
        self.time = time;
        self.frame_number = self.frame_number.saturating_add(1);
    }

    /// The times of the frames after `self.time` up to `end`: on multiples of 1/60, then `end` itself.
    pub fn times_until(self, end: f64) -> impl Iterator<Item = f64> {
        // Keeps 0.1 s from becoming a frame at 6/60 and another a rounding error later.
        const SLACK: f64 = 1e-6;
        let first = ((self.time * Self::RATE + SLACK) as u64)
            .saturating_add(self.frame_number.min(1).into());
        let last = if end.is_finite() { (end * Self::RATE - SLACK).ceil() as u64 } else { 0 };
        (first..last).map(|frame| frame as f64 / Self::RATE).chain([end])
    }
}

impl Default for Clock {
    fn default() -> Self {
        Self { time: 0.0, frame_time: 1.0 / Self::RATE, frame_number: 0 }
    }
}

#[cfg(test)]
mod tests {
    use super::Clock;

    #[test]
    fn frames_fall_on_sixtieths_and_end_at_the_time_asked_for() {
        let times = |clock: Clock, end| clock.times_until(end).collect::<Vec<_>>();
        assert_eq!(times(Clock::default(), 0.0), [0.0]);
        assert_eq!(times(Clock::default(), 0.04), [0.0, 1.0 / 60.0, 2.0 / 60.0, 0.04]);
        assert_eq!(times(Clock::default(), 0.1).len(), 7);
        let later = Clock { time: 0.04, frame_number: 4, ..Clock::default() };
        assert_eq!(times(later, 0.06), [0.05, 0.06]);
        assert_eq!(times(later, 0.04), [0.04]);
    }
}
