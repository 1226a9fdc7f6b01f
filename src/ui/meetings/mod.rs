//! Meeting scheduling in its own terms.

use yew::prelude::*;

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn MeetingsView() -> Html {
    Html::default()
}
