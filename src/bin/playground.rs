//! The page and its workers.

fn main() {
    ivscsp::entry::playground();
}
