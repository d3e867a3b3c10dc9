<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="vehicle" guid="{7b434353-d166-7e1a-820c-8ce8694cef76}" description="Moves a kinematic single-track vehicle, whose frame is at the rear axle&apos;s centre" version="0.1.0" license="MIT OR Apache-2.0" generationTool="sensorfmu 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="vehicle" canHandleVariableCommunicationStepSize="true" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
    <Unit name="N">
      <BaseUnit kg="1" m="1" s="-2"/>
    </Unit>
    <Unit name="kg">
      <BaseUnit kg="1"/>
    </Unit>
    <Unit name="kg/s">
      <BaseUnit kg="1" s="-1"/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
    </Unit>
    <Unit name="m/s2">
      <BaseUnit m="1" s="-2"/>
    </Unit>
    <Unit name="rad">
      <BaseUnit rad="1"/>
    </Unit>
    <Unit name="rad/s">
      <BaseUnit s="-1" rad="1"/>
    </Unit>
  </UnitDefinitions>
  <TypeDefinitions>
    <SimpleType name="Drive">
      <Enumeration>
        <Item name="acceleration" value="1" description="command.acceleration"/>
        <Item name="speed" value="2" description="command.speed, reached as fast as the limits allow"/>
        <Item name="throttle" value="3" description="command.throttle, against drag and mass"/>
      </Enumeration>
    </SimpleType>
    <SimpleType name="Steer">
      <Enumeration>
        <Item name="angle" value="1" description="command.steeringAngle, reached as fast as the limits allow"/>
        <Item name="rate" value="2" description="command.steeringRate"/>
      </Enumeration>
    </SimpleType>
  </TypeDefinitions>
  <LogCategories>
    <Category name="logStatusError" description="Why a call failed. Always logged"/>
    <Category name="logStatusWarning" description="Bad input that was worked around. Logged unless switched off by name"/>
    <Category name="logEvents" description="Initialisation, termination, resets and rollbacks"/>
    <Category name="logAll" description="All of the above"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="10" stepSize="0.02"/>
  <ModelVariables>
    <ScalarVariable name="drive" valueReference="200" causality="parameter" variability="fixed" description="Which of the inputs command.* sets the speed">
      <Enumeration declaredType="Drive" min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="steer" valueReference="201" causality="parameter" variability="fixed" description="Which of the inputs command.* turns the front wheel">
      <Enumeration declaredType="Steer" min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="maxSteeringRate" valueReference="202" causality="parameter" variability="fixed" description="How fast the front wheel&apos;s steering angle can change">
      <Real unit="rad/s" min="0" start="1"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="maxAcceleration" valueReference="203" causality="parameter" variability="fixed" description="How fast the vehicle&apos;s speed can rise">
      <Real unit="m/s2" min="0" start="4"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="maxDeceleration" valueReference="204" causality="parameter" variability="fixed" description="How fast the vehicle&apos;s speed can fall">
      <Real unit="m/s2" min="0" start="9"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="maxSpeed" valueReference="205" causality="parameter" variability="fixed" description="The vehicle&apos;s top speed forward">
      <Real unit="m/s" min="0" start="70"/>
    </ScalarVariable>
    <ScalarVariable name="maxReverseSpeed" valueReference="206" causality="parameter" variability="fixed" description="The vehicle&apos;s top speed in reverse. With 0, braking ends at a standstill">
      <Real unit="m/s" min="0" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="start.x" valueReference="210" causality="parameter" variability="fixed" description="The world x of the rear axle&apos;s centre at the start">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="start.y" valueReference="211" causality="parameter" variability="fixed" description="The world y of the rear axle&apos;s centre at the start">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="start.yaw" valueReference="212" causality="parameter" variability="fixed" description="The vehicle&apos;s heading in the world at the start">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="start.speed" valueReference="213" causality="parameter" variability="fixed" description="The vehicle&apos;s forward speed at the start">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="start.steeringAngle" valueReference="214" causality="parameter" variability="fixed" description="The front wheel&apos;s steering angle at the start, positive to the left">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.speed" valueReference="220" causality="input" variability="continuous" description="The forward speed to reach. Used if drive is speed">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.acceleration" valueReference="221" causality="input" variability="continuous" description="The forward acceleration to apply. Used if drive is acceleration">
      <Real unit="m/s2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.throttle" valueReference="222" causality="input" variability="continuous" description="The driving force, which brakes below 0. Used if drive is throttle">
      <Real unit="N" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringAngle" valueReference="223" causality="input" variability="continuous" description="The front wheel&apos;s steering angle to reach, positive to the left. Used if steer is angle">
      <Real unit="rad" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="command.steeringRate" valueReference="224" causality="input" variability="continuous" description="The rate at which to turn the front wheel, positive to the left. Used if steer is rate">
      <Real unit="rad/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.x" valueReference="230" causality="output" variability="continuous" initial="calculated" description="The world x of the rear axle&apos;s centre">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="ego.y" valueReference="231" causality="output" variability="continuous" initial="calculated" description="The world y of the rear axle&apos;s centre">
      <Real unit="m"/>
    </ScalarVariable>
    <ScalarVariable name="ego.yaw" valueReference="232" causality="output" variability="continuous" initial="calculated" description="The vehicle&apos;s heading in the world">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="ego.vx" valueReference="233" causality="output" variability="continuous" initial="calculated" description="The vehicle&apos;s forward speed">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="ego.vy" valueReference="234" causality="output" variability="continuous" initial="exact" description="The vehicle&apos;s speed to the left: always 0, since the rear axle does not slip">
      <Real unit="m/s" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="ego.yawRate" valueReference="235" causality="output" variability="continuous" initial="calculated" description="The rate of the vehicle&apos;s heading, positive in a left turn">
      <Real unit="rad/s"/>
    </ScalarVariable>
    <ScalarVariable name="steeringAngle" valueReference="236" causality="output" variability="continuous" initial="calculated" description="The front wheel&apos;s steering angle, positive to the left">
      <Real unit="rad"/>
    </ScalarVariable>
    <ScalarVariable name="acceleration" valueReference="237" causality="output" variability="continuous" initial="exact" description="The vehicle&apos;s mean forward acceleration over the last step">
      <Real unit="m/s2" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="distance" valueReference="238" causality="output" variability="continuous" initial="exact" description="The distance driven since the start, less that driven in reverse">
      <Real unit="m" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="wheelbase" valueReference="190" causality="parameter" variability="fixed" description="The distance from the rear axle to the front axle">
      <Real unit="m" min="0.001" start="2.8"/>
    </ScalarVariable>
    <ScalarVariable name="maxSteeringAngle" valueReference="191" causality="parameter" variability="fixed" description="The front wheel&apos;s greatest steering angle, to either side">
      <Real unit="rad" min="0" max="1.5" start="0.6"/>
      <Annotations>
        <Tool name="sensorfmu">
          <ExclusiveMin/>
        </Tool>
      </Annotations>
    </ScalarVariable>
    <ScalarVariable name="mass" valueReference="192" causality="parameter" variability="fixed" description="The vehicle&apos;s mass, which relates command.throttle to the acceleration">
      <Real unit="kg" min="0.001" start="1500"/>
    </ScalarVariable>
    <ScalarVariable name="drag" valueReference="193" causality="parameter" variability="fixed" description="The vehicle&apos;s drag: the force per speed that command.throttle works against">
      <Real unit="kg/s" min="0" start="20"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="18" dependencies=""/>
      <Unknown index="19" dependencies=""/>
      <Unknown index="20" dependencies=""/>
      <Unknown index="21" dependencies=""/>
      <Unknown index="22" dependencies=""/>
      <Unknown index="23" dependencies=""/>
      <Unknown index="24" dependencies=""/>
      <Unknown index="25" dependencies=""/>
      <Unknown index="26" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="18" dependencies="8"/>
      <Unknown index="19" dependencies="9"/>
      <Unknown index="20" dependencies="10"/>
      <Unknown index="21" dependencies="11"/>
      <Unknown index="23" dependencies="11 12 27"/>
      <Unknown index="24" dependencies="12"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
