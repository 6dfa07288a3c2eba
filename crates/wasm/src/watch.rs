//! A link that is being watched.

use nakagami_outage_study::watch::Watch;
use nakagami_outage_tape::{Result, Tape, to_js};
use wasm_bindgen::prelude::*;

/// See [`Watch`], whose methods these are.
#[wasm_bindgen]
pub struct WatchedLink(Watch);

#[wasm_bindgen]
impl WatchedLink {
    /// (scene)
    #[wasm_bindgen(constructor)]
    pub fn new(numbers: &[f64], words: &str) -> Result<WatchedLink> {
        Ok(Self(Watch::new(Tape::new(numbers, words).read("scene")?)?))
    }

    /// (scene, isPlaying)
    pub fn change(&mut self, numbers: &[f64], words: &str) -> Result<()> {
        let tape = &mut Tape::new(numbers, words);
        Ok(self.0.change(tape.read("scene")?, tape.read("isPlaying")?)?)
    }

    /// (expected)
    pub fn expect(&mut self, numbers: &[f64], words: &str) -> Result<()> {
        self.0.expect(Tape::new(numbers, words).read("expected")?);
        Ok(())
    }

    /// Moves on by this share of the window.
    pub fn play(&mut self, windows: f64) {
        self.0.play(windows);
    }

    /// Counts as much more as a frame has time for.
    pub fn fast_forward(&mut self) -> Result<()> {
        Ok(self.0.fast_forward()?)
    }

    /// (showing)
    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn picture(&self, numbers: &[f64], words: &str) -> Result<JsValue> {
        Ok(to_js(&self.0.picture(Tape::new(numbers, words).read("showing")?)))
    }

    /// (showing)
    #[wasm_bindgen(unchecked_return_type = "Picture")]
    pub fn still(&self, numbers: &[f64], words: &str) -> Result<JsValue> {
        Ok(to_js(&self.0.still(Tape::new(numbers, words).read("showing")?)))
    }

    /// The counted values beside the computed ones.
    #[wasm_bindgen(unchecked_return_type = "Counts")]
    pub fn counts(&self) -> JsValue {
        to_js(&self.0.counts())
    }
}
