"""Faults and load. docs/development/reliability.md describes each test."""
