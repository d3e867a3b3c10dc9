//! Notices sizes that no road user has.

use super::finding::{Finding, is_most, median};
use crate::formats::field::Field;
use crate::formats::tracks::columns::Columns;
use crate::scene::{Class, Object};

/// The most objects that are looked at.
const SAMPLE: usize = 4096;
/// In metres: no road user is wider, and no car is.
const WIDEST: f64 = 20.0;
const WIDEST_CAR: f64 = 4.5;
/// A width above this is in millimetres rather than in centimetres.
const WIDEST_IN_CENTIMETRES: f64 = 350.0;

/// The class, the length and the width of the first road users that have a size.
#[derive(Debug, Default)]
pub(super) struct Sizes(Vec<(Class, f64, f64)>);

impl Sizes {
    pub fn add(&mut self, object: &Object) {
        let has_size = object.length > 0.0 && object.width > 0.0;
        if has_size && object.class != Class::Static && self.0.len() < SAMPLE {
            self.0.push((object.class, object.length, object.width));
        }
    }

    pub fn judge(&self, columns: &Columns) -> Option<Finding> {
        let holds = |classes: &[Class], test: &dyn Fn(f64, f64) -> bool| {
            let all = self.0.iter();
            let all = all.filter(|size| classes.is_empty() || classes.contains(&size.0));
            let found = all.clone().filter(|size| test(size.1, size.2));
            is_most(found.count(), all.count())
        };
        let length = median(self.0.iter().map(|size| size.1))?;
        let width = median(self.0.iter().map(|size| size.2))?;
        // One large thing with no class may be a building.
        let is_certain = self.0.len() > 1 || self.0[0].0 != Class::Unknown;
        let is_car_in_feet = |length: f64, width: f64| {
            (WIDEST_CAR..10.0).contains(&width) && (1.9..9.0).contains(&(length / width))
        };
        let unit = if holds(&[], &|length, width| length.min(width) > WIDEST) {
            if width > WIDEST_IN_CENTIMETRES {
                "mm"
            } else {
                "cm"
            }
        } else if holds(&[Class::Car, Class::Unknown], &is_car_in_feet) {
            "ft"
        } else if holds(&[Class::Car], &|length, width| {
            width > 3.0 && width > 1.5 * length
        }) {
            let [length, width] = [Field::Length, Field::Width].map(|it| columns.header(it));
            let advice = [(Field::Length, width?), (Field::Width, length?)]
                .map(|(field, header)| Columns::flag(field, header));
            return Some(Finding::Fault(format!(
                "the cars are wider than they are long, so the two columns seem to be swapped; give {}",
                advice.join(" ")
            )));
        } else {
            return None;
        };
        let advice = columns.advise_unit(&[Field::Length, Field::Width, Field::Height], unit);
        let aside = if columns.lacks_unit(Field::X) {
            ", and the same for x and y if they are too"
        } else {
            ""
        };
        let words = format!(
            "the road users are about {length:.1} m by {width:.1} m, so their sizes seem to be in {unit}; give {advice}{aside}"
        );
        Some(Finding::new(is_certain, words))
    }
}
