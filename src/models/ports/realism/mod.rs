//! The parameters that make an object sensor err as a real one does. All are off by default.

mod confusion;
mod detectability;
mod errors;
mod tables;

use tables::Axis;

use crate::fmu::model::Setup;
use crate::fmu::unit::{METRE, METRE_PER_SECOND, PER_SECOND, RADIAN, SECOND};
use crate::fmu::values::Values;
use crate::fmu::variable::{Declaration, enumeration, parameter, variables};
use crate::fmu::{Result, refuse};
use crate::sensor::{
    Classification, Correlation, Noise, Realism, ReferencePoint, ReportedExtent, Resolution,
    Tracking,
};

enumeration!(ReferencePoint {
    Centre = "centre": "The centre of the object's box",
    Nearest = "nearest": "The point of the object's box that is nearest to the sensor",
});

enumeration!(ReportedExtent {
    Whole = "whole": "The object's whole box, however little of it is seen",
    Visible = "visible": "The least box around the part that is in the area and not hidden",
});

const MAX_SAMPLES: f64 = Tracking::MAX_SAMPLES as f64;

variables! {
    fn own_parameters;
    /// Objects closer than this in range, and likewise in the other resolutions, are merged; 0 leaves the range out.
    RESOLUTION_RANGE: f64 = parameter(1200, "resolution.range", 0.0).unit(METRE).at_least(0.0);
    /// Objects closer than this in azimuth, and likewise in the other resolutions, are merged; 0 leaves the azimuth out.
    RESOLUTION_AZIMUTH: f64 = parameter(1201, "resolution.azimuth", 0.0).unit(RADIAN).at_least(0.0).at_most(std::f64::consts::PI);
    /// Objects closer than this in range rate, and likewise in the other resolutions, are merged; 0 leaves the rate out.
    RESOLUTION_RATE: f64 = parameter(1202, "resolution.rangeRate", 0.0).unit(METRE_PER_SECOND).at_least(0.0);

    /// How many hits within track.samples confirm a track, which is reported from then on.
    HITS: i32 = parameter(1210, "track.hits", 1).at_least(1.0).at_most(MAX_SAMPLES);
    /// The number of samples within which a track needs track.hits; with 1, the hits must come in a row.
    SAMPLES: i32 = parameter(1211, "track.samples", 1).at_least(1.0).at_most(MAX_SAMPLES);
    /// How long after its last hit a confirmed track is still predicted and reported.
    COAST_TIME: f64 = parameter(1212, "track.coastTime", 0.0).unit(SECOND).at_least(0.0).at_most(60.0);
    /// How often a real object comes into view, which a track's existence weighs against the ghosts.
    BIRTH_RATE: f64 = parameter(1213, "track.birthRate", Tracking::DEFAULT.birth_rate).unit(PER_SECOND).at_least(Tracking::LEAST_BIRTH_RATE);
    /// How long a ghost lives on average; with 0 it is a standing point in one sample.
    GHOST_LIFETIME: f64 = parameter(1220, "ghost.lifetime", 0.0).unit(SECOND).at_least(0.0);

    /// The chance of each reported class for each true one, as in {"car": {"truck": 0.1}}; JSON or a file.
    CONFUSION: &str = parameter(1230, "classification.confusion", "").only_if("passes.class", &["true"]);
    /// Rows of [range, chance] that a detection has a class at all; JSON or a file.
    CLASS_BY_RANGE: &str = parameter(1231, "classification.byRange", "").only_if("passes.class", &["true"]);
    /// The memory of an unknown or a wrong class; 0 decides on the class anew in each sample.
    CLASS_CORRELATION_TIME: f64 = parameter(1232, "classification.correlationTime", 0.0).unit(SECOND).at_least(0.0)
        .only_if("passes.class", &["true"]);

    /// The point of an object whose range and azimuth are measured.
    REFERENCE_POINT: ReferencePoint = parameter(1240, "referencePoint", ReferencePoint::Centre);
    /// How much is reported of an object that is partly in view.
    EXTENT: ReportedExtent = parameter(1241, "reportedExtent", ReportedExtent::Whole);
    /// The most detections in one sample, of which the nearest are kept; 0 for no limit.
    MAX_DETECTIONS: i32 = parameter(1242, "maxDetections", 0).at_least(0.0);
}

pub fn parameters() -> Vec<Declaration> {
    [
        errors::parameters(),
        detectability::parameters(),
        own_parameters(),
    ]
    .concat()
}

/// `noise` has the constants that a table may leave in force.
pub fn read(setup: &mut Setup, noise: &Noise) -> Result<Realism> {
    let errors = errors::read(setup, noise)?;
    let detectability = detectability::read(setup)?;
    let classification = Classification {
        by_range: tables::optional(setup, CLASS_BY_RANGE, |text| {
            tables::shares(text, Axis::Range, "chance")
        })?,
        confusion: tables::optional(setup, CONFUSION, confusion::parse)?,
        correlation: Correlation::new(setup.values.get(CLASS_CORRELATION_TIME), 1.0),
    };
    let values = &mut *setup.values;
    Ok(Realism {
        errors,
        detectability,
        classification,
        cross_sections: detectability::cross_sections(values),
        resolution: Resolution {
            range: values.get(RESOLUTION_RANGE),
            azimuth: values.get(RESOLUTION_AZIMUTH),
            range_rate: values.get(RESOLUTION_RATE),
        },
        tracking: tracking(values)?,
        ghost_lifetime: values.get(GHOST_LIFETIME),
        reference_point: values.get(REFERENCE_POINT),
        extent: values.get(EXTENT),
        max_detections: usize::try_from(values.get(MAX_DETECTIONS))
            .ok()
            .filter(|&most| most > 0),
    })
}

fn tracking(values: &Values) -> Result<Tracking> {
    let hits = values.get(HITS).cast_unsigned();
    let samples = values.get(SAMPLES).cast_unsigned();
    if 1 < samples && samples < hits {
        refuse!(
            "{} is {hits}, so no track could be confirmed within {}, which is {samples}",
            HITS.name(),
            SAMPLES.name()
        );
    }
    Ok(Tracking {
        hits,
        samples,
        coast_time: values.get(COAST_TIME),
        birth_rate: values.get(BIRTH_RATE),
    })
}
