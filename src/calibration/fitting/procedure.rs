//! The steps of a fit, in their order.

use super::area::Area;
use super::findings::Findings;
use super::model::Model;
use super::occlusion;
use super::setting::{Known, Setting};
use super::simulation::{Simulated, Simulation, Simulator, Visibilities};
use crate::calibration::recording::{Frame, Paired, Pairing, Reference, Scene};

/// How many runs each round of correction has. The last gives the uncertainty.
const ROUNDS: [usize; 3] = [3, 3, 10];
/// Student's quantile for 95%, with the last round's degrees of freedom.
const QUANTILE: f64 = 2.26;
/// How often a fit reports that it has come further.
pub const STAGES: usize = 3 + ROUNDS[0] + ROUNDS[1] + ROUNDS[2];

pub struct Fitter<'a> {
    pub recording: &'a Paired,
    /// The frame that the list was said to be in.
    pub frame: Frame,
    pub known: Known<'a>,
    pub simulator: &'a dyn Simulator,
    /// It is called [`STAGES`] times.
    pub advance: &'a dyn Fn(),
}

impl Fitter<'_> {
    /// `pairing` is that of the whole recording.
    pub fn fit(&self, pairing: &Pairing) -> Simulated<Findings> {
        let mut findings = Findings::default();
        findings.add_timing(self.recording, self.known);
        findings.add_mount(self.recording, self.frame);
        let (sight, visibilities) = self.fit_sight(pairing, &mut findings)?;
        let estimate = Model::choose(self.recording, pairing, &visibilities, self.known);
        (self.advance)();
        let model = self.correct(&estimate, &sight, pairing.scene)?;
        findings.settings.extend(sight);
        findings.settings.extend(model.settings(self.known));
        findings.add_properties(self.recording, pairing);
        findings.add_gaps(self.recording, &model);
        (findings.settings).retain(|setting| !self.known.has(&setting.name));
        findings.doubt_a_lone_target(pairing, &model);
        Ok(findings)
    }

    /// With the fitted settings, those of sight that are given, and then `forced`.
    fn visibilities(
        &self,
        scene: &Scene,
        fitted: &[Setting],
        forced: &[Setting],
    ) -> Simulated<Visibilities> {
        let settings = fitted.iter().cloned().chain(self.known.of_sight());
        let settings = settings.chain(forced.iter().cloned());
        Simulation::start(self.simulator, self.recording, settings)?.visibilities(scene)
    }

    /// The settings of the area and the occlusion, and how much of each target they leave in sight.
    fn fit_sight(
        &self,
        pairing: &Pairing,
        findings: &mut Findings,
    ) -> Simulated<(Vec<Setting>, Visibilities)> {
        let recording = self.recording;
        let excerpt = recording.excerpt();
        let scene = recording.scene_at(excerpt.iter().copied(), recording.registration.reference);
        let of_excerpt = Pairing::new(&scene, excerpt, &recording.gate);
        let shapes = occlusion::choose_shapes(self.simulator, recording, &of_excerpt, self.known)?;
        if shapes.is_none() {
            (findings.untold).push("occlusion.*: no object of the truth hides another".into());
        }
        let shapes = shapes.unwrap_or_default();
        (self.advance)();

        let unlimited = occlusion::unlimited();
        let everywhere = self.visibilities(pairing.scene, &shapes, &unlimited)?;
        let no_threshold = &unlimited[1..];
        let mut sight = Vec::new();
        if let Some(area) = Area::fit(pairing, &everywhere, self.known) {
            let is_taken = |border: &Vec<Setting>| self.simulator.start(border).is_ok();
            let border = area.border.filter(is_taken);
            let open_edges = area.open_edges.iter().filter(|_| border.is_none());
            findings.untold.extend(open_edges.map(|edge| {
                format!(
                    "{edge}: the truth has no objects beyond it; what is written holds all that was detected"
                )
            }));
            sight = border.unwrap_or(area.sector);
        }
        sight.extend(shapes);
        let mut visibilities = self.visibilities(pairing.scene, &sight, no_threshold)?;
        let fitted = occlusion::threshold(pairing, &visibilities);
        sight.extend(fitted.map(|it| Setting::estimated("occlusion.threshold", it)));
        let threshold = (self.known.number("occlusion.threshold")).or(fitted.map(|it| it.value));
        for visibility in visibilities.iter_mut().flatten() {
            if threshold.is_some_and(|threshold| f64::from(*visibility) < threshold) {
                *visibility = 0.0;
            }
        }
        (self.advance)();
        Ok((sight, visibilities))
    }

    /// Takes the estimator's bias out of its estimate, and adds the uncertainties.
    fn correct(&self, estimate: &Model, sight: &[Setting], whole: &Scene) -> Simulated<Model> {
        let recording = self.recording;
        let reference = match recording.registration.reference {
            Reference::Along(_) => Reference::Centre,
            other => other,
        };
        let scene = recording.scene_at(recording.excerpt(), reference);
        let visibilities = self.visibilities(&scene, sight, &[])?;
        let share = scene.targets.len() as f64 / whole.targets.len() as f64;
        let mut model = estimate.clone();
        for runs in ROUNDS {
            let mut settings = [sight, &model.settings(self.known), self.known.0].concat();
            if reference == Reference::Nearest {
                settings.push(Setting::new("referencePoint", "nearest"));
            }
            let mut simulation = Simulation::start(self.simulator, recording, settings)?;
            let mut replicas = Vec::new();
            for _ in 0..runs {
                let scans = simulation.scans(&scene)?;
                let pairing = Pairing::new(&scene, &scans, &recording.gate);
                replicas.push(model.refit(&pairing, &visibilities));
                (self.advance)();
            }
            model = estimate.corrected(&model, replicas, share, QUANTILE);
        }
        Ok(model)
    }
}
