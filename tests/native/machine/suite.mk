SANITIZER := address
SOURCES := pixel_strip_machine/*.cpp pixel_strip_effects/*.cpp
