"""Brings WLED's files to a light: works out a plan, carries it out, and reports on it."""

from .carrying_out import async_carry_out
from .files import Files, async_read_files, translating_file_errors
from .planning import async_plan
from .report import Report, async_report
from .starters import async_starter

__all__ = [
    "Files",
    "Report",
    "async_carry_out",
    "async_plan",
    "async_read_files",
    "async_report",
    "async_starter",
    "translating_file_errors",
]
