//! The 75 functions of FMI 3.0, listed once for the FMUs and for the host.

/// Calls `$with!` on the list of the functions for plain co-simulation: each C name, with its function
/// in `abi` and its signature. The three that make an instance are left to `$with`.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi3_functions {
    ($with:path) => {
        $with! {
            fmi3GetVersion = version() -> Text;
            fmi3SetDebugLogging = set_debug_logging(c: Component, on: Boolean, n: usize, categories: *const Text) -> Status;
            fmi3FreeInstance = free_instance(c: Component) -> ();
            fmi3EnterConfigurationMode = enter_configuration(c: Component) -> Status;
            fmi3ExitConfigurationMode = exit_configuration(c: Component) -> Status;
            fmi3EnterInitializationMode = enter_initialisation(c: Component, has_tolerance: Boolean, tolerance: f64, start: f64, has_stop: Boolean, stop: f64) -> Status;
            fmi3ExitInitializationMode = exit_initialisation(c: Component) -> Status;
            fmi3DoStep = do_step(c: Component, time: f64, step: f64, no_rollback: Boolean, has_event: *mut Boolean, ends_simulation: *mut Boolean, is_early: *mut Boolean, time_reached: *mut f64) -> Status;
            fmi3Terminate = terminate(c: Component) -> Status;
            fmi3Reset = reset(c: Component) -> Status;
            fmi3GetFloat32 = get_float32(c: Component, vr: *const Reference, n: usize, values: *mut f32, count: usize) -> Status;
            fmi3GetFloat64 = get_float64(c: Component, vr: *const Reference, n: usize, values: *mut f64, count: usize) -> Status;
            fmi3GetInt8 = get_int8(c: Component, vr: *const Reference, n: usize, values: *mut i8, count: usize) -> Status;
            fmi3GetUInt8 = get_uint8(c: Component, vr: *const Reference, n: usize, values: *mut u8, count: usize) -> Status;
            fmi3GetInt16 = get_int16(c: Component, vr: *const Reference, n: usize, values: *mut i16, count: usize) -> Status;
            fmi3GetUInt16 = get_uint16(c: Component, vr: *const Reference, n: usize, values: *mut u16, count: usize) -> Status;
            fmi3GetInt32 = get_int32(c: Component, vr: *const Reference, n: usize, values: *mut i32, count: usize) -> Status;
            fmi3GetUInt32 = get_uint32(c: Component, vr: *const Reference, n: usize, values: *mut u32, count: usize) -> Status;
            fmi3GetInt64 = get_int64(c: Component, vr: *const Reference, n: usize, values: *mut i64, count: usize) -> Status;
            fmi3GetUInt64 = get_uint64(c: Component, vr: *const Reference, n: usize, values: *mut u64, count: usize) -> Status;
            fmi3GetBoolean = get_boolean(c: Component, vr: *const Reference, n: usize, values: *mut Boolean, count: usize) -> Status;
            fmi3GetString = get_string(c: Component, vr: *const Reference, n: usize, values: *mut Text, count: usize) -> Status;
            fmi3SetFloat32 = set_float32(c: Component, vr: *const Reference, n: usize, values: *const f32, count: usize) -> Status;
            fmi3SetFloat64 = set_float64(c: Component, vr: *const Reference, n: usize, values: *const f64, count: usize) -> Status;
            fmi3SetInt8 = set_int8(c: Component, vr: *const Reference, n: usize, values: *const i8, count: usize) -> Status;
            fmi3SetUInt8 = set_uint8(c: Component, vr: *const Reference, n: usize, values: *const u8, count: usize) -> Status;
            fmi3SetInt16 = set_int16(c: Component, vr: *const Reference, n: usize, values: *const i16, count: usize) -> Status;
            fmi3SetUInt16 = set_uint16(c: Component, vr: *const Reference, n: usize, values: *const u16, count: usize) -> Status;
            fmi3SetInt32 = set_int32(c: Component, vr: *const Reference, n: usize, values: *const i32, count: usize) -> Status;
            fmi3SetUInt32 = set_uint32(c: Component, vr: *const Reference, n: usize, values: *const u32, count: usize) -> Status;
            fmi3SetInt64 = set_int64(c: Component, vr: *const Reference, n: usize, values: *const i64, count: usize) -> Status;
            fmi3SetUInt64 = set_uint64(c: Component, vr: *const Reference, n: usize, values: *const u64, count: usize) -> Status;
            fmi3SetBoolean = set_boolean(c: Component, vr: *const Reference, n: usize, values: *const Boolean, count: usize) -> Status;
            fmi3SetString = set_string(c: Component, vr: *const Reference, n: usize, values: *const Text, count: usize) -> Status;
            fmi3GetBinary = get_binary(c: Component, vr: *const Reference, n: usize, sizes: *mut usize, values: *mut Binary, count: usize) -> Status;
            fmi3SetBinary = set_binary(c: Component, vr: *const Reference, n: usize, sizes: *const usize, values: *const Binary, count: usize) -> Status;
            fmi3GetFMUState = get_state(c: Component, state: *mut SavedState) -> Status;
            fmi3SetFMUState = set_state(c: Component, state: SavedState) -> Status;
            fmi3FreeFMUState = free_state(c: Component, state: *mut SavedState) -> Status;
            fmi3SerializedFMUStateSize = state_size(c: Component, state: SavedState, size: *mut usize) -> Status;
            fmi3SerializeFMUState = serialise_state(c: Component, state: SavedState, bytes: *mut u8, size: usize) -> Status;
            fmi3DeserializeFMUState = deserialise_state(c: Component, bytes: *const u8, size: usize, state: *mut SavedState) -> Status;
        }
    };
}

/// Calls `$with!` on the names of the other functions, which every FMU must export all the same.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi3_other_functions {
    ($with:path) => {
        $with! {
            fmi3EnterEventMode fmi3EnterStepMode fmi3EvaluateDiscreteStates fmi3UpdateDiscreteStates
            fmi3GetNumberOfVariableDependencies fmi3GetVariableDependencies
            fmi3GetDirectionalDerivative fmi3GetAdjointDerivative fmi3GetOutputDerivatives
            fmi3GetClock fmi3SetClock fmi3ActivateModelPartition
            fmi3GetIntervalDecimal fmi3GetIntervalFraction fmi3GetShiftDecimal fmi3GetShiftFraction
            fmi3SetIntervalDecimal fmi3SetIntervalFraction fmi3SetShiftDecimal fmi3SetShiftFraction
            fmi3EnterContinuousTimeMode fmi3CompletedIntegratorStep fmi3SetTime
            fmi3SetContinuousStates fmi3GetContinuousStates fmi3GetContinuousStateDerivatives
            fmi3GetNominalsOfContinuousStates fmi3GetNumberOfContinuousStates
            fmi3GetEventIndicators fmi3GetNumberOfEventIndicators
        }
    };
}

/// Defines an exported C function for each name, which refuses the call. It names only the first of
/// its arguments: in C's calling conventions, it is the caller who takes the others away again.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi3_refuse {
    ($($symbol:ident)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $symbol(c: Component) -> Status {
            // SAFETY: the host keeps to the standard, which is all that `abi` asks.
            unsafe { unsupported(c, stringify!($symbol)) }
        }
    )*};
}

/// Exports the C functions of FMI 3.0 for the model of a data sheet.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi3_export {
    ($sheet:path) => {
        #[allow(unsafe_code)]
        mod fmi3_exports {
            use $crate::fmu::v3::abi::*;

            $crate::fmi3_functions!($crate::fmi_forward);
            $crate::fmi3_other_functions!($crate::fmi3_refuse);

            #[unsafe(no_mangle)]
            unsafe extern "C" fn fmi3InstantiateCoSimulation(
                name: Text,
                token: Text,
                resources: Text,
                _visible: Boolean,
                logging: Boolean,
                event_mode: Boolean,
                _allows_early_return: Boolean,
                _intermediate_variables: *const Reference,
                _intermediate_count: usize,
                environment: Environment,
                logger: Option<Logger>,
                _intermediate_update: IntermediateUpdate,
            ) -> Component {
                silence_panics();
                let given = Instantiation {
                    name,
                    token,
                    resources,
                    logging,
                    event_mode,
                    environment,
                    logger,
                };
                // SAFETY: the host keeps to the standard, which is all that `abi` asks.
                unsafe { instantiate(&$sheet, given) }
            }

            $crate::fmi3_refuse_interfaces!(fmi3InstantiateModelExchange fmi3InstantiateScheduledExecution);
        }
    };
}

/// As `fmi3_refuse!`, for the functions that would make an instance. Their first arguments are alike.
#[doc(hidden)]
#[macro_export]
macro_rules! fmi3_refuse_interfaces {
    ($($symbol:ident)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $symbol(
            _name: Text,
            _token: Text,
            _resources: Text,
            _visible: Boolean,
            _logging: Boolean,
            environment: Environment,
            logger: Option<Logger>,
        ) -> Component {
            // SAFETY: the host keeps to the standard, which is all that `abi` asks.
            unsafe { refuse_interface(stringify!($symbol), environment, logger) }
        }
    )*};
}
