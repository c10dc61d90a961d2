use std::ops::{BitAnd, BitOr, BitOrAssign, Not};

use super::Realm;

/// A set of realms: none, the client, the server or both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Realms(u8);

impl Realms {
    pub const NONE: Self = Self(0);
    pub const CLIENT: Self = Self(1);
    pub const SERVER: Self = Self(2);
    pub const BOTH: Self = Self(3);

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn overlaps(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    /// What a message calls a set of one.
    pub fn name(self) -> &'static str {
        if self == Self::SERVER { "server" } else { "client" }
    }
}

impl From<Realm> for Realms {
    fn from(realm: Realm) -> Self {
        match realm {
            Realm::Client => Self::CLIENT,
            Realm::Server => Self::SERVER,
            Realm::Shared => Self::BOTH,
        }
    }
}

impl BitAnd for Realms {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Realms {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Realms {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl Not for Realms {
    type Output = Self;
    fn not(self) -> Self {
        Self(self.0 ^ Self::BOTH.0)
    }
}
