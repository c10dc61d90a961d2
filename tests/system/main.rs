//! Frisket as its users meet it: the command and the public API, on a real adapter.
#![cfg(test)]

mod arbitrary;
mod archives;
mod assets;
mod check;
mod compiled;
mod compiler;
mod config;
mod conformance;
mod declarations;
mod encodings;
mod explain;
mod game;
mod game_content;
mod game_faults;
mod gamemodes;
mod gluatest;
mod init;
mod isolation;
mod limits;
mod manual;
mod messages;
mod render;
mod runner;
mod sandbox;
mod scene;
mod scripted;
mod shaders;
mod snapshots;
mod support;
mod watch;
mod window;
