"""Where a satellite is and what its clock says, by each system's user algorithm."""
from math import atan2, cos, hypot, radians, sin, sqrt
from typing import NamedTuple

from joining import DataSet, Values
from times import WEEK

PI = 3.1415926535898
LIGHT = 299792458


class Constants(NamedTuple):
    mu: float = 3.986005e14
    earth_rate: float = 7.2921151467e-5
    # CNAV sends the axis as a difference from this.
    axis: float = 42164200


# By the letter of the satellite.
CONSTANTS = {
    "G": Constants(axis=26559710),
    "J": Constants(),
    "K": Constants(),
    "I": Constants(),
    "E": Constants(3.986004418e14),
    "C": Constants(3.986004418e14, 7.2921150e-5),
}


def is_tilted(sv: str) -> bool:
    """B1I 3.0, 5.2.4.12: the elements of BeiDou's GEO satellites refer to a plane tilted by five degrees."""
    return sv[0] == "C" and not 6 <= int(sv[1:]) <= 58


def axis_and_anomaly(sv: str, values: Values, age: float) -> tuple[float, float]:
    """IS-GPS-200N Tables 20-IV and 30-II."""
    constants = CONSTANTS[sv[0]]
    axis = values["sqrtA"] ** 2 if "sqrtA" in values else constants.axis + values["deltaA"]
    motion = sqrt(constants.mu / axis**3) + PI * (values["deltaN"] + values.get("deltaNDot", 0) * age / 2)
    anomaly = mean = PI * values["m0"] + motion * age
    for _ in range(10):
        anomaly += (mean - anomaly + values["e"] * sin(anomaly)) / (1 - values["e"] * cos(anomaly))
    return axis + values.get("aDot", 0) * age, anomaly


def turn(x: float, y: float, angle: float) -> tuple[float, float]:
    return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)


def kepler(sv: str, values: Values, age: float) -> list[float]:
    rate, e = CONSTANTS[sv[0]].earth_rate, values["e"]
    axis, anomaly = axis_and_anomaly(sv, values, age)
    latitude = atan2(sqrt(1 - e * e) * sin(anomaly), cos(anomaly) - e) + PI * values["omega"]

    def harmonic(name: str) -> float:
        return values[name + "s"] * sin(2 * latitude) + values[name + "c"] * cos(2 * latitude)

    x, y = turn(axis * (1 - e * cos(anomaly)) + harmonic("cr"), 0, latitude + harmonic("cu"))
    y, z = turn(y, 0, PI * (values["i0"] + values["idot"] * age) + harmonic("ci"))
    node_rate = values["omegaDot"] if "omegaDot" in values else values["deltaOmegaDot"] - 2.6e-9
    x, y = turn(x, y, PI * (values["omega0"] + node_rate * age) - rate * (values["toe"] % WEEK))
    if is_tilted(sv):
        y, z = turn(y, z, radians(5))
    return [*turn(x, y, -rate * age), z]


def glonass(values: Values, age: float) -> list[float]:
    """GLONASS 5.1, A.3.1.2, in kilometres, by Runge and Kutta."""
    mu, radius, j2, rate = 398600.4418, 6378.136, 1082625.75e-9, 7.292115e-5

    def change(state: list[float]) -> list[float]:
        x, y, z, vx, vy, vz = state
        r = hypot(x, y, z)
        oblate = 1.5 * j2 * mu * radius**2 / r**5
        pull = -mu / r**3 - oblate * (1 - 5 * z * z / r**2)
        ax = (pull + rate**2) * x + 2 * rate * vy + values["xDotDot"]
        ay = (pull + rate**2) * y - 2 * rate * vx + values["yDotDot"]
        return [vx, vy, vz, ax, ay, (pull - 2 * oblate) * z + values["zDotDot"]]

    def ahead(state: list[float], slope: list[float], seconds: float) -> list[float]:
        return [value + seconds * each for value, each in zip(state, slope)]

    state, step = [values[key] for key in ("x", "y", "z", "xDot", "yDot", "zDot")], age / 60
    for _ in range(60):
        k1 = change(state)
        k2 = change(ahead(state, k1, step / 2))
        k3 = change(ahead(state, k2, step / 2))
        k4 = change(ahead(state, k3, step))
        state = ahead(state, [a + 2 * b + 2 * c + d for a, b, c, d in zip(k1, k2, k3, k4)], step / 6)
    return [1000 * value for value in state[:3]]


def position(sv: str, data_set: DataSet, time: float) -> list[float]:
    age = time - data_set.toe
    return glonass(data_set.values, age) if sv[0] == "R" else kepler(sv, data_set.values, age)


def clock(sv: str, data_set: DataSet, time: float) -> float:
    """IS-GPS-200N 20.3.3.3.3.1, and GLONASS 5.1, 3.3.3."""
    values, age = data_set.values, time - data_set.toc
    if sv[0] == "R":
        return -values["tau"] + values["gamma"] * age
    axis, anomaly = axis_and_anomaly(sv, values, time - data_set.toe)
    relativity = -2 * sqrt(CONSTANTS[sv[0]].mu * axis) / LIGHT**2 * values["e"] * sin(anomaly)
    return values["af0"] + values["af1"] * age + values["af2"] * age**2 + relativity
