SANITIZER := address
SOURCES := pixel_strip_engine/*.cpp pixel_strip_effects/*.cpp pixel_strip_control/*.cpp
