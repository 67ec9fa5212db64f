SANITIZER := thread
SOURCES := $(PLAIN_SOURCES) pixel_strip_rmt/*.cpp \
	$(addprefix pixel_strip_host/,idf_system.cpp peripheral.cpp transmitter.cpp tap.cpp) \
	pixel_strip_tasks/*.cpp pixel_strip_flash/flash_store_files.cpp
