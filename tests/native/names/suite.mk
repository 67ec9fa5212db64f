SANITIZER := address
SOURCES := $(PLAIN_SOURCES) pixel_strip_automation/folding.cpp pixel_strip_automation/loose_names.cpp
