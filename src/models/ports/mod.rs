//! The groups of variables that several FMUs have. A variable's number is the same in each.
//!
//! | Numbers | Group |
//! |---|---|
//! | 1–19 | `objects` |
//! | 20–29 | `ego` |
//! | 30–59 | `sampling` |
//! | 60–99 | `effects` |
//! | 100–119 | `object_sensor` |
//! | 120–179 | `detections` |
//! | 190–199 | `body` |
//! | 180–199, 900–919 | `osi_sensor` |
//! | 180 | `map` |
//! | 181–183 | `mounting` |
//! | 181–184 | `route` |
//! | from 200 | each FMU's own |
//! | 400–419 | `world` |
//! | 1400–1499 | `fusion` |
//! | 1500–1509 | `judgement` |
//! | from 2000 | the members of a rig, 2000 to each |

pub mod body;
pub mod detections;
pub mod effects;
pub mod ego;
pub mod fusion;
pub mod judgement;
pub mod map;
pub mod mounting;
pub mod object_sensor;
pub mod objects;
pub mod osi_sensor;
pub mod parameters;
pub mod realism;
pub mod record;
pub mod route;
pub mod sampling;
pub mod world;
