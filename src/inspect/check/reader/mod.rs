//! Reads a script's syntax tree into [`Facts`]. This file has the statements and their scopes.

mod calls;
mod conditions;
mod expressions;

use std::rc::Rc;

use glua_parser::{
    LuaAstNode, LuaBlock, LuaClosureExpr, LuaExpr, LuaIfStat, LuaLanguageLevel, LuaNameToken,
    LuaNonStdSymbol, LuaNonStdSymbolSet, LuaParser, LuaStat, LuaVarExpr, ParserConfig,
};
use rustc_hash::FxHashMap;

use super::facts::{Context, Facts, Name, Role, Use};
use crate::api::{Index, Realms, Space};
use conditions::Assumption;

/// LuaJIT bounds all nesting but that of chains like `a + b + c`.
const DEEPEST: usize = 1000;
/// The tables that the game hands to a file, for it to fill with hooks.
const HOOK_OWNERS: [&str; 7] = ["GM", "GAMEMODE", "ENT", "SWEP", "EFFECT", "TOOL", "PANEL"];

/// `text` must compile.
pub fn read(text: &str, index: &Index) -> Facts {
    use LuaNonStdSymbol::*;
    let mut symbols = LuaNonStdSymbolSet::new();
    symbols.extends(vec![
        DoubleSlash,
        SlashStar,
        DoublePipe,
        DoubleAmp,
        Exclamation,
        NotEqual,
        Continue,
    ]);
    let config =
        ParserConfig::new(LuaLanguageLevel::LuaJIT, None, Default::default(), symbols, false);
    // Dropping a tree recurses, and a chain can make it half as deep as the text is long.
    let room = (32 << 20) + 128 * text.len();
    stacker::maybe_grow(room, room, || {
        let tree = LuaParser::parse(text, config);
        let mut reader = Reader {
            index,
            facts: Facts { is_partial: tree.has_syntax_errors(), ..Facts::default() },
            line_ends: text.match_indices('\n').map(|(at, _)| at).collect(),
            locals: FxHashMap::default(),
            declared: Vec::new(),
            context: Context { realms: Realms::BOTH, guard: None, function: 0 },
            functions: 0,
            module: None,
            depth: 0,
        };
        reader.block(tree.get_chunk_node().get_block());
        reader.facts
    })
}

/// As much as the source tells of a value.
#[derive(Clone, Debug, Default)]
enum Value {
    #[default]
    Unknown,
    /// A global, or a field of one.
    Global(Rc<str>),
    /// This field of some other table.
    Field(Rc<str>),
    Text(Rc<str>),
    /// The result of one of [`Facts::player_fetches`].
    Player(usize),
    GamemodeName,
}

struct Reader<'a> {
    index: &'a Index,
    facts: Facts,
    line_ends: Vec<usize>,
    /// The locals in scope. The last of a name hides the others.
    locals: FxHashMap<Rc<str>, Vec<Value>>,
    /// Their names, in the order of their declarations.
    declared: Vec<Rc<str>>,
    context: Context,
    functions: usize,
    /// The table in which `module` has put the file's globals.
    module: Option<Rc<str>>,
    depth: usize,
}

impl Reader<'_> {
    fn line(&self, node: &impl LuaAstNode) -> u32 {
        self.line_at(node.get_position().into())
    }

    fn line_at(&self, offset: usize) -> u32 {
        self.line_ends.partition_point(|&end| end < offset) as u32 + 1
    }

    fn note_use(&mut self, name: Name, role: Role, line: u32) {
        self.facts.uses.push(Use { name, role, class: None, line, context: self.context });
    }

    fn declare(&mut self, name: &str, value: Value) {
        let name = Rc::<str>::from(name);
        let shadowed = self.locals.entry(name.clone()).or_insert_with(|| {
            self.facts.locals.push(name.clone());
            Vec::new()
        });
        shadowed.push(value);
        self.declared.push(name);
    }

    fn declare_unknown(&mut self, names: impl IntoIterator<Item = LuaNameToken>) {
        for name in names {
            self.declare(name.get_name_text(), Value::Unknown);
        }
    }

    fn local(&mut self, name: &str) -> Option<&mut Value> {
        self.locals.get_mut(name)?.last_mut()
    }

    /// Takes back the locals and the assumptions that `read` makes.
    fn scoped<R>(&mut self, read: impl FnOnce(&mut Self) -> R) -> R {
        let (context, declared) = (self.context, self.declared.len());
        let result = read(self);
        for name in self.declared.drain(declared..) {
            self.locals.get_mut(&name).and_then(Vec::pop);
        }
        self.context = context;
        result
    }

    /// Reads statements in the current scope. Returns whether they always leave it early.
    fn block(&mut self, block: Option<LuaBlock>) -> bool {
        let (entry, mut leaves) = (self.context, false);
        for statement in block.iter().flat_map(LuaBlock::get_stats) {
            // A `goto` may bring anything that was turned away above.
            if matches!(statement, LuaStat::LabelStat(_)) {
                (self.context, leaves) = (entry, false);
            }
            leaves |= self.statement(statement);
        }
        leaves
    }

    fn statement(&mut self, statement: LuaStat) -> bool {
        match statement {
            LuaStat::LocalStat(local) => {
                let mut values = self.expressions(local.get_value_exprs()).into_iter();
                for name in local.get_local_name_list().filter_map(|name| name.get_name_token()) {
                    self.declare(name.get_name_text(), values.next().unwrap_or_default());
                }
            }
            LuaStat::LocalFuncStat(local) => {
                self.declare_unknown(local.get_local_name().and_then(|name| name.get_name_token()));
                self.function(local.get_closure(), false, Realms::BOTH);
            }
            LuaStat::FuncStat(definition) => {
                let target = definition.get_func_name();
                let is_method = matches!(&target, Some(LuaVarExpr::IndexExpr(field))
                    if field.get_index_token().is_some_and(|token| token.is_colon()));
                let realms = target.map_or(Realms::BOTH, |target| self.assign(&target, true));
                self.function(definition.get_closure(), is_method, realms);
            }
            LuaStat::AssignStat(assignment) => {
                let (targets, values) = assignment.get_var_and_expr_list();
                self.expressions(values.into_iter());
                targets.iter().for_each(|target| _ = self.assign(target, false));
            }
            LuaStat::CallExprStat(statement) => {
                let Some(call) = statement.get_call_expr() else { return false };
                self.call(&call);
                return call.is_error();
            }
            LuaStat::IfStat(branches) => return self.branches(&branches),
            LuaStat::DoStat(body) => return self.scoped(|reader| reader.block(body.get_block())),
            LuaStat::WhileStat(repetition) => self.scoped(|reader| {
                let (holds, _) = reader.condition(repetition.get_condition_expr());
                reader.assume(&holds);
                reader.block(repetition.get_block());
            }),
            LuaStat::RepeatStat(repetition) => self.scoped(|reader| {
                reader.block(repetition.get_block());
                reader.condition(repetition.get_condition_expr());
            }),
            LuaStat::ForStat(repetition) => self.scoped(|reader| {
                reader.expressions(repetition.get_iter_expr());
                reader.declare_unknown(repetition.get_var_name());
                reader.block(repetition.get_block());
            }),
            LuaStat::ForRangeStat(repetition) => self.scoped(|reader| {
                reader.expressions(repetition.get_expr_list());
                reader.declare_unknown(repetition.get_var_name_list());
                reader.block(repetition.get_block());
            }),
            LuaStat::ReturnStat(result) => {
                self.expressions(result.get_expr_list());
                return true;
            }
            LuaStat::BreakStat(_) | LuaStat::GotoStat(_) => return true,
            LuaStat::LabelStat(_) | LuaStat::EmptyStat(_) | LuaStat::GlobalStat(_) => {}
        }
        false
    }

    /// What follows an `if` may assume whatever holds in each branch that does not leave.
    fn branches(&mut self, statement: &LuaIfStat) -> bool {
        let others = statement.get_else_if_clause_list();
        let tested = std::iter::once((statement.get_condition_expr(), statement.get_block()))
            .chain(others.map(|clause| (clause.get_condition_expr(), clause.get_block())));
        let mut onward: Option<Assumption> = None;
        let mut go_on = |way: Assumption| {
            onward = Some(onward.take().map_or(way.clone(), |other| other.common_with(way)));
        };
        self.scoped(|reader| {
            let mut untaken = Assumption::default();
            for (condition, block) in tested {
                let (holds, fails) = reader.condition(condition);
                let leaves = reader.scoped(|reader| {
                    reader.assume(&holds);
                    reader.block(block)
                });
                if !leaves {
                    go_on(untaken.clone().and(holds));
                }
                reader.assume(&fails);
                untaken = untaken.and(fails);
            }
            if !reader.block(statement.get_else_clause().and_then(|clause| clause.get_block())) {
                go_on(untaken);
            }
        });
        onward.inspect(|onward| self.assume(onward)).is_none()
    }

    /// `realms` are those in which something may call it.
    fn function(&mut self, function: Option<LuaClosureExpr>, is_method: bool, realms: Realms) {
        let Some(function) = function else { return };
        self.scoped(|reader| {
            reader.functions += 1;
            reader.context.function = reader.functions;
            reader.context.realms = reader.context.realms & realms;
            if is_method {
                reader.declare("self", Value::Unknown);
            }
            let parameters =
                function.get_params_list().into_iter().flat_map(|list| list.get_params());
            reader.declare_unknown(parameters.filter_map(|name| name.get_name_token()));
            reader.block(function.get_block());
        });
    }

    /// Returns the realms in which the game calls the target, if it is a hook.
    fn assign(&mut self, target: &LuaVarExpr, is_function: bool) -> Realms {
        let field = match target {
            LuaVarExpr::IndexExpr(field) => field,
            LuaVarExpr::NameExpr(variable) => {
                self.assign_variable(&variable.get_name_text().unwrap_or_default());
                return Realms::BOTH;
            }
        };
        let owner = field.get_prefix_expr();
        let owner_name = match &owner {
            Some(LuaExpr::NameExpr(variable)) => variable.get_name_text().unwrap_or_default(),
            _ => Default::default(),
        };
        let (owner, key) = (self.expression(owner, Role::Indexed), self.key(field));
        let Some(key) = key else { return Realms::BOTH };
        self.facts.definitions.push(Name::new(Space::Method, key.clone()));
        if let Value::Global(owner) = owner {
            self.facts.definitions.push(Name::new(Space::Global, expressions::join(&owner, &key)));
        }
        if !is_function || !HOOK_OWNERS.contains(&&*owner_name) {
            return Realms::BOTH;
        }
        let owner_name = if owner_name == "GAMEMODE" { "GM" } else { &owner_name };
        self.handle_hook(format!("{owner_name}:{key}"), Role::Handled, self.line(field))
    }

    fn assign_variable(&mut self, name: &str) {
        match self.local(name).map(std::mem::take) {
            Some(Value::Player(fetch)) => self.facts.player_fetches[fetch].is_refreshed = true,
            Some(_) => {}
            None => {
                let member = self.module.as_ref().map(|module| expressions::join(module, name));
                let globals = member.into_iter().chain([name.into()]);
                self.facts.definitions.extend(globals.map(|path| Name::new(Space::Global, path)));
                self.facts
                    .definitions
                    .extend(self.module.as_ref().map(|_| Name::new(Space::Method, name)));
            }
        }
    }

    /// Returns the realms in which the game calls it.
    fn handle_hook(&mut self, hook: String, role: Role, line: u32) -> Realms {
        let realms = self.index.find(Space::Hook, &hook).map_or(Realms::BOTH, |known| known.realms);
        self.note_use(Name::new(Space::Hook, hook), role, line);
        realms
    }
}
