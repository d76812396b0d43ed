"""The words of a remote control unit's register map that the rig and its tests look for."""

_LISTED = """
    acknowledge announcement_off announcement_on announcer_fault_off announcer_fault_on bell
    boom_broken boom_lamp category category_1 category_2 channel_link channels_disagree close
    command command_off command_on confirm critical day door drive_position emergency_off
    emergency_on event failure_off failure_on fault_cleared free_off free_on hour link_lost
    low_supply manual manual_off manual_on metres_high metres_low minute month no_charging
    number occupancy open reset road_lamp second sensors_off sensors_on smoke sound state
    stop_off stop_on strike_in_sensor switch_off_sensor temperature top_lamp warning_off
    warning_on year
"""
WORDS = frozenset(_LISTED.split())
