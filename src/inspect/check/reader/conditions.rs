//! What a condition tells the code behind it: the realm, and which names exist.

use glua_parser::{BinaryOperator, LuaAstNode, LuaCallExpr, LuaExpr, UnaryOperator};

use super::{Reader, Value};
use crate::api::{Realms, Space};
use crate::inspect::check::facts::{Guard, Name, Premise, Role};

/// The functions that are true only of something that exists.
const EXISTENCE_TESTS: [&str; 3] = ["isfunction", "istable", "IsValid"];
/// A long chain of tests must not cost its square.
const MOST_PREMISES: usize = 16;

#[derive(Clone, Debug)]
pub struct Assumption {
    realms: Realms,
    premises: Vec<Premise>,
}

/// What may be assumed when a condition holds, and when it fails.
type Outcomes = (Assumption, Assumption);

impl Default for Assumption {
    fn default() -> Self {
        Self::in_realms(Realms::BOTH)
    }
}

impl Assumption {
    fn in_realms(realms: Realms) -> Self {
        Self { realms, premises: Vec::new() }
    }

    fn that(premise: Premise) -> Self {
        Self { realms: Realms::BOTH, premises: vec![premise] }
    }

    pub fn and(mut self, other: Self) -> Self {
        self.premises.extend(other.premises);
        self.premises.truncate(MOST_PREMISES);
        Self { realms: self.realms & other.realms, ..self }
    }

    /// `DarkRP or ULib` shows that the code is for another addon, though not for which.
    fn or(self, other: Self) -> Self {
        let realms = self.realms | other.realms;
        Self { realms, ..self.and(other) }
    }

    pub fn common_with(mut self, other: Self) -> Self {
        self.premises.retain(|premise| other.premises.contains(premise));
        Self { realms: self.realms | other.realms, ..self }
    }
}

impl Reader<'_> {
    /// Holds until the current scope ends.
    pub(super) fn assume(&mut self, assumption: &Assumption) {
        self.context.realms = self.context.realms & assumption.realms;
        for premise in &assumption.premises {
            let outer = self.context.guard.replace(self.facts.guards.len());
            self.facts.guards.push(Guard { premise: premise.clone(), outer });
        }
    }

    pub(super) fn condition(&mut self, condition: Option<LuaExpr>) -> Outcomes {
        self.deeper(|reader| match &condition {
            Some(LuaExpr::ParenExpr(inner)) => reader.condition(inner.get_expr()),
            Some(LuaExpr::UnaryExpr(unary))
                if unary.get_op_token().is_some_and(|it| it.get_op() == UnaryOperator::OpNot) =>
            {
                swap(reader.condition(unary.get_expr()))
            }
            Some(LuaExpr::BinaryExpr(binary)) => {
                let (left, right) = binary.get_exprs().unzip();
                match binary.get_op_token().map(|token| token.get_op()) {
                    Some(BinaryOperator::OpAnd) => {
                        let left = reader.condition(left);
                        let right = reader.condition_given(&left.0, right);
                        (left.0.and(right.0), left.1.common_with(right.1))
                    }
                    Some(BinaryOperator::OpOr) => {
                        let left = reader.condition(left);
                        let right = reader.condition_given(&left.1, right);
                        (left.0.or(right.0), left.1.and(right.1))
                    }
                    Some(BinaryOperator::OpEq) => reader.equality(left, right),
                    Some(BinaryOperator::OpNe) => swap(reader.equality(left, right)),
                    _ => reader.existence(condition),
                }
            }
            Some(LuaExpr::CallExpr(call)) if is_call_of(call, &EXISTENCE_TESTS) => {
                let tested = reader.tested_argument(call);
                (reader.outcomes_of(tested).0, Assumption::default())
            }
            _ => reader.existence(condition),
        })
    }

    fn condition_given(&mut self, given: &Assumption, condition: Option<LuaExpr>) -> Outcomes {
        self.scoped(|reader| {
            reader.assume(given);
            reader.condition(condition)
        })
    }

    fn existence(&mut self, tested: Option<LuaExpr>) -> Outcomes {
        let value = self.expression(tested, Role::Tested);
        self.outcomes_of(value)
    }

    fn tested_argument(&mut self, call: &LuaCallExpr) -> Value {
        let argument = call.get_args_list().and_then(|list| list.get_args().next());
        let value = self.expression(argument, Role::Tested);
        self.note_validity_test(&value);
        value
    }

    fn outcomes_of(&mut self, tested: Value) -> Outcomes {
        let name = match tested {
            Value::Global(path) if matches!(&*path, "SERVER" | "CLIENT") => {
                self.facts.tests_realm = true;
                let realms = if &*path == "SERVER" { Realms::SERVER } else { Realms::CLIENT };
                return (Assumption::in_realms(realms), Assumption::in_realms(!realms));
            }
            Value::Global(path) if &*path == "MENU_DLL" => {
                return (Assumption::in_realms(Realms::NONE), Assumption::default());
            }
            Value::Global(path) => Name::new(Space::Global, path),
            Value::Field(key) => Name::new(Space::Method, key),
            _ => return Outcomes::default(),
        };
        (Assumption::that(Premise::Exists(name)), Assumption::default())
    }

    pub(super) fn equality(&mut self, left: Option<LuaExpr>, right: Option<LuaExpr>) -> Outcomes {
        let is_word = |side: &Option<LuaExpr>, word: &str| matches!(side, Some(LuaExpr::LiteralExpr(literal)) if literal.syntax().text() == word);
        match (&left, &right) {
            _ if is_word(&right, "nil") || is_word(&right, "false") => swap(self.existence(left)),
            _ if is_word(&right, "true") => self.condition(left),
            (Some(LuaExpr::CallExpr(call)), _) if is_call_of(call, &["type"]) => {
                let tested = self.tested_argument(call);
                let outcomes = self.outcomes_of(tested);
                match self.expression(right, Role::Read) {
                    Value::Text(kind) if &*kind == "nil" => swap(outcomes),
                    _ => (outcomes.0, Assumption::default()),
                }
            }
            _ => match &self.expressions(left.into_iter().chain(right))[..] {
                [Value::GamemodeName, Value::Text(name)]
                | [Value::Text(name), Value::GamemodeName] => {
                    let other = (Assumption::that(Premise::OtherGamemode), Assumption::default());
                    if name.eq_ignore_ascii_case("sandbox") { swap(other) } else { other }
                }
                [player @ Value::Player(_), Value::Global(other)] if &**other == "NULL" => {
                    self.note_validity_test(player);
                    Outcomes::default()
                }
                _ => Outcomes::default(),
            },
        }
    }
}

fn swap((holds, fails): Outcomes) -> Outcomes {
    (fails, holds)
}

fn is_call_of(call: &LuaCallExpr, functions: &[&str]) -> bool {
    matches!(call.get_prefix_expr(), Some(LuaExpr::NameExpr(name))
        if name.get_name_text().is_some_and(|name| functions.contains(&&*name)))
}
