//! The binary, as a script would use it.

mod commands;
mod forces;
#[cfg(feature = "pdf")]
mod outside;
#[cfg(feature = "pdf")]
mod sealed;
mod serve;
mod size;
mod tables;

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

fn fixture(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures").join(path).display().to_string()
}

/// An empty folder to run in.
struct Folder(tempfile::TempDir);

struct Run {
    status: i32,
    /// Standard output, then standard error.
    text: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_slice(&self.read(name)).unwrap()
    }

    fn run_program(&self, program: &str, arguments: &[&str], environment: &[(&str, &str)]) -> Run {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path()).stdin(Stdio::null());
        let output = command
            .env("SOURCE_DATE_EPOCH", "1769817600")
            .env_remove("CALCSHEET_KEY_PASSWORD")
            .envs(environment.iter().copied())
            .output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        Run {
            status: output.status.code().unwrap(),
            text: String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned(),
        }
    }

    fn run_with(&self, arguments: &[&str], environment: &[(&str, &str)]) -> Run {
        self.run_program(env!("CARGO_BIN_EXE_calcsheet"), arguments, environment)
    }

    fn run(&self, arguments: &[&str]) -> Run {
        self.run_with(arguments, &[])
    }
}

impl Run {
    #[track_caller]
    fn expect(&self, status: i32, words: &[&str]) -> &Self {
        assert_eq!(self.status, status, "{}", self.text);
        words.iter().for_each(|words| assert!(self.text.contains(words), "no `{words}` in:\n{}", self.text));
        self
    }

    fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap()
    }
}

fn contract() -> String {
    std::fs::read_to_string(fixture("contract/beam.yaml")).unwrap()
}

/// The contract without B2, which passes.
fn b1() -> String {
    contract().split("  - id: B2").next().unwrap().to_owned()
}
