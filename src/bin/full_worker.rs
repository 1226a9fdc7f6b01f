//! A worker that answers every request, which the page fetches when it first needs one.

fn main() {
    ivscsp::entry::full_worker();
}
