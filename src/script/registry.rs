//! Where each name of the API is registered, once, with its standing.

use super::args::Arg;
use super::parts::Parts;
use super::returns::Returns;
use super::stack::{Body, Call, Results};
use crate::api::{Declaration, Kind, Realm, Standing};
use crate::engine::Fault;

pub struct Binding {
    pub name: &'static str,
    pub body: Body,
    /// `None` for a function that only Frisket's own Lua may call.
    pub declaration: Option<Declaration>,
}

/// The functions written in Rust.
#[derive(Default)]
pub struct Api {
    pub bindings: Vec<Binding>,
    realm: Realm,
}

impl Api {
    /// Sets the realm of the functions that follow.
    pub fn realm(&mut self, realm: Realm) {
        self.realm = realm;
    }

    /// A function that does what the game's does, and that a test calls.
    pub fn exact<M>(&mut self, name: &'static str, handler: impl Handler<M>) {
        let declaration = Declaration::new(name, Kind::Function, self.realm, Standing::Exact);
        self.add(name, Some(declaration), handler);
    }

    /// A function that is written to do what the game's does, but that no test calls.
    pub fn unverified<M>(&mut self, name: &'static str, handler: impl Handler<M>) {
        let declaration = Declaration::new(name, Kind::Function, self.realm, Standing::Unverified);
        self.add(name, Some(declaration), handler);
    }

    pub fn approximate<M>(
        &mut self,
        name: &'static str,
        difference: &'static str,
        handler: impl Handler<M>,
    ) {
        let declaration = Declaration::approximate(name, Kind::Function, self.realm, difference);
        self.add(name, Some(declaration), handler);
    }

    /// Gives the server these functions of the client's too, as earlier releases did.
    pub fn lend_to_server(&mut self, names: &[&str]) {
        let declarations = self.bindings.iter_mut().filter_map(|it| it.declaration.as_mut());
        declarations.filter(|it| names.contains(&&*it.name)).for_each(|it| it.is_lent = true);
    }

    pub fn private<M>(&mut self, name: &'static str, handler: impl Handler<M>) {
        self.add(name, None, handler);
    }

    fn add<M>(
        &mut self,
        name: &'static str,
        declaration: Option<Declaration>,
        handler: impl Handler<M>,
    ) {
        let body = Box::new(move |call: &Call| handler.call(call));
        self.bindings.push(Binding { name, declaration, body });
    }
}

/// A closure whose parameters are [`Arg`]s, after the [`Parts`] that it needs, if any. `M` tells the
/// shapes apart.
///
/// Arguments are read before the parts are borrowed and results are pushed after, because both can
/// run Lua code that calls another binding.
pub trait Handler<M>: 'static {
    fn call(&self, call: &Call) -> Result<Results, Fault>;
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
            fn call(&self, call: &Call) -> Result<Results, Fault> {
                handlers!(@read call $($arg)*);
                self($($arg),*).finish(call)
            }
        }

        handlers!(@parts [P] $($arg)*);
        handlers!(@parts [P Q] $($arg)*);
        handlers!(@parts [P Q S] $($arg)*);
        handlers!(@parts [P Q S U] $($arg)*);
    };
    (@parts [$($part:ident)+] $($arg:ident)*) => {
        impl<T, R: Returns, $($part,)+ $($arg: Arg),*>
            Handler<(($($part,)+), fn($($arg),*) -> R)> for T
        where
            T: Fn($(&mut $part,)+ $($arg),*) -> R + 'static,
            $($part: 'static,)+
            for<'a> ($(&'a mut $part,)+): Parts<'a>,
        {
            fn call(&self, call: &Call) -> Result<Results, Fault> {
                handlers!(@read call $($arg)*);
                let result = call.context.with_services(call.name, || call.frames_to_blame(), |services| {
                    #[allow(non_snake_case)]
                    let ($($part,)+) = <($(&mut $part,)+)>::borrow(services);
                    self($($part,)+ $($arg),*)
                });
                result?.finish(call)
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
