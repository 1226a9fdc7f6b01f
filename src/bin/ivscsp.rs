//! The `ivscsp` command.

fn main() -> std::process::ExitCode {
    ivscsp::cli::main()
}
