//! What native functions share: the engine, the time limit, and the wording of errors.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::heartbeat::Heartbeat;
use super::stack::{Call, Frame};
use crate::engine::{Engine, Fault};
use crate::report::{Diagnostic, Error, Limit, Severity, Site};
use crate::stream::Origin;

/// Starts the name of every chunk that is Frisket's own.
pub const LIBRARY: &str = "[frisket]/";
const LONGEST_TRACEBACK: usize = 12;

pub struct Context {
    pub engine: RefCell<Engine>,
    /// The client's metatables for userdata, by class, and then the server's.
    pub metatables: Vec<mlua::RegistryKey>,
    /// Where those of the realm that is running start.
    pub first_metatable: Cell<usize>,
    pub heartbeat: Heartbeat,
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
    pub fn with_engine<R>(
        &self,
        call: &Call,
        body: impl FnOnce(&mut Engine) -> R,
    ) -> Result<R, Fault> {
        let mut engine = self.engine.try_borrow_mut().map_err(|_| "the engine is busy")?;
        if let Some(trace) = &mut engine.stream.trace {
            trace.current = origin(call);
        }
        // A panic must not unwind into LuaJIT. None is known, but fonts go through other people's code.
        let result = catch_unwind(AssertUnwindSafe(|| body(&mut engine)));
        if !engine.notices.is_empty() {
            let site = call.caller();
            for notice in std::mem::take(&mut engine.notices) {
                engine.diagnostics.report(notice.at(site.clone()));
            }
        }
        result.map_err(|_| {
            Fault::Fatal(format!("internal error in {}; this is a bug in Frisket", call.name))
        })
    }

    /// Called by the hook, between instructions.
    pub fn tick(&self, call: &Call) -> Result<(), Fault> {
        if self.is_halted() {
            return Err(Fault::Fatal(String::new()));
        }
        if let Some(site) = call.caller() {
            self.heartbeat.visit(site);
        }
        match self.heartbeat.is_overdue() {
            true => Err(Fault::Fatal(self.engine.borrow().limits.exceeded(Limit::Time))),
            false => Ok(()),
        }
    }

    /// The string that a fault is raised as. A fatal one is reported here, while its stack still stands.
    pub fn describe(&self, call: &Call, fault: Fault) -> String {
        match fault {
            Fault::Error(message) => {
                return call
                    .caller()
                    .map_or_else(|| message.clone(), |site| format!("{site}: {message}"));
            }
            Fault::Fatal(_) if self.is_halted() => {}
            Fault::Fatal(message) => self.report_halt(message, &call.frames().collect::<Vec<_>>()),
            Fault::Host(error) => self.host_error.set(Some(error)),
        }
        self.halted.set(true);
        "the script was stopped".to_owned()
    }

    pub fn report_halt(&self, message: String, frames: &[Frame]) {
        let site = frames.iter().find_map(Frame::site).or_else(|| self.heartbeat.last_site());
        let mut diagnostic = Diagnostic::error("limit", format!("the script {message}")).at(site);
        diagnostic.traceback = traceback(frames);
        self.engine.borrow_mut().diagnostics.report(diagnostic);
    }
}

/// The script's line behind a call, and the function that this line named.
fn origin(call: &Call) -> Origin {
    let mut called = None;
    for (depth, frame) in call.frames().enumerate() {
        if let Some(site) = frame.site() {
            let direct = depth == 1;
            let name = called.filter(|_| !direct).unwrap_or_else(|| call.name.to_owned());
            return Origin { call: name.into(), site: Some(site), direct };
        }
        called = frame.function;
    }
    Origin { call: call.name.into(), site: None, direct: false }
}

/// Turns a Lua error's text into a diagnostic on the line that it blames.
pub fn diagnose(
    engine: &Engine,
    severity: Severity,
    rule: &'static str,
    text: &str,
    frames: &[Frame],
) -> Diagnostic {
    let mut site = frames.iter().find_map(Frame::site);
    let mut message = text;
    if let Some((chunk, line, rest)) = split_position(text) {
        // LuaJIT shortens a long name to its end.
        let names_it =
            |name: &str| chunk.strip_prefix("...").map_or(name == chunk, |end| name.ends_with(end));
        let on_stack = frames.iter().filter_map(Frame::site).map(|site| site.file);
        let compiled = engine.diagnostics.sources().map(|(name, _)| name.clone());
        if let Some(file) = on_stack.chain(compiled).find(|name| names_it(name)) {
            (site, message) = (Some(Site { file, line }), rest);
        } else if chunk.starts_with(LIBRARY) {
            message = rest;
        }
    }
    let mut diagnostic = Diagnostic::new(severity, rule, message).at(site);
    diagnostic.traceback = traceback(frames);
    if message.starts_with("attempt to call") && message.ends_with("(a nil value)") {
        diagnostic = diagnostic.with_help(
            "if the game has this function, Frisket lacks it; `frisket check` lists all such names",
        );
    }
    diagnostic
}

/// Splits `chunk:line: message`.
fn split_position(text: &str) -> Option<(&str, u32, &str)> {
    text.match_indices(": ").find_map(|(at, separator)| {
        let (chunk, line) = text[..at].rsplit_once(':')?;
        Some((chunk, line.parse().ok()?, &text[at + separator.len()..]))
    })
}

/// The script's frames in the game's format, with the function that the innermost one was calling.
fn traceback(frames: &[Frame]) -> Vec<String> {
    let Some(first) = frames.iter().position(|frame| frame.is_script) else { return Vec::new() };
    // Frisket calls hooks through variables of its own, whose names would only mislead.
    let name = |index: usize| {
        let is_named_by_script = frames.get(index + 1).is_some_and(|caller| caller.is_script);
        frames[index].function.as_deref().filter(|_| is_named_by_script)
    };
    let callee = first.checked_sub(1).and_then(name).map(|name| format!("{name} - [C]"));
    let script = (first..frames.len()).filter_map(|index| {
        Some(format!("{} - {}", name(index).unwrap_or("unknown"), frames[index].site()?))
    });
    callee.into_iter().chain(script).take(LONGEST_TRACEBACK).collect()
}
