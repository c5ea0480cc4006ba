"""One call for each kind of record. The writer of the pins and their test share these."""

import importlib

import chainkit as ck

from ..helpers import ROOT

TOPICS = [
    "conveyor",
    "corrosion",
    "designations",
    "layouts",
    "lubrication",
    "maintenance",
    "motor",
    "products",
    "register",
    "retrofit",
    "slow_speed",
    "sprockets",
]
_DUTY = "ck.Duty(7.5, 57, 32)"
_CONVEYOR = "conveyor.Conveyor(30, 20, 75, 12, chains=2, lubricated=True, head_teeth=12)"
_SPROCKETS = "[(19, 0, 0), (19, 260, 70, 'outside'), (38, 560, 0, 'inside', 1.2)]"
CALLS = (
    f"{_DUTY}.record()",
    "ck.Duty(torque_nm=50, driver_rpm=960, ratio=3, load='hammer mill', peak_torque_nm='2x', "
    "conditions=['reversing', 'frequent-starts']).record()",
    f"ck.check({_DUTY}, '24B-1', (17, 30)).record()",
    f"ck.check({_DUTY}, '16B-1', (17, 30)).record()",
    "ck.check(ck.Duty(driver_rpm=500, load='heavy'), '60-2', (19, 38), 'timken').record()",
    f"ck.select({_DUTY}, series='bs', small_teeth=17, prefer='smallest').record()",
    f"ck.select({_DUTY}, series='bs', small_teeth=17, prefer='smallest').records()[0]",
    "ck.select_stages(ck.Duty(3, 1800, 150)).record()",
    "ck.select_stages(ck.Duty(3, 1800, 15)).record()",
    "ck.chain('24B-1').record()",
    "ck.chain_length(17, 30, 40).record()",
    "ck.errata()[0].record()",
    "ck.rating('24B-1', 17, 57).record()",
    "ck.rating_table('24B').record()",
    "ck.rating_table('24B').records()[0]",
    f"{_CONVEYOR}.record()",
    f"conveyor.pull({_CONVEYOR}, 2).record()",
    f"conveyor.check({_CONVEYOR}, 'C2060H').record()",
    "corrosion.resistance('sea water').record()",
    "corrosion.select('304', '300 lbf', '75 ft/min').record()",
    "designations.read('PHC 40-1-L2A1X10FT').record()",
    "layouts.Wheel(19, 0, 0).record()",
    "layouts.route('24B', [(17, 0, 0), (30, 1524, 0)]).record()",
    f"layouts.route('60', {_SPROCKETS}, rpm=150).record()",
    "lubrication.plan('24B-1', 17, 57).record()",
    "lubrication.plan('40-2', 25, 3000).record()",
    "maintenance.slack(508).record()",
    "maintenance.wear('80', 12, '12.24 in', 57).record()",
    "motor.size(32, (17, 30), torque_nm=1750, chain='24B').record()",
    "products.attachment('40', 'A-1').record()",
    "products.find('stainless', '1 in')[0].record()",
    "products.identify(12.8, 8.5, 7.8)[0].record()",
    "products.identify_sprocket(17, 112)[0].record()",
    "products.interchange('40', '41').record()",
    "register.check(REGISTER).record()",
    "register.check(REGISTER).records()[0]",
    "retrofit.change_sprockets('40', 100, (20, 20), (22, 22)).record()",
    "slow_speed.check('80', 30, 10, torque_nm='7000 lbf in').record()",
    "slow_speed.select(10, torque_nm='7000 lbf in', max_pitch_diameter_mm='10 in').record()",
    "sprockets.sprocket('12B', 17, 30).record()",
    "sprockets.stock('16B-1', 19)[1].record()",
)


def evaluated(call):
    topics = {name: importlib.import_module(f"chainkit.{name}") for name in TOPICS}
    return eval(call, {"ck": ck, "REGISTER": ROOT / "book/data/made-up-register.csv", **topics})
