//! The page.

fn main() {
    ivscsp::entry::page();
}
