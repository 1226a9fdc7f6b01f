//! Puts a component into the test page, and finds what it rendered.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::{AppHandle, BaseComponent, Renderer};

/// A component in the document, removed again when this is dropped.
pub struct Mounted<C: BaseComponent> {
    root: Element,
    app: Option<AppHandle<C>>,
}

/// Renders a component and waits until it is on the page.
pub async fn mount<C: BaseComponent>(props: C::Properties) -> Mounted<C> {
    let root = gloo::utils::document().create_element("div").unwrap();
    gloo::utils::body().append_child(&root).unwrap();
    let app = Renderer::<C>::with_root_and_props(root.clone(), props).render();
    settle().await;
    Mounted { root, app: Some(app) }
}

/// Lets Yew render whatever the last event changed.
pub async fn settle() {
    gloo::timers::future::TimeoutFuture::new(0).await;
    // Yew breaks off a render that lasts, so one turn of the event loop may not finish it.
    yew::scheduler::flush().await;
}

impl<C: BaseComponent> Mounted<C> {
    /// The first element that matches, which must exist.
    pub fn find(&self, selector: &str) -> HtmlElement {
        let found = self.root.query_selector(selector).unwrap();
        let missing = || panic!("no {selector} in {}", self.root.inner_html());
        found.unwrap_or_else(missing).unchecked_into()
    }

    /// The text of every element that matches.
    pub fn texts(&self, selector: &str) -> Vec<String> {
        let nodes = self.root.query_selector_all(selector).unwrap();
        (0..nodes.length()).filter_map(|index| nodes.item(index)?.text_content()).collect()
    }
}

impl<C: BaseComponent> Drop for Mounted<C> {
    fn drop(&mut self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
        self.root.remove();
    }
}
