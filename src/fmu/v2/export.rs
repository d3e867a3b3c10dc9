//! The 34 functions of the co-simulation interface, listed once for the FMUs and for the host.

/// Calls `$with!` on the list of C names, each with its function in `abi` and its signature.
/// `fmi2Instantiate`, the one that depends on the model, is left to `$with`.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi2_functions {
    ($with:path) => {
        $with! {
            fmi2GetTypesPlatform = types_platform() -> Text;
            fmi2GetVersion = version() -> Text;
            fmi2SetDebugLogging = set_debug_logging(c: Component, on: Boolean, n: usize, categories: *const Text) -> Status;
            fmi2FreeInstance = free_instance(c: Component) -> ();
            fmi2SetupExperiment = setup_experiment(c: Component, has_tolerance: Boolean, tolerance: f64, start: f64, has_stop: Boolean, stop: f64) -> Status;
            fmi2EnterInitializationMode = enter_initialisation(c: Component) -> Status;
            fmi2ExitInitializationMode = exit_initialisation(c: Component) -> Status;
            fmi2Terminate = terminate(c: Component) -> Status;
            fmi2Reset = reset(c: Component) -> Status;
            fmi2GetReal = get_real(c: Component, vr: *const Reference, n: usize, values: *mut f64) -> Status;
            fmi2GetInteger = get_integer(c: Component, vr: *const Reference, n: usize, values: *mut c_int) -> Status;
            fmi2GetBoolean = get_boolean(c: Component, vr: *const Reference, n: usize, values: *mut Boolean) -> Status;
            fmi2GetString = get_string(c: Component, vr: *const Reference, n: usize, values: *mut Text) -> Status;
            fmi2SetReal = set_real(c: Component, vr: *const Reference, n: usize, values: *const f64) -> Status;
            fmi2SetInteger = set_integer(c: Component, vr: *const Reference, n: usize, values: *const c_int) -> Status;
            fmi2SetBoolean = set_boolean(c: Component, vr: *const Reference, n: usize, values: *const Boolean) -> Status;
            fmi2SetString = set_string(c: Component, vr: *const Reference, n: usize, values: *const Text) -> Status;
            fmi2GetFMUstate = get_state(c: Component, state: *mut SavedState) -> Status;
            fmi2SetFMUstate = set_state(c: Component, state: SavedState) -> Status;
            fmi2FreeFMUstate = free_state(c: Component, state: *mut SavedState) -> Status;
            fmi2SerializedFMUstateSize = state_size(c: Component, state: SavedState, size: *mut usize) -> Status;
            fmi2SerializeFMUstate = serialise_state(c: Component, state: SavedState, bytes: *mut u8, size: usize) -> Status;
            fmi2DeSerializeFMUstate = deserialise_state(c: Component, bytes: *const u8, size: usize, state: *mut SavedState) -> Status;
            fmi2GetDirectionalDerivative = directional_derivative(c: Component, unknowns: *const Reference, n: usize, knowns: *const Reference, m: usize, seed: *const f64, result: *mut f64) -> Status;
            fmi2SetRealInputDerivatives = set_input_derivatives(c: Component, vr: *const Reference, n: usize, orders: *const c_int, values: *const f64) -> Status;
            fmi2GetRealOutputDerivatives = get_output_derivatives(c: Component, vr: *const Reference, n: usize, orders: *const c_int, values: *mut f64) -> Status;
            fmi2DoStep = do_step(c: Component, time: f64, step: f64, no_rollback: Boolean) -> Status;
            fmi2CancelStep = cancel_step(c: Component) -> Status;
            fmi2GetStatus = get_status(c: Component, kind: c_int, value: *mut Status) -> Status;
            fmi2GetRealStatus = get_real_status(c: Component, kind: c_int, value: *mut f64) -> Status;
            fmi2GetIntegerStatus = get_integer_status(c: Component, kind: c_int, value: *mut c_int) -> Status;
            fmi2GetBooleanStatus = get_boolean_status(c: Component, kind: c_int, value: *mut Boolean) -> Status;
            fmi2GetStringStatus = get_string_status(c: Component, kind: c_int, value: *mut Text) -> Status;
        }
    };
}

/// Exports the C functions of FMI 2.0 for the model of a data sheet.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi2_export {
    ($sheet:path) => {
        #[allow(unsafe_code)]
        mod fmi2_exports {
            use $crate::fmu::v2::abi::*;

            $crate::fmi2_functions!($crate::fmi_forward);

            #[unsafe(no_mangle)]
            unsafe extern "C" fn fmi2Instantiate(
                name: Text,
                kind: c_int,
                guid: Text,
                resources: Text,
                callbacks: *const Callbacks,
                _visible: Boolean,
                logging: Boolean,
            ) -> Component {
                silence_panics();
                let sheet = &$sheet;
                // SAFETY: the host keeps to the standard, which is all that `abi` asks.
                unsafe { instantiate(sheet, name, kind, guid, resources, callbacks, logging) }
            }
        }
    };
}
