<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="arrays" instantiationToken="{arrays}">
  <CoSimulation modelIdentifier="flawed" canHandleVariableCommunicationStepSize="true"
                canGetAndSetFMUState="true" canSerializeFMUState="true"/>
  <ModelVariables>
    <Float64 name="time" valueReference="0" causality="independent"/>
    <UInt64 name="n" valueReference="1" causality="structuralParameter" start="3" min="1" max="8"/>
    <Float64 name="gains" valueReference="2" causality="parameter" start="1 2 3">
      <Dimension valueReference="1"/>
    </Float64>
    <Float64 name="u" valueReference="3" causality="input" start="1">
      <Dimension valueReference="1"/>
    </Float64>
    <Float64 name="y" valueReference="4" causality="output" initial="exact" start="0">
      <Dimension valueReference="1"/>
    </Float64>
    <Float32 name="single.in" valueReference="5" causality="input" start="0"/>
    <Float32 name="single.out" valueReference="6" causality="output"/>
    <Int8 name="small.in" valueReference="7" causality="input" start="0"/>
    <Int8 name="small.out" valueReference="8" causality="output"/>
    <UInt64 name="large.in" valueReference="9" causality="input" start="0"/>
    <UInt64 name="large.out" valueReference="10" causality="output"/>
    <Binary name="bytes.in" valueReference="11" causality="input">
      <Start value="c0de"/>
    </Binary>
    <Binary name="bytes.out" valueReference="12" causality="output"/>
  </ModelVariables>
  <ModelStructure>
    <Output valueReference="4"/>
    <Output valueReference="6"/>
    <Output valueReference="8"/>
    <Output valueReference="10"/>
    <Output valueReference="12"/>
    <InitialUnknown valueReference="6"/>
    <InitialUnknown valueReference="8"/>
    <InitialUnknown valueReference="10"/>
    <InitialUnknown valueReference="12"/>
  </ModelStructure>
</fmiModelDescription>
