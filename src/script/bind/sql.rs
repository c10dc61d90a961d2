//! What `lua/engine/libraries/sql.lua` is built on.

use super::host::Running;
use crate::api::Realm;
use crate::engine::Fault;
use crate::report::Limit;
use crate::script::Heartbeat;
use crate::script::args::{Arg, Read};
use crate::script::registry::Api;
use crate::script::returns::{Data, record};
use crate::script::stack::{Kind, Slot};
use crate::services::Services;
use crate::services::database::{Query, Row, Value};

pub fn register(api: &mut Api, heartbeat: Heartbeat) {
    api.private(
        "runSql",
        move |services: &mut Services, text: String, Parameters(parameters), Running(realm)| {
            let query = Query { is_server: realm == Realm::Server, text: &text, parameters };
            let watcher = heartbeat.clone();
            match services.databases.run(query, &services.limits, move || watcher.is_overdue()) {
                Ok(rows) => Ok((Some(rows.into_iter().map(cells).collect::<Data>()), None)),
                Err(_) if heartbeat.is_overdue() => {
                    Err(Fault::Fatal(services.limits.exceeded(Limit::Time)))
                }
                Err(complaint) => Ok((None, Some(complaint))),
            }
        },
    );
    api.private("forgetServerDatabase", |services: &mut Services| {
        services.databases.forget_servers()
    });
}

/// Each cell as `sql.Query` spells it, and as a number if it is one. NULL has neither.
fn cells(row: Row) -> Data {
    let cell = |value| match value {
        Value::Null => record! {},
        Value::Integer(number) => record! { text: number.to_string(), number: number as f64 },
        Value::Real(number) => record! { text: format!("{number:?}"), number: number },
        Value::Text(text) => record! { text: text },
        Value::Blob(bytes) => record! { text: Data::String(bytes) },
    };
    Data::Table(row.into_iter().map(|(name, value)| (name.into(), cell(value))).collect())
}

/// All the remaining arguments, as the values of a statement's `?`.
struct Parameters(Vec<Value>);

impl Arg for Parameters {
    fn read(first: Slot) -> Read<Self> {
        let value = |slot: Slot| {
            Ok(match slot.kind() {
                Kind::Nil => Value::Null,
                Kind::Boolean => Value::Integer(slot.is_truthy().into()),
                Kind::Number => match slot.read::<f64>()? {
                    whole if whole == (whole as i64) as f64 => Value::Integer(whole as i64),
                    number => Value::Real(number),
                },
                _ => Value::Text(slot.read()?),
            })
        };
        let slots = (first.index..).map(|index| first.call.argument(index));
        slots.take_while(|slot| slot.kind() != Kind::None).map(value).collect::<Read<_>>().map(Self)
    }
}
