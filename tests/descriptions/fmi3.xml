<?xml version="1.0" encoding="UTF-8"?>
<!-- A sound description with every element of FMI 3.0 but a clock, and most attributes. -->
<fmiModelDescription fmiVersion="3.0" modelName="all" instantiationToken="{1}" description="d" author="a" version="1" copyright="c" license="l" generationTool="t" generationDateAndTime="2024-02-29T12:00:00Z" variableNamingConvention="structured">
  <ModelExchange modelIdentifier="all" needsCompletedIntegratorStep="true" providesEvaluateDiscreteStates="false"/>
  <CoSimulation modelIdentifier="all" needsExecutionTool="false" canBeInstantiatedOnlyOncePerProcess="false" canGetAndSetFMUState="true" canSerializeFMUState="false" providesDirectionalDerivatives="false" providesAdjointDerivatives="false" providesPerElementDependencies="false" canHandleVariableCommunicationStepSize="true" fixedInternalStepSize="0.1" maxOutputDerivativeOrder="0" recommendedIntermediateInputSmoothness="0" providesIntermediateUpdate="false" mightReturnEarlyFromDoStep="false" canReturnEarlyAfterIntermediateUpdate="false" hasEventMode="false"/>
  <ScheduledExecution modelIdentifier="all"/>
  <UnitDefinitions>
    <Unit name="m"><BaseUnit kg="0" m="1" s="0" A="0" K="0" mol="0" cd="0" rad="0" factor="1" offset="0"/><DisplayUnit name="km" factor="0.001" offset="0" inverse="false"/></Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <Float32Type name="Share" min="0" max="1"/>
    <Float64Type name="Length" description="d" quantity="q" unit="m" displayUnit="km" relativeQuantity="false" min="-9" max="9" nominal="1" unbounded="false"/>
    <Int8Type name="I8" quantity="q" min="0" max="9"/>
    <UInt8Type name="U8" max="9"/>
    <Int16Type name="I16" max="9"/>
    <UInt16Type name="U16" max="9"/>
    <Int32Type name="I32" max="9"/>
    <UInt32Type name="U32" max="9"/>
    <Int64Type name="I64" max="9"/>
    <UInt64Type name="U64" max="9"/>
    <BooleanType name="Flag"/>
    <StringType name="Text"/>
    <BinaryType name="Bytes" mimeType="a/b" maxSize="9"/>
    <EnumerationType name="Mode" quantity="q"><Item name="off" value="1" description="d"/><Item name="on" value="2"/></EnumerationType>
    <ClockType name="Tick" canBeDeactivated="false" priority="1" intervalVariability="fixed" intervalDecimal="1" shiftDecimal="0" supportsFraction="false" resolution="1" intervalCounter="1" shiftCounter="0"/>
  </TypeDefinitions>
  <LogCategories><Category name="logAll" description="d"/><Category name="logEvents"/></LogCategories>
  <DefaultExperiment startTime="0" stopTime="1" tolerance="1e-4" stepSize="0.1"/>
  <ModelVariables>
    <Float64 name="time" valueReference="0" causality="independent"/>
    <Float64 name="x" valueReference="1" description="d" causality="output" variability="continuous" initial="exact" declaredType="Length" quantity="q" unit="m" displayUnit="km" relativeQuantity="false" min="-1" max="1" nominal="1" unbounded="false" start="0" reinit="false" intermediateUpdate="false"><Alias name="place" description="d" displayUnit="km"/></Float64>
    <Float64 name="der(x)" valueReference="2" derivative="1"/>
    <UInt64 name="n" valueReference="3" causality="structuralParameter" start="2"/>
    <Float32 name="shares" valueReference="4" causality="input" start="0 1" canHandleMultipleSetPerTimeInstant="true"><Annotations><Annotation type="tool"/></Annotations><Dimension valueReference="3"/><Dimension start="1"/></Float32>
    <Int8 name="i8" valueReference="5" causality="input" declaredType="I8" quantity="q" min="0" max="5" start="1"><Alias name="small"/></Int8>
    <UInt8 name="u8" valueReference="6" causality="input" start="1"/>
    <Int16 name="i16" valueReference="7" causality="input" start="1"/>
    <UInt16 name="u16" valueReference="8" causality="input" start="1"/>
    <Int32 name="i32" valueReference="9" causality="input" start="1"/>
    <UInt32 name="u32" valueReference="10" causality="input" start="1"/>
    <Int64 name="i64" valueReference="11" causality="input" start="1"/>
    <Boolean name="flag" valueReference="12" causality="parameter" start="true"/>
    <String name="text" valueReference="13" causality="parameter"><Start value="s"/></String>
    <Binary name="bytes" valueReference="14" causality="parameter" mimeType="a/b" maxSize="9"><Start value="00"/></Binary>
    <Enumeration name="mode" valueReference="15" causality="parameter" declaredType="Mode" quantity="q" min="1" max="2" start="1"/>
    <Float64 name="crossing" valueReference="16"/>
  </ModelVariables>
  <ModelStructure>
    <Output valueReference="1" dependencies="4" dependenciesKind="dependent"/>
    <ContinuousStateDerivative valueReference="2"/>
    <InitialUnknown valueReference="2"/>
    <EventIndicator valueReference="16"/>
  </ModelStructure>
  <Annotations><Annotation type="tool"><Note/></Annotation></Annotations>
</fmiModelDescription>
