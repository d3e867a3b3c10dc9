<?xml version="1.0" encoding="UTF-8"?>
<!-- A sound description with every element and attribute of FMI 2.0. -->
<fmiModelDescription fmiVersion="2.0" modelName="all" guid="{1}" description="d" author="a" version="1" copyright="c" license="l" generationTool="t" generationDateAndTime="2024-02-29T12:00:00Z" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="all" completedIntegratorStepNotNeeded="true" needsExecutionTool="false" providesDirectionalDerivative="false"/>
  <CoSimulation modelIdentifier="all" canHandleVariableCommunicationStepSize="true" canInterpolateInputs="false" maxOutputDerivativeOrder="0" canRunAsynchronuously="false" canBeInstantiatedOnlyOncePerProcess="false" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="false">
    <SourceFiles><File name="model.c"/></SourceFiles>
  </CoSimulation>
  <UnitDefinitions>
    <Unit name="m"><BaseUnit kg="0" m="1" s="0" A="0" K="0" mol="0" cd="0" rad="0" factor="1" offset="0"/><DisplayUnit name="km" factor="0.001" offset="0"/></Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="Length" description="d"><Real quantity="q" unit="m" displayUnit="km" relativeQuantity="false" min="-9" max="9" nominal="1" unbounded="false"/></SimpleType>
    <SimpleType name="Count"><Integer quantity="q" min="0" max="9"/></SimpleType>
    <SimpleType name="Flag"><Boolean/></SimpleType>
    <SimpleType name="Text"><String/></SimpleType>
    <SimpleType name="Mode"><Enumeration quantity="q"><Item name="off" value="1" description="d"/><Item name="on" value="2"/></Enumeration></SimpleType>
  </TypeDefinitions>
  <LogCategories><Category name="logAll" description="d"/><Category name="logEvents"/></LogCategories>
  <DefaultExperiment startTime="0" stopTime="1" tolerance="1e-4" stepSize="0.1"/>
  <VendorAnnotations><Tool name="tool"><Note/></Tool></VendorAnnotations>
  <ModelVariables>
    <ScalarVariable name="x" valueReference="1" description="d" causality="output" variability="continuous" initial="exact"><Real declaredType="Length" quantity="q" unit="m" displayUnit="km" relativeQuantity="false" min="-1" max="1" nominal="1" unbounded="false" start="0" reinit="false"/></ScalarVariable>
    <ScalarVariable name="der(x)" valueReference="2"><Real derivative="1"/></ScalarVariable>
    <ScalarVariable name="count" valueReference="3" causality="input" variability="discrete" canHandleMultipleSetPerTimeInstant="true"><Integer declaredType="Count" quantity="q" min="0" max="5" start="1"/></ScalarVariable>
    <ScalarVariable name="flag" valueReference="4" causality="parameter" variability="fixed"><Boolean declaredType="Flag" start="true"/></ScalarVariable>
    <ScalarVariable name="text" valueReference="5" causality="parameter" variability="tunable"><String declaredType="Text" start="s"/><Annotations><Tool name="tool"/></Annotations></ScalarVariable>
    <ScalarVariable name="mode" valueReference="6" causality="parameter" variability="fixed"><Enumeration declaredType="Mode" quantity="q" min="1" max="2" start="1"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="1" dependencies="3" dependenciesKind="dependent"/></Outputs>
    <Derivatives><Unknown index="2"/></Derivatives>
    <InitialUnknowns><Unknown index="2" dependencies="3" dependenciesKind="constant"/></InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
