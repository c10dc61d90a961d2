//! The databases behind `sql`: SQLite in memory, one for each realm, with no way to reach a file.

use std::sync::atomic::{AtomicU64, Ordering};

use rusqlite::fallible_iterator::FallibleIterator;
use rusqlite::functions::FunctionFlags;
use rusqlite::hooks::{AuthAction, AuthContext, Authorization};
use rusqlite::limits::Limit as SqliteLimit;
pub use rusqlite::types::Value;
use rusqlite::types::ValueRef;
use rusqlite::{Batch, Connection, params_from_iter};

use crate::report::{Limit, Limits};

const PAGE_SIZE: usize = 4096;
/// How many of SQLite's instructions run between two looks at the time limit.
const INSTRUCTIONS_PER_LOOK: i32 = 10_000;
/// Those that only describe or tune the database. The others can name a folder, or lift a limit.
const ALLOWED_PRAGMAS: [&str; 12] = [
    "foreign_key_check",
    "foreign_key_list",
    "foreign_keys",
    "index_info",
    "index_list",
    "integrity_check",
    "journal_mode",
    "synchronous",
    "table_info",
    "table_list",
    "table_xinfo",
    "user_version",
];

/// Each column's name and value.
pub type Row = Vec<(String, Value)>;

/// The client's and the server's. Each is opened by its first query.
#[derive(Default)]
pub struct Databases([Option<Connection>; 2]);

pub struct Query<'a> {
    pub is_server: bool,
    /// Any number of statements.
    pub text: &'a str,
    pub parameters: Vec<Value>,
}

impl Databases {
    /// The rows of all the query's statements, or SQLite's complaint. It gives up once `is_overdue`.
    pub fn run(
        &mut self,
        query: Query,
        limits: &Limits,
        is_overdue: impl FnMut() -> bool + Send + 'static,
    ) -> Result<Vec<Row>, String> {
        let room = limits.get(Limit::Data);
        let connection = match &mut self.0[usize::from(query.is_server)] {
            Some(connection) => connection,
            unopened => unopened.insert(open(room).map_err(complaint)?),
        };
        connection.progress_handler(INSTRUCTIONS_PER_LOOK, Some(is_overdue)).map_err(complaint)?;

        let (mut found, mut size) = (Vec::new(), 0);
        let mut statements = Batch::new(connection, query.text);
        while let Some(mut statement) = statements.next().map_err(complaint)? {
            let names: Vec<_> = statement.column_names().map(str::to_owned).collect();
            let mut rows =
                statement.query(params_from_iter(&query.parameters)).map_err(complaint)?;
            while let Some(row) = rows.next().map_err(complaint)? {
                let mut cells = Row::new();
                for (column, name) in names.iter().enumerate() {
                    let value = owned(row.get_ref(column).map_err(complaint)?);
                    size += size_of::<(String, Value)>() + name.len() + length_of(&value);
                    cells.push((name.clone(), value));
                }
                limits.check(Limit::Data, size)?;
                found.push(cells);
            }
        }
        Ok(found)
    }

    /// A server that starts anew gets an empty one.
    pub fn forget_servers(&mut self) {
        self.0[1] = None;
    }
}

fn open(room: usize) -> rusqlite::Result<Connection> {
    let mut connection = Connection::open_in_memory()?;
    let pages = room / PAGE_SIZE;
    connection.execute_batch(&format!(
        "PRAGMA page_size = {PAGE_SIZE}; PRAGMA temp_store = MEMORY;
        PRAGMA max_page_count = {pages}; PRAGMA temp.max_page_count = {pages};
        PRAGMA hard_heap_limit = {}",
        // It is one limit for the process, whose test workers have two databases each.
        room.saturating_mul(32)
    ))?;
    // `VACUUM INTO` attaches its file, so this stops it too.
    connection.set_limit(SqliteLimit::SQLITE_LIMIT_ATTACHED, 0)?;
    connection.set_limit(SqliteLimit::SQLITE_LIMIT_LENGTH, room.try_into().unwrap_or(i32::MAX))?;
    connection.authorizer(Some(|context: AuthContext| match context.action {
        AuthAction::Attach { .. } => Authorization::Deny,
        AuthAction::Pragma { pragma_name, .. }
            if !ALLOWED_PRAGMAS.iter().any(|name| name.eq_ignore_ascii_case(pragma_name)) =>
        {
            Authorization::Ignore
        }
        _ => Authorization::Allow,
    }))?;

    // `ORDER BY random()` must come out the same in every run.
    let draws = AtomicU64::new(0);
    connection.create_scalar_function("random", 0, FunctionFlags::SQLITE_UTF8, move |_| {
        let step = draws.fetch_add(1, Ordering::Relaxed).wrapping_add(1);
        let mixed = step.wrapping_mul(0x9E37_79B9_7F4A_7C15);
        Ok((mixed ^ (mixed >> 31)).wrapping_mul(0xBF58_476D_1CE4_E5B9).cast_signed())
    })?;
    Ok(connection)
}

/// Lua's strings are bytes, so text that is not UTF-8 passes as a blob.
fn owned(value: ValueRef) -> Value {
    match value {
        ValueRef::Null => Value::Null,
        ValueRef::Integer(number) => Value::Integer(number),
        ValueRef::Real(number) => Value::Real(number),
        ValueRef::Text(bytes) | ValueRef::Blob(bytes) => Value::Blob(bytes.to_vec()),
    }
}

fn length_of(value: &Value) -> usize {
    if let Value::Blob(bytes) = value { bytes.len() } else { 0 }
}

/// In SQLite's own words, as the game gives them.
fn complaint(error: rusqlite::Error) -> String {
    match error {
        rusqlite::Error::SqlInputError { msg, .. }
        | rusqlite::Error::SqliteFailure(_, Some(msg)) => msg,
        error => error.to_string(),
    }
}
