//! Expressions: which names they use, and what is known of their values.

use std::rc::Rc;

use glua_parser::{
    BinaryOperator, LuaAstNode, LuaExpr, LuaIndexExpr, LuaIndexKey, LuaLiteralExpr,
    LuaLiteralToken, LuaTableExpr, UnaryOperator,
};

use super::{DEEPEST, Reader, Value};
use crate::api::{Realms, Space};
use crate::inspect::check::facts::{Name, Role};

/// No library of the game's lies deeper than `math.ease.InBack`.
const MOST_DOTS: usize = 2;
const GAMEMODE_NAMES: [&str; 3] = ["GAMEMODE_NAME", "GAMEMODE.Name", "GAMEMODE.FolderName"];

pub fn join(owner: &str, key: &str) -> Rc<str> {
    match owner {
        "_G" => key.into(),
        "GM" => format!("GAMEMODE.{key}").into(),
        _ => format!("{owner}.{key}").into(),
    }
}

pub fn literal(literal: &LuaLiteralExpr) -> Value {
    match literal.get_literal() {
        Some(LuaLiteralToken::String(text)) => Value::Text(text.get_value().into()),
        _ => Value::Unknown,
    }
}

impl Reader<'_> {
    pub(super) fn expressions(&mut self, list: impl Iterator<Item = LuaExpr>) -> Vec<Value> {
        list.map(|expression| self.expression(Some(expression), Role::Read)).collect()
    }

    /// Reads an expression whose value is put to `role`.
    pub(super) fn expression(&mut self, expression: Option<LuaExpr>, role: Role) -> Value {
        let Some(expression) = expression else { return Value::Unknown };
        let value = self.evaluate(&expression);
        match &value {
            Value::Global(path) => {
                // To pass a local on is no new use of the global that it was given.
                let is_alias = matches!(&expression, LuaExpr::NameExpr(variable)
                    if self.local(&variable.get_name_text().unwrap_or_default()).is_some());
                if !is_alias || role != Role::Read {
                    let line = self.line(&expression);
                    self.note_use(Name::new(Space::Global, path.clone()), role, line);
                }
                if GAMEMODE_NAMES.contains(&&**path) {
                    return Value::GamemodeName;
                }
            }
            Value::Field(key) if role == Role::Tested => {
                self.note_use(Name::new(Space::Method, key.clone()), role, self.line(&expression));
            }
            _ => {}
        }
        value
    }

    pub(super) fn deeper<R: Default>(&mut self, read: impl FnOnce(&mut Self) -> R) -> R {
        if self.depth == DEEPEST {
            self.facts.is_partial = true;
            return R::default();
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    /// Like [`Reader::expression`], but a global is left for the caller to note, since a field may follow.
    fn evaluate(&mut self, expression: &LuaExpr) -> Value {
        self.deeper(|reader| match expression {
            LuaExpr::NameExpr(variable) => {
                let name = variable.get_name_text().unwrap_or_default();
                reader.local(&name).cloned().unwrap_or_else(|| Value::Global((*name).into()))
            }
            LuaExpr::IndexExpr(field) => reader.field(field),
            LuaExpr::CallExpr(call) => reader.call(call),
            LuaExpr::ParenExpr(inner) => {
                inner.get_expr().map_or(Value::Unknown, |inner| reader.evaluate(&inner))
            }
            LuaExpr::LiteralExpr(written) => {
                let value = literal(written);
                if let Value::Text(text) = &value {
                    reader.note_word(text);
                }
                value
            }
            other => {
                reader.compound(other);
                Value::Unknown
            }
        })
    }

    /// The expressions whose value is never followed.
    fn compound(&mut self, expression: &LuaExpr) {
        match expression {
            LuaExpr::TableExpr(table) => self.table(table),
            LuaExpr::ClosureExpr(function) => {
                self.function(Some(function.clone()), false, Realms::BOTH)
            }
            LuaExpr::UnaryExpr(unary) => match unary.get_op_token().map(|token| token.get_op()) {
                Some(UnaryOperator::OpNot) => _ = self.condition(unary.get_expr()),
                _ => _ = self.expression(unary.get_expr(), Role::Read),
            },
            LuaExpr::BinaryExpr(binary) => {
                let (left, right) = binary.get_exprs().unzip();
                match binary.get_op_token().map(|token| token.get_op()) {
                    Some(operator @ (BinaryOperator::OpAnd | BinaryOperator::OpOr)) => {
                        let (holds, fails) = self.condition(left);
                        self.scoped(|reader| {
                            reader.assume(if operator == BinaryOperator::OpAnd {
                                &holds
                            } else {
                                &fails
                            });
                            reader.expression(right, Role::Read);
                        });
                    }
                    Some(BinaryOperator::OpEq | BinaryOperator::OpNe) => {
                        _ = self.equality(left, right)
                    }
                    _ => _ = self.expressions(left.into_iter().chain(right)),
                }
            }
            _ => {}
        }
    }

    fn field(&mut self, field: &LuaIndexExpr) -> Value {
        let owner = field.get_prefix_expr().map_or(Value::Unknown, |owner| self.evaluate(&owner));
        let key = self.key(field);
        self.facts.fields.extend(key.clone());
        if let Value::Global(path) = owner {
            match &key {
                Some(key) if path.matches('.').count() < MOST_DOTS => {
                    return Value::Global(join(&path, key));
                }
                _ => self.note_use(Name::new(Space::Global, path), Role::Indexed, self.line(field)),
            }
        }
        key.map_or(Value::Unknown, Value::Field)
    }

    pub(super) fn key(&mut self, field: &LuaIndexExpr) -> Option<Rc<str>> {
        let key = field.get_index_key().or_else(|| field.children().nth(1).map(LuaIndexKey::Expr));
        self.key_text(key?)
    }

    fn key_text(&mut self, key: LuaIndexKey) -> Option<Rc<str>> {
        match key {
            LuaIndexKey::Name(name) => Some(name.get_name_text().into()),
            LuaIndexKey::String(text) => {
                let text = text.get_value().into();
                self.note_word(&text);
                Some(text)
            }
            LuaIndexKey::Expr(computed) => {
                self.expression(Some(computed), Role::Read);
                None
            }
            LuaIndexKey::Integer(_) | LuaIndexKey::Idx(_) => None,
        }
    }

    fn table(&mut self, table: &LuaTableExpr) {
        for field in table.get_fields() {
            let key = field.is_assign_field().then(|| field.get_field_key()).flatten();
            let key = key.and_then(|key| self.key_text(key));
            self.facts.definitions.extend(key.map(|key| Name::new(Space::Method, key)));
            self.expression(field.children().last(), Role::Read);
        }
    }

    fn note_word(&mut self, text: &Rc<str>) {
        if !text.contains(char::is_whitespace) {
            self.facts.words.push(text.clone());
        }
    }
}
