//! One figure with its preview and its downloads.

use base64::prelude::{BASE64_STANDARD, Engine};
use gloo::file::{Blob, ObjectUrl};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use crate::ui::svg::Figure;
use crate::ui::widgets::{download, file_name};

const SVG_TYPE: &str = "image/svg+xml";
/// Enough for print.
const PIXELS_PER_UNIT: f64 = 3.0;
/// Phones refuse a larger canvas.
const LONGEST_SIDE: f64 = 4096.0;

#[derive(PartialEq, Properties)]
pub(super) struct CardProps {
    pub figure: Figure,
    #[prop_or_default]
    pub latex: Option<AttrValue>,
}

#[component]
pub(super) fn Card(props: &CardProps) -> Html {
    let (figure, preview, has_failed) = (&props.figure, use_node_ref(), use_state(|| false));
    let svg = AttrValue::from(figure.document());
    let url = use_memo(svg.clone(), |svg| {
        ObjectUrl::from(Blob::new_with_options(svg.as_str(), Some(SVG_TYPE)))
    });
    let file_name = |extension| file_name(&figure.title.to_lowercase(), &format!(".{extension}"));
    let save_text = |extension, media_type: &'static str, text: &AttrValue| {
        let (name, text) = (file_name(extension), text.clone());
        Callback::from(move |_| download(&name, media_type, text.as_bytes()))
    };
    let save_png = Callback::from({
        let (name, preview, has_failed) = (file_name("png"), preview.clone(), has_failed.setter());
        move |_| {
            let bytes = preview.cast().and_then(|image| png(&image));
            has_failed.set(bytes.is_none());
            bytes.inspect(|bytes| download(&name, "image/png", bytes));
        }
    });
    let button = |format: &str, onclick: Callback<MouseEvent>| {
        html! {
            <button type="button" class="button small" {onclick}
                aria-label={format!("{} as {format}", figure.title)}>{ format }</button>
        }
    };
    html! {
        <li class="export-card">
            <img ref={preview} src={url.to_string()} alt="" />
            <h3>{ &figure.title }</h3>
            <div class="row">
                { button("SVG", save_text("svg", SVG_TYPE, &svg)) }
                { button("PNG", save_png) }
                if let Some(latex) = &props.latex {
                    { button("LaTeX", save_text("tex", "application/x-tex", latex)) }
                }
            </div>
            if *has_failed {
                <p class="error" role="alert">{ "The browser could not draw it. Try again, or save the SVG." }</p>
            }
        </li>
    }
}

fn png(image: &HtmlImageElement) -> Option<Vec<u8>> {
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let zoom = PIXELS_PER_UNIT.min(LONGEST_SIDE / width.max(height));
    let (width, height) = ((width * zoom).floor(), (height * zoom).floor());
    let canvas: HtmlCanvasElement =
        gloo::utils::document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)
        .ok()?;
    let url = canvas.to_data_url().ok()?;
    BASE64_STANDARD.decode(url.strip_prefix("data:image/png;base64,")?).ok()
}
