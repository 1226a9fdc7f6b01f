//! The page.

fn main() {
    ivscsp::ui::start();
}
