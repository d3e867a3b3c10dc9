model SingleTrack "A single-track vehicle with linear tyres, as an outside exporter makes it"
  parameter Real mass(unit = "kg") = 1500;
  parameter Real inertia(unit = "kg.m2") = 2500;
  parameter Real front(unit = "m") = 1.2 "From the centre of mass to the front axle";
  parameter Real rear(unit = "m") = 1.6 "From the centre of mass to the rear axle";
  parameter Real stiffness(unit = "N/rad") = 90000 "Of each axle";
  parameter Real startSpeed(unit = "m/s") = 20;

  input Real steering(unit = "rad", min = -0.6, max = 0.6, start = 0);
  input Real acceleration(unit = "m/s2", start = 0);

  output Real x(unit = "m", start = 0, fixed = true) "Of the rear axle";
  output Real y(unit = "m", start = 0, fixed = true) "Of the rear axle";
  output Real psi_deg(unit = "deg");
  output Real speed(unit = "m/s");
  output Real sideSpeed(unit = "m/s") "Of the rear axle, to the left";
  output Real yawRate(unit = "rad/s", start = 0, fixed = true);
protected
  Real yaw(unit = "rad", start = 0, fixed = true);
  Real forward(unit = "m/s", start = startSpeed, fixed = true);
  Real sideways(unit = "m/s", start = 0, fixed = true) "At the centre of mass";
  Real rolling(unit = "m/s") = max(forward, 5) "Keeps the slip angles tame near standstill";
  Real frontForce(unit = "N") = stiffness * (forward * steering - sideways - front * yawRate) / rolling;
  Real rearForce(unit = "N") = stiffness * (rear * yawRate - sideways) / rolling;
equation
  der(forward) = max(acceleration, -10 * forward);
  mass * (der(sideways) + forward * yawRate) = frontForce + rearForce;
  inertia * der(yawRate) = front * frontForce - rear * rearForce;
  der(yaw) = yawRate;
  der(x) = forward * cos(yaw) - sideSpeed * sin(yaw);
  der(y) = forward * sin(yaw) + sideSpeed * cos(yaw);
  psi_deg = yaw * 57.29577951308232;
  speed = forward;
  sideSpeed = sideways - rear * yawRate;
end SingleTrack;
