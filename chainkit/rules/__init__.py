"""The rulebook: every check that gives a fail, a caution or a note.

Each rule is written once, with its severity, its limit, its source and what to change. Its test
takes plain numbers, and every topic that meets the situation calls the same rule. The book's page
*Checks and limits* is made from these modules. ``finding.py`` has the format.
"""
