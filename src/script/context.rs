//! What native functions share: the services, the time limit, and the way that a fault is raised.
//!
//! Walking the call stack is slow, so `frames` is lazy wherever it is a parameter.

use std::cell::{Cell, RefCell};

use super::frames::{Frame, caller, origin, traceback};
use super::heartbeat::Heartbeat;
use super::stack::Anchors;
use crate::content::GameScripts;
use crate::engine::Fault;
use crate::report::{Diagnostic, Error, Limit, Site};
use crate::services::Services;

/// How many calls of native functions pass between two notes of where the script is.
const CALLS_PER_VISIT: u32 = 1024;

pub struct Context {
    pub services: RefCell<Services>,
    /// Where the metatables of the realm that is running start among the anchors'.
    pub first_metatable: Cell<usize>,
    pub game_scripts: GameScripts,
    pub anchors: Anchors,
    pub heartbeat: Heartbeat,
    pub calls: Cell<u32>,
    /// In bytes: the collector waits for this much.
    pub least_garbage: usize,
    /// Set from a fatal fault until the host has regained control.
    pub halted: Cell<bool>,
    pub host_error: Cell<Option<Error>>,
}

impl Context {
    pub fn is_halted(&self) -> bool {
        self.halted.get()
    }

    /// Runs a binding's body, which never calls back into Lua.
    #[inline]
    pub fn with_services<R, F: Iterator<Item = Frame>>(
        &self,
        binding: &str,
        frames: impl Fn() -> F,
        body: impl FnOnce(&mut Services) -> R,
    ) -> Result<R, Fault> {
        let mut services = self.services.try_borrow_mut().map_err(|_| "the engine is busy")?;
        if let Some(trace) = &mut services.engine.recorder.stream.trace {
            trace.begin_call();
        }
        let result = body(&mut services);
        if let Some(trace) = &mut services.engine.recorder.stream.trace {
            trace.end_call(|| origin(binding, frames()));
        }
        services.report_notices(|| caller(frames()));
        Ok(result)
    }

    pub fn out_of_memory(&self) -> Fault {
        let services = self.services.try_borrow();
        Fault::Fatal(services.map_or_else(
            |_| "ran out of memory".to_owned(),
            |services| services.limits.exceeded(Limit::Memory),
        ))
    }

    pub fn visit(&self, site: Option<Site>) {
        if let Some(site) = site {
            self.heartbeat.visit(site);
        }
    }

    /// Now and then notes where the script is, in case it gets stuck.
    #[inline]
    pub fn count_call(&self, site: impl FnOnce() -> Option<Site>) {
        self.calls.set(self.calls.get().wrapping_add(1));
        if self.calls.get().is_multiple_of(CALLS_PER_VISIT) {
            self.visit(site());
        }
    }

    /// Called by the hook, between instructions.
    pub fn tick(&self, frames: impl Iterator<Item = Frame>) -> Result<(), Fault> {
        if self.is_halted() {
            return Err(Fault::Fatal(String::new()));
        }
        self.visit(caller(frames));
        match self.heartbeat.is_overdue() {
            true => Err(Fault::Fatal(self.services.borrow().limits.exceeded(Limit::Time))),
            false => Ok(()),
        }
    }

    /// The string that a fault is raised as. A fatal one is reported here, while its stack still stands.
    pub fn describe(&self, fault: Fault, frames: impl Iterator<Item = Frame>) -> String {
        match fault {
            Fault::Error(message) => {
                return caller(frames)
                    .map_or_else(|| message.clone(), |site| format!("{site}: {message}"));
            }
            Fault::Fatal(_) if self.is_halted() => {}
            Fault::Fatal(message) => self.report_halt(message, &frames.collect::<Vec<_>>()),
            Fault::Host(error) => self.host_error.set(Some(error)),
        }
        self.halted.set(true);
        "the script was stopped".to_owned()
    }

    pub fn report_halt(&self, message: String, frames: &[Frame]) {
        let site = frames.iter().find_map(Frame::site).or_else(|| self.heartbeat.last_site());
        let mut diagnostic = Diagnostic::error("limit", format!("the script {message}")).at(site);
        diagnostic.traceback = traceback(frames);
        self.services.borrow_mut().diagnostics.report(diagnostic);
    }
}
