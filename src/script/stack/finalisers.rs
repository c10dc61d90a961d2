//! Makes a script error of what a `__gc` metamethod raises. LuaJIT would drop it in silence.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Call, Results, State};
use crate::report::{Severity, Site};
use crate::script::frames::{LIBRARY, diagnose};

/// A script can have a finaliser only through `newproxy(true)`.
const WATCH: &str = r#"
local report, note = ...
local create = newproxy

jit.attach(report, "errfin")
function newproxy(prototype)
	if prototype == true then note() end
	return create(prototype)
end
"#;

impl State {
    pub(super) fn report_finalisers(&mut self) -> mlua::Result<()> {
        let last_proxy = Rc::new(RefCell::new(None));
        let noted = Rc::clone(&last_proxy);
        let note = move |call: &Call| {
            noted.replace(call.caller());
            Ok(Results::Pushed(0))
        };
        let report = move |call: &Call| {
            report(call, last_proxy.borrow().clone());
            Ok(Results::Pushed(0))
        };
        let report = self.create_function("__gc", Box::new(report))?;
        let note = self.create_function("newproxy", Box::new(note))?;
        self.lua.load(WATCH).set_name(format!("={LIBRARY}finalisers")).call((report, note))
    }
}

/// The finaliser's stack is gone by now, so an error without a position gets that of `last_proxy`.
fn report(call: &Call, last_proxy: Option<Site>) {
    let text = call.argument(1).with_bytes(|text| String::from_utf8_lossy(text).into_owned());
    let text = text.as_deref().unwrap_or("an error that is no string");
    let services = call.context.services.try_borrow_mut().ok();
    let Some(mut services) = services.filter(|_| !call.context.is_halted()) else { return };
    let error = diagnose(&services.diagnostics, Severity::Error, "script-error", text, &[]);
    services.diagnostics.report(match error.site {
        Some(_) => error.with_help("this happened in a `__gc` finaliser"),
        None => error.at(last_proxy).with_help(
            "this happened in a `__gc` finaliser; the line shown made the last object that can have one",
        ),
    });
}
