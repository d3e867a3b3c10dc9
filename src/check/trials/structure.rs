//! The trial of the structural parameters that size an FMI 3.0 FMU's arrays.

use super::bench::Bench;
use crate::check::report::Check;
use crate::fmu::values::Value;
use crate::import::description::{Description, Variable};
use crate::import::instance::Called;

/// The structural parameters that give an array a size.
pub fn sizers(fmu: &Description) -> impl Iterator<Item = &Variable> {
    let sizes_an_array = |variable: &&Variable| {
        let mut dimensions = fmu.arrays.iter().flat_map(|array| &array.dimensions);
        variable.is_structural()
            && dimensions.any(|it| it.source == Some(variable.reference.number))
    };
    fmu.variables.iter().filter(sizes_an_array)
}

/// Makes each size one more, or else one less, as far as its bounds allow.
pub fn change_sizes(fmu: &mut Description) {
    let changed = |variable: &Variable| {
        let start = variable.start.as_ref()?.as_whole()?;
        let fits = |&size: &i128| size > 0 && variable.bounds().contains(size as f64);
        let size = [start + 1, start - 1].into_iter().find(fits)?;
        Some((variable.reference, Value::whole(size)))
    };
    let mut resized = fmu.clone();
    // Arrays that would grow past this program's limit stay as they are.
    if resized
        .restructure(sizers(fmu).filter_map(changed).collect())
        .is_ok()
    {
        *fmu = resized;
    }
}

/// Sizes may depend on each other, so the FMU may refuse them. If it takes them, it must run with them.
pub fn resize(bench: &Bench, check: &mut Check) -> Called {
    let mut instance = match bench.initialised(bench.start) {
        Err(error) if error.is_refusal() => {
            check.advice(format_args!(
                "other sizes within the bounds are refused: {error}"
            ));
            return Ok(());
        }
        started => started?,
    };
    bench.run(&mut instance, 0..bench.steps.min(2))?;
    instance.terminate()
}
