//! Vehicle-to-vehicle radio.
//!
//! ```
//! use sensorfmu::geometry::Pose;
//! use sensorfmu::scene::Object;
//! use sensorfmu::world::v2v::{Channel, ChannelSettings, Listener};
//!
//! let mut settings = ChannelSettings::default();
//! settings.range = Some(300.0);
//! let mut wifi = Channel::new(settings)?;
//!
//! let car = |id, x| Object { id, pose: Pose::new(x, 0.0, 0.0), ..Object::default() };
//! let cars = [car(1, 0.0), car(2, 250.0), car(3, 500.0)];
//! let listeners = cars.map(|car| Listener { id: Some(car.id), position: car.pose.position });
//! let texts = ["one", "two", "three"];
//! wifi.step(0.0, 0.1, &cars.map(Some), |slot| texts[slot], &listeners)?;
//!
//! let heard: Vec<_> = wifi.round().value.heard_by(0).map(|message| message.text).collect();
//! assert_eq!(heard, ["two"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod channel;
mod inbox;

pub use channel::{Channel, ChannelSettings, Listener, Message, Round};
pub(crate) use inbox::Inbox;
