//! The page, and the workers that answer the basic requests.

fn main() {
    ivscsp::entry::playground();
}
