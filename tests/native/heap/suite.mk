SANITIZER := address
SOURCES :=
