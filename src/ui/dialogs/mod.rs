//! The dialogs.

mod examples;
mod export;
mod learn;
mod open;
mod share;

pub use share::{copy_button, page_link};

use super::Page;
use super::widgets::{Icon, icon_button, problem};
use crate::session::Dialog;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[component]
pub fn Modal(page: &Page) -> Html {
    let node = use_node_ref();
    let (element, store) = (node.clone(), page.store.clone());
    use_effect_with((), move |()| {
        let dialog = element.cast::<HtmlDialogElement>();
        dialog.iter().for_each(|dialog| _ = dialog.show_modal());
        store.update(|session| session.message = None);
        // Closing, unlike removing, gives the focus back to the button that opened it.
        move || dialog.iter().for_each(HtmlDialogElement::close)
    });
    let (title, content) = match page.session.dialog {
        Some(Dialog::Examples) => ("Examples", html! { <examples::Examples ..page.clone() /> }),
        Some(Dialog::Open) => ("Open", open::dialog(page)),
        Some(Dialog::Export) => ("Export", export::dialog(page)),
        Some(Dialog::Share) => ("Share", html! { <share::Share ..page.clone() /> }),
        Some(Dialog::Learn) => ("Learn", learn::dialog(page)),
        Some(Dialog::Shortcuts) | None => ("Keyboard shortcuts", learn::shortcuts()),
    };
    let backdrop = node.clone();
    let onmousedown = page.on(move |session, event: MouseEvent| {
        if event.target_dyn_into::<web_sys::Node>() == backdrop.get() {
            session.dialog = None;
        }
    });
    html! {
        <dialog ref={node} class={title.to_ascii_lowercase()} aria-label={title} onclose={page.on(|session, _| session.dialog = None)} {onmousedown}>
            <div class="top"><h2>{title}</h2>{icon_button("Close", Icon::Close, true, page.act(|session| session.dialog = None))}</div>
            <div class="body">
                if let Some(message) = &page.session.message { {problem(message)} }
                {content}
            </div>
        </dialog>
    }
}
