//! The `ivscsp` command.

fn main() -> std::process::ExitCode {
    ivscsp::entry::command()
}
