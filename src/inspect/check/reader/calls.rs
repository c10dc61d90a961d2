//! Calls, among them those whose arguments name a hook, a panel class or a file.

use glua_parser::{LuaAstToken, LuaCallExpr, LuaExpr, LuaIndexExpr};

use super::{Reader, Value, expressions};
use crate::api::{Realms, Space};
use crate::inspect::check::facts::{
    ConstantArgument, Guard, Name, PlayerFetch, Premise, Role, Use,
};

/// The methods that NULL has.
const VALIDITY_TESTS: [&str; 8] =
    ["IsValid", "IsPlayer", "IsNPC", "IsWeapon", "IsVehicle", "IsNextBot", "IsWorld", "EntIndex"];

impl Reader<'_> {
    pub(super) fn call(&mut self, call: &LuaCallExpr) -> Value {
        let mut arguments =
            call.get_args_list().into_iter().flat_map(|list| list.get_args()).peekable();
        let callee = match call.get_prefix_expr() {
            Some(LuaExpr::IndexExpr(method)) if call.is_colon_call() => self.method(&method),
            callee => self.expression(callee, Role::Called),
        };
        let Value::Global(function) = callee else {
            self.expressions(arguments);
            return Value::Unknown;
        };
        let line = self.line(call);
        let written = match arguments.peek() {
            Some(LuaExpr::LiteralExpr(literal)) => expressions::literal(literal),
            _ => Value::Unknown,
        };
        // These strings are uses, so they must not count as words that may define a name.
        match (&*function, written) {
            ("hook.Add", Value::Text(event)) => {
                let realms = self.handle_hook(format!("GM:{event}"), Role::Called, line);
                arguments.skip(1).for_each(|argument| self.callback(argument, realms));
            }
            ("hook.Remove", Value::Text(_)) => _ = self.expressions(arguments.skip(1)),
            ("vgui.Create", Value::Text(class)) => {
                self.note_use(Name::new(Space::Panel, class), Role::Called, line);
                self.expressions(arguments.skip(1));
            }
            _ => {
                let values = self.expressions(arguments);
                return self.result(&function, values.into_iter().next().unwrap_or_default(), line);
            }
        }
        Value::Unknown
    }

    fn callback(&mut self, argument: LuaExpr, realms: Realms) {
        match argument {
            LuaExpr::ClosureExpr(function) => self.function(Some(function), false, realms),
            other => _ = self.expression(Some(other), Role::Read),
        }
    }

    fn result(&mut self, function: &str, first: Value, line: u32) -> Value {
        match (function, first) {
            ("LocalPlayer", _) => {
                let fetch =
                    PlayerFetch { line, function: self.context.function, ..Default::default() };
                self.facts.player_fetches.push(fetch);
                return Value::Player(self.facts.player_fetches.len() - 1);
            }
            ("engine.ActiveGamemode", _) => return Value::GamemodeName,
            ("IsValid", first) => self.note_validity_test(&first),
            ("include", Value::Text(path)) => self.facts.includes.push((path, self.context)),
            ("vgui.Register" | "derma.DefineControl", Value::Text(class)) => {
                self.facts.definitions.push(Name::new(Space::Global, class.clone()));
                self.facts.definitions.push(Name::new(Space::Panel, class));
            }
            ("module", Value::Text(name)) => {
                self.facts.definitions.push(Name::new(Space::Global, name.clone()));
                (self.module, self.facts.has_own_environment) = (Some(name), true);
            }
            ("setfenv" | "module", _) => self.facts.has_own_environment = true,
            ("DEFINE_BASECLASS", _) => self.declare("BaseClass", Value::Unknown),
            (_, Value::Global(constant)) => {
                let argument = ConstantArgument { function: function.into(), constant, line };
                self.facts.constant_arguments.push(argument);
            }
            _ => {}
        }
        Value::Unknown
    }

    fn method(&mut self, method: &LuaIndexExpr) -> Value {
        let object = self.expression(method.get_prefix_expr(), Role::Indexed);
        let Some(token) = method.get_name_token() else { return Value::Unknown };
        let name = Name::new(Space::Method, token.get_name_text());
        let mut class = None;
        if let Value::Player(fetch) = object {
            class = Some("Player");
            match VALIDITY_TESTS.contains(&&*name.text) {
                true => self.note_validity_test(&object),
                false => self.facts.player_fetches[fetch].is_needed = true,
            }
        }
        self.facts.fields.push(name.text.clone());
        let line = self.line_at(token.get_position().into());
        let mut context = self.context;
        // The method of another addon's table is that addon's too.
        if let Value::Global(table) = object {
            let premise = Premise::Exists(Name::new(Space::Global, table));
            let outer = context.guard.replace(self.facts.guards.len());
            self.facts.guards.push(Guard { premise, outer });
        }
        self.facts.uses.push(Use { name, role: Role::Called, class, line, context });
        Value::Unknown
    }

    /// A test in another function comes too late: a NULL that was kept stays NULL.
    pub(super) fn note_validity_test(&mut self, tested: &Value) {
        if let &Value::Player(fetch) = tested {
            let fetch = &mut self.facts.player_fetches[fetch];
            fetch.is_checked |= fetch.function == self.context.function;
        }
    }
}
