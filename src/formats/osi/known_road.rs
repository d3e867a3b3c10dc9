//! The lanes that a series of messages has sent. They are decoded only once something needs them.

use std::sync::Arc;

use prost::{DecodeError, Message};
use serde::{Deserialize, Serialize};

use super::course::Network;
use super::messages::GroundTruth;
use super::road::Road;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "StoredRoad", into = "StoredRoad")]
pub struct KnownRoad {
    network: Arc<Network>,
    /// The lanes as they were last sent. Most simulators send the same at every step.
    last_sent: Arc<Vec<u8>>,
    /// Whether `network` lacks those.
    is_behind: bool,
}

#[derive(Serialize, Deserialize)]
struct StoredRoad {
    road: Road,
    /// Lanes that have been sent but not decoded, as an encoded `GroundTruth`.
    undecoded: Vec<u8>,
}

impl From<StoredRoad> for KnownRoad {
    fn from(stored: StoredRoad) -> Self {
        Self {
            network: Arc::new(Network::new(stored.road)),
            is_behind: !stored.undecoded.is_empty(),
            last_sent: Arc::new(stored.undecoded),
        }
    }
}

impl From<KnownRoad> for StoredRoad {
    fn from(known: KnownRoad) -> Self {
        Self {
            road: known.network.road.clone(),
            undecoded: if known.is_behind {
                known.last_sent.to_vec()
            } else {
                Vec::new()
            },
        }
    }
}

impl KnownRoad {
    /// Notes the lanes of a message, as an encoded `GroundTruth`. They replace any that were noted
    /// before and have not been decoded.
    pub fn note(&mut self, sent: &[u8]) {
        if !sent.is_empty() && sent != *self.last_sent {
            sent.clone_into(Arc::make_mut(&mut self.last_sent));
            self.is_behind = true;
        }
    }

    /// Adds the lanes that were last noted to the network. Damaged ones are dropped.
    pub fn decode(&mut self) -> Result<(), DecodeError> {
        if !std::mem::take(&mut self.is_behind) {
            return Ok(());
        }
        let truth = GroundTruth::decode(&self.last_sent[..]);
        let truth = truth.inspect_err(|_| self.last_sent = Arc::default())?;
        let mut road = self.network.road.clone();
        road.update(&truth);
        if road != self.network.road {
            self.network = Arc::new(Network::new(road));
        }
        Ok(())
    }

    /// All that has been decoded. It is another allocation whenever it has changed.
    pub fn network(&self) -> &Arc<Network> {
        &self.network
    }
}
