//! The XML schemas of FMI 3.0: of the model description, and of the terminals.

use super::kind::Kind::{self, DateTime, List, Of, Own, Size, Text, Version3, Word};
use super::rule::*;
use crate::import::description::DataType;

const LONG_COUNT: Kind = Of(DataType::UInt64);
const IDENTIFIER: Attributes = ("modelIdentifier!", Text);
const SHARED_FLAGS: Attributes = (
    "needsExecutionTool canBeInstantiatedOnlyOncePerProcess canGetAndSetFMUState canSerializeFMUState \
     providesDirectionalDerivatives providesAdjointDerivatives providesPerElementDependencies",
    FLAG,
);
const CAUSALITY: Attributes = (
    "causality",
    Word(&[
        "parameter",
        "calculatedParameter",
        "structuralParameter",
        "input",
        "output",
        "local",
        "independent",
    ]),
);
const INTERVAL: Attributes = (
    "intervalVariability!",
    Word(&[
        "constant",
        "fixed",
        "tunable",
        "changing",
        "countdown",
        "triggered",
    ]),
);
const BOX: Attributes = ("x1! y1! x2! y2!", NUMBER);
const STARTS: Attributes = ("start", List(&Own));

/// The attributes of every variable, and these.
macro_rules! variable {
    ($($own:expr),*) => {
        &[$($own,)* NAMED, ("declaredType", Text), ("valueReference!", COUNT), CAUSALITY, VARIABILITY,
          ("canHandleMultipleSetPerTimeInstant", FLAG), ("clocks", List(&COUNT))]
    };
}

/// The attributes of every variable other than a clock, and these.
macro_rules! valued {
    ($($own:expr),*) => { variable![$($own,)* INITIAL, ("intermediateUpdate", FLAG), ("previous", COUNT)] };
}

#[rustfmt::skip]
pub const RULES: &[Rule] = &[
    rule("fmiModelDescription",
        "ModelExchange? CoSimulation? ScheduledExecution? UnitDefinitions? TypeDefinitions? LogCategories? \
         DefaultExperiment? ModelVariables ModelStructure Annotations?",
        &[("modelName! instantiationToken! description author version copyright license generationTool", Text),
          ("fmiVersion!", Version3), ("generationDateAndTime", DateTime), NAMING]),
    rule("ModelExchange", "Annotations?",
        &[IDENTIFIER, SHARED_FLAGS, ("needsCompletedIntegratorStep providesEvaluateDiscreteStates", FLAG)])
        .with_other_attributes(),
    rule("CoSimulation", "Annotations?",
        &[IDENTIFIER, SHARED_FLAGS, ("fixedInternalStepSize", NUMBER), ("maxOutputDerivativeOrder", COUNT),
          ("recommendedIntermediateInputSmoothness", INTEGER),
          ("canHandleVariableCommunicationStepSize providesIntermediateUpdate mightReturnEarlyFromDoStep \
            canReturnEarlyAfterIntermediateUpdate hasEventMode providesEvaluateDiscreteStates", FLAG)])
        .with_other_attributes(),
    rule("ScheduledExecution", "Annotations?", &[IDENTIFIER, SHARED_FLAGS]).with_other_attributes(),
    rule("Annotations", "Annotation+", &[]),
    rule("Annotation", "ANY*", &[("type!", Text)]).with_text(),
    rule("UnitDefinitions", "Unit+", &[]),
    rule("Unit", "BaseUnit? DisplayUnit* Annotations?", &[("name!", Text)]),
    BASE_UNIT,
    rule("DisplayUnit", "Annotations?", &[("name!", Text), SCALING, ("inverse", FLAG)]),

    rule("TypeDefinitions",
        "Float32Type|Float64Type|Int8Type|UInt8Type|Int16Type|UInt16Type|Int32Type|UInt32Type|Int64Type|\
         UInt64Type|BooleanType|StringType|BinaryType|EnumerationType|ClockType+", &[]),
    rule("Float32Type Float64Type", "Annotations?",
        &[NAMED, UNITS, ("min max nominal", Own), ("relativeQuantity unbounded", FLAG)]),
    rule("Int8Type UInt8Type Int16Type UInt16Type Int32Type UInt32Type Int64Type UInt64Type", "Annotations?",
        &[NAMED, ("quantity", Text), ("min max", Own)]),
    rule("BooleanType StringType", "Annotations?", &[NAMED]),
    rule("BinaryType", "Annotations?", &[NAMED, ("mimeType", Text), ("maxSize", Size)]),
    rule("EnumerationType", "Annotations? Item+", &[NAMED, ("quantity", Text), ("min max", Own)]),
    rule("Item", "Annotations?", &[NAMED, ("value!", Of(DataType::Int64))]),
    rule("ClockType", "Annotations?",
        &[NAMED, INTERVAL, ("canBeDeactivated supportsFraction", FLAG), ("priority", COUNT),
          ("intervalDecimal shiftDecimal", NUMBER), ("resolution intervalCounter shiftCounter", LONG_COUNT)]),

    rule("LogCategories", "Category+", &[]),
    rule("Category", "Annotations?", &[NAMED]),
    rule("DefaultExperiment", "Annotations?", &[EXPERIMENT]),

    rule("ModelVariables",
        "Float32|Float64|Int8|UInt8|Int16|UInt16|Int32|UInt32|Int64|UInt64|Boolean|String|Binary|\
         Enumeration|Clock+", &[]),
    rule("Float32 Float64", "Annotations? Dimension* Alias*",
        valued![UNITS, STARTS, ("min max nominal", Own), ("derivative", COUNT),
                ("relativeQuantity unbounded reinit", FLAG)]),
    rule("Int8 UInt8 Int16 UInt16 Int32 UInt32 Int64 UInt64", "Annotations? Dimension* Alias*",
        valued![STARTS, ("quantity", Text), ("min max", Own)]),
    rule("Enumeration", "Annotations? Dimension* Alias*",
        valued![STARTS, ("declaredType! quantity", Text), ("min max", Own)]),
    rule("Boolean", "Annotations? Dimension* Alias*", valued![STARTS]),
    rule("String", "Annotations? Dimension* Start* Alias*", valued![]),
    rule("Binary", "Annotations? Dimension* Start* Alias*", valued![("mimeType", Text), ("maxSize", Size)]),
    rule("Clock", "Annotations? Alias*",
        variable![INTERVAL, ("canBeDeactivated supportsFraction", FLAG), ("priority", COUNT),
                  ("intervalDecimal shiftDecimal", NUMBER), ("resolution intervalCounter shiftCounter", LONG_COUNT)]),
    rule("Dimension", "", &[("start", LONG_COUNT), ("valueReference", COUNT)]),
    rule("String/Start", "", &[("value", Text)]),
    rule("Binary/Start", "", &[("value", Of(DataType::Binary))]),
    rule("Float32/Alias Float64/Alias", "", &[NAMED, ("displayUnit", Text)]),
    rule("Alias", "", &[NAMED]),

    rule("ModelStructure", "Output* ContinuousStateDerivative* ClockedState* InitialUnknown* EventIndicator*", &[]),
    rule("Output ContinuousStateDerivative ClockedState InitialUnknown EventIndicator", "Annotations?",
        &[("valueReference!", COUNT), DEPENDENCIES, DEPENDENCIES_KIND]),

    rule("fmiTerminalsAndIcons", "GraphicalRepresentation? Terminals? Annotations?", &[("fmiVersion!", Version3)]),
    rule("GraphicalRepresentation", "CoordinateSystem? Icon? Annotations?", &[]),
    rule("CoordinateSystem", "", &[BOX, ("suggestedScalingFactorTo_mm!", NUMBER)]),
    rule("Icon", "", &[BOX]),
    rule("Terminals", "Terminal+", &[]),
    rule("Terminal",
        "TerminalMemberVariable* TerminalStreamMemberVariable* Terminal* TerminalGraphicalRepresentation? \
         Annotations?",
        &[NAMED, ("matchingRule! terminalKind", Text)]),
    rule("TerminalMemberVariable", "Annotations?", &[("variableName! memberName variableKind!", Text)]),
    rule("TerminalStreamMemberVariable", "Annotations?",
        &[("inStreamMemberName! outStreamMemberName! inStreamVariableName! outStreamVariableName!", Text)]),
    rule("TerminalGraphicalRepresentation", "Annotations?",
        &[BOX, ("iconBaseName!", Text), ("defaultConnectionColor", List(&Of(DataType::UInt8))),
          ("defaultConnectionStrokeSize", NUMBER)]),
];
