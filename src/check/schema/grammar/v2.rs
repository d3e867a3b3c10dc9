//! The XML schema of FMI 2.0.

use super::kind::Kind::{DateTime, Own, Text, Word};
use super::rule::*;

const SHARED_FLAGS: Attributes = (
    "needsExecutionTool canBeInstantiatedOnlyOncePerProcess canNotUseMemoryManagementFunctions \
     canGetAndSetFMUstate canSerializeFMUstate providesDirectionalDerivative",
    FLAG,
);

#[rustfmt::skip]
pub const RULES: &[Rule] = &[
    // The schema lets the pair of interfaces stand twice.
    rule("fmiModelDescription",
        "ModelExchange? CoSimulation? ModelExchange? CoSimulation? UnitDefinitions? TypeDefinitions? \
         LogCategories? DefaultExperiment? VendorAnnotations? ModelVariables ModelStructure",
        &[("modelName! guid! description author version copyright license generationTool", Text),
          ("fmiVersion!", Word(&["2.0"])), ("generationDateAndTime", DateTime), NAMING,
          ("numberOfEventIndicators", COUNT)]),
    rule("ModelExchange", "SourceFiles?",
        &[("modelIdentifier!", Text), ("completedIntegratorStepNotNeeded", FLAG), SHARED_FLAGS]),
    rule("CoSimulation", "SourceFiles?",
        &[("modelIdentifier!", Text), ("maxOutputDerivativeOrder", COUNT), SHARED_FLAGS,
          ("canHandleVariableCommunicationStepSize canInterpolateInputs canRunAsynchronuously", FLAG)]),
    rule("SourceFiles", "File+", &[]),
    rule("File", "", &[("name!", Text)]),
    rule("UnitDefinitions", "Unit+", &[]),
    rule("Unit", "BaseUnit? DisplayUnit*", &[("name!", Text)]),
    BASE_UNIT,
    rule("DisplayUnit", "", &[("name!", Text), SCALING]),

    rule("TypeDefinitions", "SimpleType+", &[]),
    rule("SimpleType", "Real|Integer|Boolean|String|Enumeration", &[NAMED]),
    rule("SimpleType/Real", "", &[UNITS, ("min max nominal", Own), ("relativeQuantity unbounded", FLAG)]),
    rule("SimpleType/Integer", "", &[("quantity", Text), ("min max", Own)]),
    rule("SimpleType/Boolean SimpleType/String", "ANY*", &[]).with_text().with_other_attributes(),
    rule("SimpleType/Enumeration", "Item+", &[("quantity", Text)]),
    rule("Item", "", &[NAMED, ("value!", INTEGER)]),

    rule("LogCategories", "Category+", &[]),
    rule("Category", "", &[NAMED]),
    rule("DefaultExperiment", "", &[EXPERIMENT]),
    rule("VendorAnnotations Annotations", "Tool+", &[]),
    rule("Tool", "ANY?", &[("name!", Text)]),

    rule("ModelVariables", "ScalarVariable+", &[]),
    rule("ScalarVariable", "Real|Integer|Boolean|String|Enumeration Annotations?",
        &[NAMED, ("valueReference!", COUNT), VARIABILITY, INITIAL, ("canHandleMultipleSetPerTimeInstant", FLAG),
          ("causality", Word(&["parameter", "calculatedParameter", "input", "output", "local", "independent"]))]),
    rule("Real", "",
        &[("declaredType", Text), UNITS, ("min max nominal start", Own), ("derivative", COUNT),
          ("relativeQuantity unbounded reinit", FLAG)]),
    rule("Integer", "", &[("declaredType quantity", Text), ("min max start", Own)]),
    rule("Boolean String", "", &[("declaredType", Text), ("start", Own)]),
    rule("Enumeration", "", &[("declaredType! quantity", Text), ("min max start", Own)]),

    rule("ModelStructure", "Outputs? Derivatives? InitialUnknowns?", &[]),
    rule("Outputs Derivatives InitialUnknowns", "Unknown+", &[]),
    rule("Unknown", "", &[("index!", COUNT), DEPENDENCIES, DEPENDENCIES_KIND]),
];
