use crate::report::Error;

/// Why a call failed.
#[derive(Clone, Debug)]
pub enum Fault {
    /// An ordinary Lua error, which a script may catch.
    Error(String),
    /// The script must stop, whatever `pcall` it has wrapped itself in.
    Fatal(String),
    /// Frisket itself cannot go on.
    Host(Error),
}

impl From<String> for Fault {
    fn from(message: String) -> Self {
        Self::Error(message)
    }
}

impl From<&str> for Fault {
    fn from(message: &str) -> Self {
        Self::Error(message.to_owned())
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Host(error)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Error(message) | Fault::Fatal(message) => Self::new(message),
            Fault::Host(error) => error,
        }
    }
}

pub type Result<T = (), E = Fault> = std::result::Result<T, E>;
