SANITIZER := thread
SOURCES := pixel_strip_engine/*.cpp pixel_strip_control/*.cpp pixel_strip_effects/*.cpp pixel_strip_rmt/*.cpp \
	$(addprefix pixel_strip_host/,idf_system.cpp peripheral.cpp transmitter.cpp tap.cpp) \
	$(addprefix pixel_strip/,calls.cpp flash_store_files.cpp render_task.cpp supplies.cpp wakeup.cpp)
