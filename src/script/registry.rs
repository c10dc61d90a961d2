//! Where each name of the API is registered, once, with its standing.

use serde::Serialize;

use super::args::Arg;
use super::returns::Returns;
use super::stack::{Body, Call};
use crate::engine::{Engine, Fault};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    /// Does what the game does.
    Exact,
    /// A stand-in, whose note says how it differs.
    Approximate,
    /// Accepted, with nothing to do outside the game.
    Inert,
    /// A constant, a library's table or another value that is not a function.
    Value,
}

/// A name that scripts can use: `Global`, `library.Function` or `Class:Method`.
#[derive(Clone, Debug, Serialize)]
pub struct Entry {
    pub name: String,
    pub standing: Standing,
    pub note: Option<String>,
}

pub struct Binding {
    pub name: &'static str,
    pub body: Body,
    /// `None` for a function that only Frisket's own Lua may call.
    pub standing: Option<(Standing, Option<&'static str>)>,
}

/// The functions written in Rust. Those written in Lua join them in `lua/core/registry.lua`.
#[derive(Default)]
pub struct Api(pub Vec<Binding>);

impl Api {
    pub fn exact<M>(&mut self, name: &'static str, handler: impl Handler<M>) {
        self.add(name, Some((Standing::Exact, None)), handler);
    }

    pub fn approximate<M>(
        &mut self,
        name: &'static str,
        difference: &'static str,
        handler: impl Handler<M>,
    ) {
        self.add(name, Some((Standing::Approximate, Some(difference))), handler);
    }

    pub fn private<M>(&mut self, name: &'static str, handler: impl Handler<M>) {
        self.add(name, None, handler);
    }

    fn add<M>(
        &mut self,
        name: &'static str,
        standing: Option<(Standing, Option<&'static str>)>,
        handler: impl Handler<M>,
    ) {
        self.0.push(Binding { name, standing, body: Box::new(move |call| handler.call(call)) });
    }
}

/// A closure whose parameters are [`Arg`]s, after an optional `&mut Engine`. `M` tells the shapes apart.
///
/// Arguments are read before the engine is borrowed and results are pushed after, because both can
/// run Lua code that calls another binding.
pub trait Handler<M>: 'static {
    fn call(&self, call: &Call) -> Result<i32, Fault>;
}

macro_rules! handlers {
    (@read $call:ident $($arg:ident)*) => {
        let mut _position = 1;
        $(
            #[allow(non_snake_case)]
            let $arg = $arg::read($call.argument(_position)).map_err(|bad| bad.into_fault($call))?;
            _position += $arg::WIDTH;
        )*
    };
    (@arity $($arg:ident)*) => {
        impl<T, R: Returns, $($arg: Arg),*> Handler<fn($($arg),*) -> R> for T
        where
            T: Fn($($arg),*) -> R + 'static,
        {
            fn call(&self, call: &Call) -> Result<i32, Fault> {
                handlers!(@read call $($arg)*);
                self($($arg),*).push(call)
            }
        }

        impl<T, R: Returns, $($arg: Arg),*> Handler<(Engine, fn($($arg),*) -> R)> for T
        where
            T: Fn(&mut Engine, $($arg),*) -> R + 'static,
        {
            fn call(&self, call: &Call) -> Result<i32, Fault> {
                handlers!(@read call $($arg)*);
                call.context.with_engine(call, |engine| self(engine, $($arg),*))?.push(call)
            }
        }
    };
    () => { handlers!(@arity); };
    ($first:ident $($rest:ident)*) => {
        handlers!(@arity $first $($rest)*);
        handlers!($($rest)*);
    };
}
handlers!(A B C D E F G H);
