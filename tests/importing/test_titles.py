import pytest

from calsched_gui.importing import roles_in_header
from calsched_gui.model.role import Role

TITLES = {
    Role.JOB: "Job|JOB_ID|Job #|Order No.|Auftrag|Auftrags-Nr.|Fertigungsauftrag|FA-Nr|WorkOrder",
    Role.TEMPERATURE: "temperature|Temp. [°C]|Temperatur in °C|Solltemperatur|temp_f|TempC"
    "|T (°C)|°C|Process\ntemperature|Walzentemperatur|Temperatur / Temperature"
    "|Extruder temperature",
    Role.COLOR: "Color|COLOUR|Farbe|Farbton|colour_name|Farbe / Color|Farb-Nr.|RAL",
    Role.DURATION: "Duration|duration_minutes|Dauer (Std.)|Laufzeit [min]|Minutes|Time (h)"
    "|Run time|Bearbeitungszeit|Duration (hh:mm)|Prod. time (h)",
    Role.DUE: "Due|due_date|Deadline|Fällig am|Faelligkeit|Liefertermin|Termin|Delivery date"
    "|Due (dd.mm.yyyy)|Required date|Date required|Finish date|Delivery|Due date (required)",
    None: "Template|Temperature step|Color change|Farbwechsel|Order date|Date|Min|Length (m)"
    "|Setup time (min)|Rüstzeit|Starttermin|Customer|Position|Weiß|A1|172.5|C",
}


@pytest.mark.parametrize(
    ("title", "role"), [(title, role) for role, all_ in TITLES.items() for title in all_.split("|")]
)
def test_a_title_names_its_role(title, role):
    assert roles_in_header([title]) == ({role: 0} if role else {})


def test_the_plain_title_beats_its_relatives():
    titles = (
        "temperature_min bed_temperature colour_hex ID temperature colour job colour_as_written"
    )
    assert roles_in_header(titles.split()) == {Role.TEMPERATURE: 4, Role.COLOR: 5, Role.JOB: 6}
