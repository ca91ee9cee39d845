"""LNAV's pages, and the satellites that they and the PRNs name."""
from table import Json

# IS-GPS-200N Table 20-V.
SUBFRAME_4 = [57, 25, 26, 27, 28, 57, 29, 30, 31, 32, 57, 62, 52, 53, 54, 57, 55, 56, 58, 59, 57, 60, 61, 62, 63]
# IS-QZSS-PNT-005 Table 3.2.1-1: the PRNs of L1C/B.
SECOND_PRNS = {203: 4, 204: 5, 205: 8, 206: 9}
# The letter of each regional system, and its geostationary satellites.
REGIONAL = {"qzss": ("J", (7, 8, 9)), "wad-rnss": ("K", (1, 2, 3))}


def order(second: int) -> Json:
    page = second // 30 % 25 + 1
    return {"page": page, "subframe4SvId": SUBFRAME_4[page - 1], "subframe5SvId": page if page < 25 else 51}


def qzss_satellite(prn: int) -> str:
    return f"J{SECOND_PRNS.get(prn, prn - 192):02}"


def almanac(system: str, values: dict[str, float]) -> Json:
    """IS-GPS-200N Table 20-VI, and IS-QZSS-PNT-005 5.7.1: e and i are differences from a reference orbit."""
    number = int(values["svId"])
    letter, e, inclination = "G", 0.0, 0.3
    if system in REGIONAL:
        letter, stationary = REGIONAL[system]
        e, inclination = (0, 0) if number in stationary else (0.06, 0.25)
    return {"sv": f"{letter}{number:02}", "e": e + values["e"], "iSemicircles": inclination + values["deltaI"]}
