"""What shows that the compiler and the machine are right. docs/development/reliability.md has the method."""
