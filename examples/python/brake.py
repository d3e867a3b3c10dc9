"""An emergency brake on the sensor's lead object, as a component of a scenario."""


class Brake:
    inputs = {"lead.valid": False, "lead.gap": (0.0, "m"), "lead.rangeRate": (0.0, "m/s")}
    outputs = {"command.acceleration": (0.0, "m/s2"), "warning": False}
    parameters = {"threshold": (5.0, "m/s2"), "margin": (1.5, "m")}
    threshold: float
    margin: float

    def __init__(self) -> None:
        self.is_braking = False

    def step(self, time: float, length: float, inputs: dict[str, float]) -> dict[str, float]:
        closing = max(0.0, -inputs["lead.rangeRate"]) if inputs["lead.valid"] else 0.0
        needed = closing**2 / (2 * max(inputs["lead.gap"] - self.margin, 0.01))
        self.is_braking |= needed > self.threshold
        acceleration = -9.0 if self.is_braking else 0.0
        return {"command.acceleration": acceleration, "warning": needed > self.threshold / 2}
