//! Writes a scene as SVG 1.1, without the CSS and clip paths that editors disagree about.

use crate::chart::{Device, compose};
use crate::path::push_length;
use crate::scene::{Anchor, Item, Shape, Text};
use crate::text::{EXPONENT_RISE, EXPONENT_SIZE, FONT_FAMILY, estimate_width};
use crate::{Figure, Look, Result};

/// Draws a figure as a standalone SVG document, with its text as text.
///
/// # Errors
/// When a size, an axis range or the length of an array is unusable.
pub fn to_svg(figure: &Figure, look: &Look) -> Result<String> {
    figure.validate()?;
    look.validate()?;
    let scene = compose(figure, look, Device::vector(look), &estimate_width, true, None);
    let mut svg = Svg(r#"<svg xmlns="http://www.w3.org/2000/svg""#.into());
    svg.lengths("width", &[scene.width]);
    svg.lengths("height", &[scene.height]);
    svg.lengths("viewBox", &[0.0, 0.0, scene.width, scene.height]);
    svg.attribute("font-family", FONT_FAMILY);
    svg.0.push_str(">\n");
    for item in &scene.items {
        match item {
            Item::Shape(shape) => svg.shape(shape),
            Item::Text(text) => svg.text(text),
        }
    }
    Ok(svg.0 + "</svg>\n")
}

struct Svg(String);

impl Svg {
    fn shape(&mut self, shape: &Shape) {
        self.0.push_str("<path");
        self.attribute("class", shape.role);
        self.attribute("fill", &shape.fill.map_or_else(|| "none".into(), |fill| fill.hex()));
        if let Some(pen) = shape.pen {
            self.attribute("stroke", &pen.colour.hex());
            self.lengths("stroke-width", &[pen.width]);
            if pen.round {
                self.attribute("stroke-linejoin", "round");
            }
            if !pen.dash.is_empty() {
                let dash: Vec<f64> = pen.dash.iter().map(|length| length * pen.dash_unit).collect();
                self.lengths("stroke-dasharray", &dash);
            }
        }
        self.attribute("d", shape.path.data());
        self.0.push_str("/>\n");
    }

    fn text(&mut self, text: &Text) {
        self.0.push_str("<text");
        self.attribute("class", text.role);
        let (x, y) = if text.upwards { (-text.at.y, text.at.x) } else { (text.at.x, text.at.y) };
        if text.upwards {
            self.attribute("transform", "rotate(-90)");
        }
        self.lengths("x", &[x]);
        self.lengths("y", &[y]);
        self.lengths("font-size", &[text.size]);
        self.attribute("fill", &text.colour.hex());
        match text.anchor {
            Anchor::Start => {}
            Anchor::Middle => self.attribute("text-anchor", "middle"),
            Anchor::End => self.attribute("text-anchor", "end"),
        }
        self.content(&text.label.text);
        if !text.label.exponent.is_empty() {
            self.0.push_str("<tspan");
            self.lengths("dy", &[-EXPONENT_RISE * text.size]);
            self.lengths("font-size", &[EXPONENT_SIZE * text.size]);
            self.content(&text.label.exponent);
            self.0.push_str("</tspan>");
        }
        self.0.push_str("</text>\n");
    }

    /// Ends the start tag. Wrapping has already dropped the characters that XML forbids.
    fn content(&mut self, text: &str) {
        self.0.push('>');
        for c in text.chars() {
            match c {
                '&' => self.0.push_str("&amp;"),
                '<' => self.0.push_str("&lt;"),
                '>' => self.0.push_str("&gt;"),
                _ => self.0.push(c),
            }
        }
    }

    /// No text of the figure's goes into an attribute, so `value` needs no escaping.
    fn attribute(&mut self, name: &str, value: &str) {
        self.0.extend([" ", name, "=\"", value, "\""]);
    }

    fn lengths(&mut self, name: &str, lengths: &[f64]) {
        let mut value = String::new();
        for &length in lengths {
            push_length(&mut value, length);
            value.push(' ');
        }
        self.attribute(name, value.trim_ascii_end());
    }
}
