"""Inputs for the slip tests and benchmark."""

from rain_cases import rainfall

_FIELDS = "dam_id height_m volume_m3 catch_km2 spill_m3s station gamma_knm3 c_kpa phi_deg k_ms"
# Shibata et al. (2021), Tables 1 and 3.
PAPER_DAMS = {
    row[0]: dict(zip(_FIELDS.split(), row))
    for row in [
        ("A", 10.0, 66210, 0.32, 1.96, "Kure", 20.8, 35.9, 17.1, 8.60e-6),
        ("B", 9.0, 155400, 0.20, 2.85, "Kure", 18.5, 7.8, 29.6, 4.30e-6),
        ("C", 26.0, 255000, 2.50, 25.40, "Shiwa", 19.8, 5.1, 37.1, 1.99e-7),
        ("D", 5.5, 21600, 0.72, None, "Yawata", 19.3, 11.2, 36.7, 3.00e-8),
        ("E", 9.3, 49600, 0.193, 3.04, "Tsushimi", 19.5, 8.2, 38.5, 1.70e-7),
        ("F", 6.3, 13700, 0.709, 0.23, "Miiri", 19.4, 17.1, 32.2, 4.80e-8),
        ("G", 4.7, 1019, 0.23, 11.30, "Hiroshima", 18.9, 17.3, 30.7, 3.30e-8),
        ("H", 9.1, 6040, 0.54, 11.45, "Hiroshima", 19.2, 13.4, 32.8, 1.33e-7),
        ("I", 9.9, 27868, 0.03, 23.27, "Shiwa", 17.8, 11.0, 32.3, 9.60e-6),
        ("J", 6.5, 3100, 0.01, 3.00, "Kure", 20.4, 30.1, 30.2, 2.00e-7),
    ]
}
# Its Table 2: mm a day at 10, 50, 100, 200 and 400 years.
DAILY_RAIN = {
    "Kure": (154, 216, 245, 276, 308),
    "Shiwa": (161, 229, 260, 291, 325),
    "Yawata": (223, 320, 366, 414, 465),
    "Tsushimi": (170, 229, 254, 278, 303),
    "Miiri": (173, 227, 250, 273, 296),
    "Hiroshima": (158, 219, 248, 278, 310),
}
RAIN_ROWS = [
    {"station": station, "duration_h": 24, "return_yr": years, "rain_mm": rain_mm}
    for station, depths in DAILY_RAIN.items()
    for years, rain_mm in zip((10, 50, 100, 200, 400), depths)
]


def paper_rainfall(record=None):
    return rainfall(RAIN_ROWS, record)
