//! The solver, off the main thread.

fn main() {
    ivscsp::entry::worker();
}
