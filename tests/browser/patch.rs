//! Patching a drawing gives what drawing it afresh would, and keeps the elements that are the same.

use ivscsp::ui::svg::{Pen, patch};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;

fn layer() -> Element {
    gloo::utils::document().create_element_ns(Some("http://www.w3.org/2000/svg"), "g").unwrap()
}

fn draw(pen: &mut Pen, random: &mut Pcg32, depth: usize) {
    for _ in 0..random.random_range(0..4) {
        let text = ["a", "</g><b/>"][random.random_range(0..2)];
        match random.random_range(0..3) {
            0 => pen.label("", 0.0, 0.0, text),
            1 if depth > 0 => {
                pen.group("", text);
                draw(pen, random, depth - 1);
                pen.end();
            }
            _ => pen.path("", "M0 0"),
        }
    }
}

#[wasm_bindgen_test]
fn any_drawing_becomes_any_other() {
    let (patched, fresh, mut shown) = (layer(), layer(), String::new());
    let mut random = Pcg32::seed_from_u64(1);
    for _ in 0..2000 {
        let mut pen = Pen::default();
        draw(&mut pen, &mut random, 2);
        patch(&patched, &shown, &pen.0);
        fresh.set_inner_html(&pen.0);
        assert!(patched.is_equal_node(Some(&fresh)), "from {shown} to {}", pen.0);
        shown = pen.0;
    }
}

#[wasm_bindgen_test]
fn what_is_the_same_stays() {
    let (layer, old) = (layer(), "<g><text>1</text><rect/></g>");
    layer.set_inner_html(old);
    let rect = layer.query_selector("rect").unwrap().unwrap();
    patch(&layer, old, "<g><path/><text>2</text><rect/></g>");
    assert!(layer.contains(Some(&rect)));
}
