//! What passes between the page and a worker. Both are built from one source, so messages need
//! not describe themselves: postcard's are quicker than JSON and take far less code to read.
//!
//! A question is `[problem, request]`; the problem is null while it stays the same.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use super::Update;
use crate::api::Response;

/// What a worker sends.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Ready,
    Update(Update<Response>),
}

/// What cannot be encoded comes out empty, and so is not read at the other end.
pub(super) fn encode(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

pub(super) fn decode<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    postcard::from_bytes(&message.dyn_ref::<Uint8Array>()?.to_vec()).ok()
}
