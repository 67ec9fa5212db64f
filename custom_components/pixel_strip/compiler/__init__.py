"""Compiles an effect written in Python to a program for the board."""
