//! The keys that work anywhere. Those for drawing are in `canvas/keyboard.rs`.

use super::store::Store;
use crate::session::{Controls, Dialog, Session};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

pub fn handle(store: &Rc<Store>, event: &KeyboardEvent) {
    let session = store.session();
    let origin = event.composed_path().get(0).dyn_into::<Element>().ok();
    let is_within = |selector| {
        origin.as_ref().is_some_and(|origin| origin.closest(selector).is_ok_and(|found| found.is_some()))
    };
    let is_taken = event.default_prevented() || event.alt_key() || is_within("input, textarea, select");
    if is_taken || session.dialog.is_some() || session.setup.controls == Controls::Picture {
        return;
    }
    let (command, shift, is_full) =
        (event.ctrl_key() || event.meta_key(), event.shift_key(), session.setup.controls == Controls::Full);
    let action: fn(&mut Session) = match (event.key().to_ascii_lowercase().as_str(), command) {
        ("z", true) if !shift => |session| session.travel(true),
        ("z" | "y", true) => |session| session.travel(false),
        ("arrowright" | "pagedown", false) => |session| session.turn(true),
        ("arrowleft" | "pageup", false) => |session| session.turn(false),
        ("home", false) => |session| session.go_to(0),
        ("end", false) => |session| session.go_to(usize::MAX),
        (" ", false) if !is_within("button, a, summary") => Session::toggle_play,
        ("h", false) if is_full => |session| session.hide_answer(!session.answer_hidden),
        ("p", false) if is_full && !session.presenting => |session| session.presenting = true,
        ("escape", false) if session.presenting => Session::stop_presenting,
        ("?", false) => |session| session.dialog = Some(Dialog::Shortcuts),
        _ => return,
    };
    event.prevent_default();
    store.update(action);
}
