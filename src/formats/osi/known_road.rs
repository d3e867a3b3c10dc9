//! The lanes that a series of messages has sent. They are decoded only once something needs them.

use std::sync::Arc;

use prost::{DecodeError, Message};
use serde::{Deserialize, Serialize};

use super::course::Network;
use super::messages::GroundTruth;
use super::road::Road;

/// In bytes. It bounds the memory where every view has other lanes.
const MOST_UNDECODED: usize = 1 << 20;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "StoredRoad", into = "StoredRoad")]
pub struct KnownRoad {
    network: Arc<Network>,
    /// The lanes as they were last sent. Most simulators send the same at every step.
    last_sent: Arc<Vec<u8>>,
    /// All that has been sent since `network` was made, as an encoded `GroundTruth`.
    undecoded: Arc<Vec<u8>>,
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
            last_sent: Arc::default(),
            undecoded: Arc::new(stored.undecoded),
        }
    }
}

impl From<KnownRoad> for StoredRoad {
    fn from(known: KnownRoad) -> Self {
        Self {
            road: known.network.road.clone(),
            undecoded: known.undecoded.to_vec(),
        }
    }
}

impl KnownRoad {
    /// Notes the lanes of a message, as an encoded `GroundTruth`.
    pub fn note(&mut self, sent: &[u8]) {
        if sent.is_empty() || sent == *self.last_sent {
            return;
        }
        if self.undecoded.len() > MOST_UNDECODED {
            // No one has needed these lanes, so damaged ones are dropped without a word.
            let _ = self.decode();
        }
        sent.clone_into(Arc::make_mut(&mut self.last_sent));
        // Protobuf reads messages that follow each other as one.
        Arc::make_mut(&mut self.undecoded).extend_from_slice(sent);
    }

    /// Adds the lanes that have been noted to the network. If one is damaged, all are dropped.
    pub fn decode(&mut self) -> Result<(), DecodeError> {
        if self.undecoded.is_empty() {
            return Ok(());
        }
        let truth = GroundTruth::decode(&std::mem::take(&mut self.undecoded)[..]);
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
