//! The solver, off the main thread.

fn main() {
    ivscsp::ui::worker::serve();
}
