//! Messages to and from a worker, as bytes. Both ends are the same module, so no field needs a name.

use js_sys::Uint8Array;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Only types that always serialize are passed.
pub fn pack(message: &impl Serialize) -> Uint8Array {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..])
}

pub fn unpack<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, String> {
    postcard::from_bytes(bytes).map_err(|_| "a background worker's message was damaged".to_owned())
}
