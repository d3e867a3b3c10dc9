"""The published CommonRoad single-track model of a BMW 320i, as the source of a PythonFMU."""

import math

from pythonfmu import Fmi2Causality, Fmi2Initial, Fmi2Slave, Real
from vehiclemodels.parameters_vehicle2 import parameters_vehicle2
from vehiclemodels.vehicle_dynamics_st import vehicle_dynamics_st

START_SPEED = 20.0
# The model is stiff just above 0.1 m/s, where it switches to a kinematic one.
SUBSTEP = 5e-4


class CommonRoad(Fmi2Slave):
    def __init__(self, **arguments):
        super().__init__(**arguments)
        self.build = parameters_vehicle2()
        # x and y of the centre of mass, steering angle, speed, yaw, yaw rate and slip angle.
        self.state = [self.build.b, 0, 0, START_SPEED, 0, 0, 0]
        self.steeringRate = self.acceleration = 0.0
        for name in ["steeringRate", "acceleration"]:
            self.register_variable(Real(name, causality=Fmi2Causality.input))
        for name in self.show():
            output = Real(name, causality=Fmi2Causality.output, initial=Fmi2Initial.exact)
            self.register_variable(output)

    def show(self):
        """Sets the outputs, which are those of the rear axle, and gives their names."""
        x, y, _, speed, yaw, yaw_rate, slip = self.state
        outputs = {
            "x": x - self.build.b * math.cos(yaw),
            "y": y - self.build.b * math.sin(yaw),
            "yaw": yaw,
            "vx": speed * math.cos(slip),
            "vy": speed * math.sin(slip) - self.build.b * yaw_rate,
            "yawRate": yaw_rate,
        }
        vars(self).update(outputs)
        return list(outputs)

    def do_step(self, current_time, step_size):
        count = math.ceil(step_size / SUBSTEP)
        for _ in range(count):
            rates = vehicle_dynamics_st(
                self.state, [self.steeringRate, self.acceleration], self.build
            )
            self.state = [
                x + rate * step_size / count for x, rate in zip(self.state, rates, strict=True)
            ]
        self.show()
        return True
