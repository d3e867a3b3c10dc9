//! The generic sensor against reference values, plain twins and geometry.

mod area;
mod frames;
mod hard_scenes;
mod heights;
mod outlines;
mod twin;
mod visibility;
