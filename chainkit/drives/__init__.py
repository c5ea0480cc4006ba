"""The main job: check a drive against a duty, and select one.

``check.py`` checks one drive. ``checking`` takes a duty through ``chainkit.procedure`` to numbers,
and through the rulebook to findings. ``showing`` words and draws those. ``searching`` tries many
drives, and ranks those that pass.
"""
